package dev.lcdkit.sim;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdkit.sim.junit.LcdTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where the emulated OLED controller differs from an HD44780. */
@LcdTest({"timing=ws0010", "bus=4bit", "read=true"})
class Ws0010BehaviourTest {
  private Host host;

  @BeforeEach
  void enterFourBitMode(Emulator emulator) {
    host = new Host(emulator).micros(15_000).send(0x20);
    host.fourBit = true;
    host.send(0x28);
  }

  private void zeroNibbles(int count) {
    for (int i = 0; i < count; i++) {
      host.pulse(0).micros(40);
    }
  }

  @ParameterizedTest
  @CsvSource({"0x28, true", "0x20, false"})
  void theFifthZeroNibbleEndsFourBitModeAndKeepsTheLines(int function, boolean twoLines) {
    host.send(function, 0x06);
    zeroNibbles(4);
    assertThat(host.chip().eightBit()).isFalse();
    zeroNibbles(1);
    assertThat(host.chip().eightBit()).isTrue();
    assertThat(host.chip().nibblePending()).isFalse();
    assertThat(host.chip().twoLines()).isEqualTo(twoLines);
  }

  @Test
  void zeroNibblesCountOnlyInARowAndAsInstructions() {
    zeroNibbles(4);
    host.data(0x00, 0x00, 0x00);
    zeroNibbles(4);
    assertThat(host.chip().eightBit()).isFalse();
    assertThat(host.chip().address()).isEqualTo(3);
  }

  @Test
  void aFunctionSetCannotEndFourBitMode() {
    host.send(0x30);
    assertThat(host.chip().eightBit()).isFalse();
    assertThat(host.chip().twoLines()).isFalse();
    assertThat(host.send(0x95).chip().address()).isEqualTo(0x15);
  }

  @ParameterizedTest
  @CsvSource({"0x01, 6200", "0x02, 1519"})
  void onlyClearTakesLonger(int instruction, int micros) {
    assertThat(host.put(0, instruction).micros(micros - 10).status()).isEqualTo(0x80);
    assertThat(host.micros(10).status()).isEqualTo(0x00);
  }
}
