package dev.lcdkit.sim;

import static dev.lcdkit.sim.junit.ScreenAssert.assertScreen;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcdkit.config.Line;
import dev.lcdkit.error.UsageException;
import dev.lcdkit.sim.junit.LcdTest;
import dev.lcdkit.sim.state.Ks0108State;
import dev.lcdkit.sim.state.Transfer;
import dev.lcdkit.sim.state.Violation;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@LcdTest({"size=128x64", "read=true", "pins.reset=4", "sim.oscillator=250"})
class Ks0108BehaviourTest {
  private Host host;

  @BeforeEach
  void selectTheLeftChip(Emulator emulator) {
    host = new Host(emulator);
    host.extra |= Line.CS1.bit();
  }

  private Ks0108State chip(int index) {
    return host.screen().ks0108(index);
  }

  @Test
  void statusBitFiveMeansOff() {
    assertThat(host.status()).isEqualTo(0x20);
    assertThat(host.put(0, 0x3F).micros(10).status()).isEqualTo(0x80);
    assertThat(host.micros(1).status()).isEqualTo(0x00);
    assertThat(host.send(0x3E).status()).isEqualTo(0x20);
  }

  @Test
  void theColumnWrapsWithinItsPage() {
    host.send(0xBA, 0x7F).data(0x11, 0x22);
    assertThat(List.of(chip(0).ram(63, 2), chip(0).ram(0, 2), chip(0).column(), chip(0).page()))
        .containsExactly(0x11, 0x22, 1, 2);
  }

  @Test
  void theFirstReadAfterAddressingIsStale() {
    host.send(0xB8, 0x45).data(0xAA, 0xBB).send(0x46).read();
    host.send(0x45);
    assertThat(List.of(host.read(), host.read())).containsExactly(0xBB, 0xAA);
    assertThat(chip(0).column()).isEqualTo(7);
  }

  @Test
  void theStartLineScrollsEachChipOnItsOwn() {
    host.extra |= Line.CS2.bit();
    host.send(0x3F, 0xB8, 0x40).data(0x04);
    host.extra &= ~Line.CS2.bit();
    host.send(0xC2);
    assertScreen(host.screen())
        .hasDotsAt(0, 0, "#\n.\n.")
        .hasDotsAt(64, 0, ".\n.\n#")
        .hasDotsAt(0, 62, ".\n.");
  }

  @LcdTest(expectViolations = Violation.Kind.BUSY)
  void resetTurnsOffAndScrollsBackAndKeepsMemory() {
    host.send(0x3F, 0xC9, 0xB8, 0x40).data(0x5A);
    host.extra &= ~Line.RESET.bit();
    assertThat(host.send(0x3F).status()).isEqualTo(0x30);
    host.extra |= Line.RESET.bit();
    assertThat(host.status()).isEqualTo(0x20);
    assertThat(List.of(chip(0).startLine(), chip(0).ram(0, 0))).containsExactly(0, 0x5A);
  }

  @LcdTest(expectViolations = Violation.Kind.BUSY)
  void aByteSentWhileBusyIsLost() {
    host.put(0, 0x41).put(0, 0x42);
    assertThat(chip(0).column()).isEqualTo(1);
    assertThat(host.screen().violations().get(0).message())
        .contains("Set column 2 came 11.0 us too early", "Set column 1 takes 12.0 us");
  }

  @Test
  void transfersAreDecodedIntoWords() {
    host.send(0x3F, 0x3E, 0x7F, 0xBF, 0xFF, 0x01).data(7);
    assertThat(host.emulator.recentTransfers())
        .extracting(Transfer::description)
        .containsExactly(
            "Display on",
            "Display off",
            "Set column 63",
            "Set page 7",
            "Set start line 63",
            "Undefined instruction 0x01",
            "Write data 0x07");
    assertThatThrownBy(() -> host.screen().codes()).isInstanceOf(UsageException.class);
    assertThatThrownBy(() -> chip(0).ram(64, 0)).isInstanceOf(UsageException.class);
  }

  @Test
  void aStateNamesItsRegistersInAFailedAssertion() {
    host.send(0x3F, 0xBA, 0x45, 0xC8);
    assertThat(chip(0)).hasToString("KS0108 on, page 2, column 5, start line 8");
  }
}
