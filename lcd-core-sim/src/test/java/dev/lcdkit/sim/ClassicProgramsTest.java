package dev.lcdkit.sim;

import static dev.lcdkit.sim.junit.ScreenAssert.assertScreen;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdkit.sim.junit.LcdBench;
import dev.lcdkit.sim.junit.LcdTest;
import dev.lcdkit.sim.state.Hd44780State;
import dev.lcdkit.sim.state.Violation;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Sequences as courses teach them, on a 16x2 at 270 kHz. */
@LcdTest({"bus=8bit", "read=true"})
class ClassicProgramsTest {
  private static Host timedStartUp(Emulator emulator) {
    // A pulse takes the first microsecond of each wait.
    return new Host(emulator)
        .micros(30_000)
        .put(0, 0x38)
        .micros(38)
        .put(0, 0x0C)
        .micros(38)
        .put(0, 0x06)
        .micros(38)
        .put(0, 0x01)
        .micros(1939);
  }

  @Test
  void waitsOf39MicrosecondsSuitATypicalChip(Emulator emulator) {
    Host host = timedStartUp(emulator);
    assertScreen(host.screen()).hasRows();
    assertThat(List.of(host.chip().displayOn(), host.chip().cursorOn()))
        .containsExactly(true, false);
    assertThat(host.status()).isZero();
  }

  @LcdTest(expectViolations = Violation.Kind.BUSY)
  void waitsOf39MicrosecondsFailBelow257Kilohertz(LcdBench bench) {
    assertThat(timedStartUp(bench.emulator("sim.oscillator=257")).violations()).isEmpty();
    assertThat(timedStartUp(bench.emulator("sim.oscillator=256")).chip().displayOn()).isFalse();
  }

  @Test
  void pollingStartUpShowsBothCursors(Emulator emulator) {
    Host host = new Host(emulator).micros(15_000);
    for (int instruction : new int[] {0x38, 0x0F, 0x01, 0x06}) {
      host.poll().put(0, instruction);
    }
    assertScreen(host.screen().at(0)).hasDotsAt(0, 0, "#####.\n".repeat(8));
    assertScreen(host.screen().at(400_000_000)).hasDotsAt(0, 6, ".....\n#####");
  }

  @Test
  void theDatasheetsStartUpLeavesTheDisplayOff(Emulator emulator) {
    Host host = new Host(emulator).micros(15_000);
    host.put(0, 0x30)
        .micros(20_000)
        .put(0, 0x30)
        .micros(20_000)
        .put(0, 0x30)
        .micros(20_000)
        .send(0x38, 0x01, 0x06)
        .text("a");
    assertThat(host.screen().displayOn()).isFalse();
    assertThat(host.chip().ddram(0)).isEqualTo('a');
  }

  @LcdTest("bus=4bit")
  void fourBitStartUpWithoutClearKeepsOldTextAndShift(Emulator emulator) {
    Host host = new Host(emulator);
    fourBitStartUp(host).text("old").send(0x18);
    fourBitStartUp(host);
    assertScreen(host.screen()).hasRows("ld");
    assertThat(host.chip().twoLines()).isTrue();
    assertThat(host.status()).isZero();
  }

  private static Host fourBitStartUp(Host host) {
    host.fourBit = true;
    host.micros(20_000)
        .pulse(0x30)
        .micros(10_000)
        .pulse(0x30)
        .micros(1000)
        .pulse(0x30)
        .micros(1000)
        .pulse(0x20)
        .micros(1000);
    return host.send(0x28, 0x0C, 0x06, 0x80);
  }

  @Test
  void twoLinesIgnoreTheTallFont(LcdBench bench) {
    Hd44780State chip = Host.ready(bench).send(0x3F).chip();
    assertThat(List.of(chip.twoLines(), chip.tallFont())).containsExactly(true, false);
  }

  @LcdTest(expectViolations = Violation.Kind.ADDRESS_SETUP)
  void raisingRsWithEWorksButBreaksSetUpTime(LcdBench bench) {
    Host host = Host.ready(bench).set(Host.RS | Host.E | 'a').micros(1).set(Host.RS | 'a');
    assertScreen(host.screen()).hasRows("a");
    assertThat(host.screen().violations().get(0).message())
        .contains("RS changed 0 ns before E rose", "60 ns", "tAS");
  }

  @LcdTest(expectViolations = Violation.Kind.BUSY)
  void textSentDuringClearLosesItsFirst37Bytes(LcdBench bench) {
    Host host = Host.ready(bench).put(0, 0x01);
    "0123456789012345678901234567890123456ABC"
        .chars()
        .forEach(code -> host.micros(39).put(Host.RS, code));
    assertScreen(host.screen()).hasRows("ABC");
    assertThat(host.screen().violationCount()).isEqualTo(37);
    assertThat(host.screen().violations().get(0).message())
        .isEqualTo(
            "At 15.123 ms: Write data 0x30 '0' came 1.479 ms too early and was lost. Clear display takes 1.519 ms at 270 kHz, and only 40.0 us had passed. Wait that long, or poll the busy flag.");
    assertThat(host.emulator.recentTransfers().get(3).toString()).endsWith("(lost: busy)");
  }

  @Test
  void addressesPlaceTheCursor(LcdBench bench) {
    Host host = Host.ready(bench).send(0x0E);
    assertThat(host.send(0x84).screen().hasCursorAt(4, 0)).isTrue();
    assertThat(host.send(0xC8).screen().hasCursorAt(8, 1)).isTrue();
    assertThat(host.screen().hasCursorAt(4, 0)).isFalse();
  }

  @Test
  void the41stCharacterStartsTheSecondRow(LcdBench bench) {
    assertScreen(Host.ready(bench).text("a".repeat(16) + "b".repeat(24) + "c").screen())
        .hasRows("a".repeat(16), "c");
  }

  @Test
  void aDigitSentAsAnInstructionSelectsOneLine(LcdBench bench) {
    Host host = Host.ready(bench).send('0');
    assertScreen(host.screen()).hasRows();
    assertThat(host.chip().twoLines()).isFalse();
  }

  @Test
  void bothRowsScrollAndReturnAfter40Steps(LcdBench bench) {
    Host host = Host.ready(bench).text("ab").send(0xC0).text("cd").send(0x18);
    assertScreen(host.screen()).hasRows("b", "d");
    assertScreen(host.send(IntStream.generate(() -> 0x18).limit(39).toArray()).screen())
        .hasRows("ab", "cd");
  }

  @Test
  void aBellGoesIntoSlotOne(LcdBench bench) {
    Host host = Host.ready(bench).send(0x48).data(0x04, 0x0E, 0x0E, 0x0E, 0x1F, 0x00, 0x04, 0x00);
    assertThat(host.data(0x01).chip().cgram(16)).as("without an address, into slot 2").isEqualTo(1);
    assertScreen(host.send(0x80).data(0x01, 0x09).screen())
        .hasDotsAt(
            0,
            0,
            """
            ..#.. ..#..
            .###. .###.
            .###. .###.
            .###. .###.
            ##### #####
            ..... .....
            ..#.. ..#..
            ..... .....
            """);
  }
}
