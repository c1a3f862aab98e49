package dev.lcdkit.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcdkit.sim.junit.LcdBench;
import dev.lcdkit.sim.junit.LcdTest;
import dev.lcdkit.sim.state.BusCost;
import dev.lcdkit.sim.state.Transfer;
import dev.lcdkit.sim.state.Violation;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@LcdTest
class ExpanderTest {
  private static void write(Emulator emulator, int... values) {
    byte[] bytes = new byte[values.length];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) values[i];
    }
    emulator.i2c().write(bytes, bytes.length);
  }

  private static int register(Emulator emulator, int number) {
    write(emulator, number);
    return emulator.i2c().read();
  }

  @ParameterizedTest
  @CsvSource({"100, 200000, 470000", "400, 50000, 117500"})
  void aTransferTakesNineClocksAByte(int kilohertz, long one, long four, LcdBench bench) {
    Emulator emulator = bench.emulator("bus=pcf8574", "i2c.speed=" + kilohertz);
    assertThat(emulator.measure(() -> write(emulator, 0xFF)).elapsed()).hasNanos(one);
    BusCost cost = emulator.measure(() -> write(emulator, 0xFF, 0xFF, 0xFF, 0xFF));
    assertThat(cost.elapsed()).hasNanos(four);
    assertThat(cost.i2cBytes()).isEqualTo(4);
  }

  @LcdTest(
      value = "bus=pcf8574",
      expectViolations = {Violation.Kind.ADDRESS_HOLD})
  void aPcf8574PowersOnWithEHigh(Emulator emulator) {
    emulator.advance(Duration.ofMillis(15));
    assertThat(emulator.i2c().read() & 0x0F).isEqualTo(0x0F);
    write(emulator, 0x00);
    assertThat(emulator.recentTransfers())
        .extracting(Transfer::kind)
        .containsExactly(Transfer.Kind.READ_DATA);
  }

  @LcdTest(value = "bus=pcf8574", expectViolations = Violation.Kind.CONTENTION)
  void aPcf8574PinIsAnInputOnlyWhileItsLatchIsOne(Emulator emulator) {
    emulator.advance(Duration.ofMillis(15));
    write(emulator, 0xFB, 0xF8, 0xC8, 0xCC, 0xC8, 0xFA, 0xFE);
    assertThat(emulator.i2c().read()).isEqualTo(0x4E);
    assertThat(emulator.snapshot().violations()).isEmpty();
    write(emulator, 0x0E);
    assertThat(emulator.i2c().read()).isEqualTo(0x0E);
  }

  @LcdTest("bus=mcp23008")
  void anMcp23008StartsAsInputsAndStepsItsPointerUnlessTold(Emulator emulator) {
    assertThat(register(emulator, 0x00)).isEqualTo(0xFF);
    write(emulator, 0x09, 0x80);
    assertThat(emulator.snapshot().backlightOn()).isFalse();
    assertThat(register(emulator, 0x0A)).isEqualTo(0x80);
    write(emulator, 0x0A, 0x82, 0x00);
    assertThat(emulator.snapshot().backlightOn()).as("rolled over into IODIR").isTrue();
    write(emulator, 0x05, 0x20);
    write(emulator, 0x09, 0x82, 0x02);
    assertThat(List.of(register(emulator, 0x09), register(emulator, 0x00)))
        .containsExactly(0x02, 0x00);
  }

  @LcdTest("bus=mcp23017")
  void anMcp23017PairsItsPortsUntilBanked(Emulator emulator) {
    write(emulator, 0x14, 0x11, 0x02);
    assertThat(List.of(register(emulator, 0x14), register(emulator, 0x15)))
        .containsExactly(0x11, 0x02);
    write(emulator, 0x0B, 0x20);
    write(emulator, 0x15, 0x01, 0x33, 0x04);
    assertThat(List.of(register(emulator, 0x14), register(emulator, 0x15)))
        .containsExactly(0x33, 0x04);
    write(emulator, 0x0A, 0x80);
    assertThat(
            List.of(register(emulator, 0x0A), register(emulator, 0x1A), register(emulator, 0x15)))
        .containsExactly(0x33, 0x04, 0x80);
    write(emulator, 0x0A, 0x44, 0xFE);
    assertThat(register(emulator, 0x10)).isEqualTo(0xFE);
  }

  @Test
  void eachKindOfPortSaysWhereToFindTheOther(LcdBench bench) {
    assertThatThrownBy(() -> bench.emulator("bus=pcf8574").pins())
        .hasMessageContaining("Use i2c()");
    assertThatThrownBy(() -> bench.emulator().i2c()).hasMessageContaining("Use pins()");
  }
}
