package dev.lcdkit.sim;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdkit.sim.junit.LcdTest;
import dev.lcdkit.sim.state.Transfer;
import dev.lcdkit.sim.state.Violation;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@LcdTest("bus=serial")
class SerialWiresTest {
  private static final int CS = Host.RS;
  private static final int SID = Host.RW;
  private static final int SCLK = Host.E;

  private Host host;

  @BeforeEach
  void select(Emulator emulator) {
    host = new Host(emulator).micros(40_000);
    host.extra |= CS;
  }

  /** At 100 kHz. */
  private void bits(int value, int count) {
    for (int bit = count - 1; bit >= 0; bit--) {
      int sid = (value >> bit & 1) * SID;
      host.set(sid).micros(5).set(sid | SCLK).micros(5);
    }
  }

  private void bytes(int... values) {
    for (int value : values) {
      bits(value, 8);
    }
  }

  private List<String> taken() {
    return host.emulator.recentTransfers().stream()
        .map(
            each ->
                (each.kind() == Transfer.Kind.WRITE_DATA ? "d%02X" : "i%02X")
                    .formatted(each.value()))
        .toList();
  }

  @Test
  void severalPairsMayFollowOneHeader() {
    bytes(0xF8, 0x30, 0x00, 0x00, 0xC0, 0xFA, 0x40, 0x80, 0x60, 0x90, 0xF0, 0xF0);
    assertThat(taken()).containsExactly("i30", "i0C", "d48", "d69", "dFF");
    assertThat(host.screen().rows().get(0)).startsWith("Hi");
  }

  @Test
  void fiveOnesResynchronise() {
    bytes(0xFA, 0x40);
    bits(0, 1);
    bytes(0xF8, 0x00, 0xC0);
    assertThat(taken()).containsExactly("i0C");
  }

  @Test
  void aLowCsEndsTheFrameAndShutsOutTheClock() {
    bytes(0xFA, 0x40);
    host.extra = 0;
    bytes(0xF8, 0x00, 0xC0);
    host.extra = CS;
    bytes(0x80, 0x40, 0x80);
    assertThat(taken()).isEmpty();
  }

  @Test
  void dlIsNeverTheOneBitThatAFunctionSetChanges() {
    bytes(0xF8, 0x20, 0x40, 0x80, 0x00);
    assertThat(host.emulator.recentTransfers().get(1).description()).isEqualTo("Set GDRAM line 0");
  }

  @ParameterizedTest
  @CsvSource({
    "60, 40, 40, 600, 60,",
    "59, 40, 40, 600, 60, ADDRESS_SETUP",
    "60, 39, 40, 600, 60, DATA_SETUP",
    "60, 40, 39, 600, 60, DATA_HOLD",
    "60, 40, 40, 599, 60, CYCLE_TIME",
    "60, 40, 40, 600, 59, ADDRESS_HOLD"
  })
  void eachLimitIsCheckedToTheNanosecond(
      int csSetup, int setup, int hold, int cycle, int csHold, Violation.Kind broken) {
    host.set(0).nanos(csSetup - setup).set(SID).nanos(setup).set(SID | SCLK).nanos(hold);
    host.set(0).nanos(cycle - hold).set(SCLK).nanos(csHold);
    host.extra = 0;
    host.set(0);
    assertThat(host.violations()).isEqualTo(broken == null ? List.of() : List.of(broken));
    host.emulator.clearViolations();
  }
}
