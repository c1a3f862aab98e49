package dev.lcdkit.sim;

import static dev.lcdkit.sim.Host.E;
import static dev.lcdkit.sim.Host.RS;
import static dev.lcdkit.sim.Host.RW;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdkit.config.BusType;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.Line;
import dev.lcdkit.sim.state.Transfer;
import dev.lcdkit.sim.state.Violation;
import dev.lcdkit.spi.DataDirection;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each limit is met exactly, then missed by a nanosecond. */
class BusLimitsTest {
  private static Emulator.Builder module(String size) {
    return Emulator.builder(
            LcdConfig.builder()
                .set("size", size)
                .bus(BusType.EIGHT_BIT)
                .readAllowed(true)
                .pin(Line.RESET, 4)
                .build())
        .start(StartState.READY);
  }

  private static void assertLimit(
      String size, Violation.Kind kind, long limit, BiConsumer<Host, Long> waveform) {
    Host met = new Host(module(size).build()).micros(1);
    waveform.accept(met, limit);
    assertThat(met.violations()).isEmpty();
    Host missed = new Host(module(size).build()).micros(1);
    waveform.accept(missed, limit - 1);
    assertThat(missed.violations()).containsExactly(kind);
    assertThat(missed.screen().violations().get(0).message())
        .contains("1 ns short of the " + limit + " ns");
  }

  @ParameterizedTest
  @CsvSource({"16x2, 60, 20, 195, 360", "128x64, 140, 10, 200, 320"})
  void limitsAreTheDatasheets(String size, long setup, long hold, long dataSetup, long readDelay) {
    assertLimit(
        size, Violation.Kind.ADDRESS_SETUP, setup, (host, t) -> host.set(RS).nanos(t).set(RS | E));
    assertLimit(size, Violation.Kind.PULSE_WIDTH, 450, (host, t) -> host.set(E).nanos(t).set(0));
    assertLimit(
        size,
        Violation.Kind.CYCLE_TIME,
        1000,
        (host, t) -> host.set(E).nanos(450).set(0).nanos(t - 450).set(E));
    assertLimit(
        size,
        Violation.Kind.ADDRESS_HOLD,
        hold,
        (host, t) -> host.set(E).nanos(450).set(0).nanos(t).set(RS));
    assertLimit(
        size,
        Violation.Kind.DATA_SETUP,
        dataSetup,
        (host, t) -> host.set(E).nanos(450).set(E | 0x80).nanos(t).set(0x80));
    assertLimit(
        size,
        Violation.Kind.DATA_HOLD,
        10,
        (host, t) -> host.set(E).nanos(450).set(0).nanos(t).set(0x80));
    assertLimit(
        size,
        Violation.Kind.EARLY_READ,
        readDelay,
        (host, t) -> {
          host.emulator.pins().setDataDirection(DataDirection.INPUT);
          host.set(RW).micros(1).set(RW | E).nanos(t).emulator.pins().read();
        });
  }

  @Test
  void aKs0108AlsoLimitsLowTimeSelectsAndReset() {
    assertLimit(
        "128x64",
        Violation.Kind.PULSE_WIDTH,
        450,
        (host, t) -> host.set(E).nanos(600).set(0).nanos(t).set(E));
    assertLimit(
        "128x64",
        Violation.Kind.ADDRESS_SETUP,
        140,
        (host, t) -> host.set(Line.CS1.bit()).nanos(t).set(Line.CS1.bit() | E));
    assertLimit(
        "128x64",
        Violation.Kind.PULSE_WIDTH,
        1000,
        (host, t) -> {
          host.emulator.pins().write(0);
          host.nanos(t).set(0);
        });
  }

  @Test
  void aSecondStrobeIsCheckedOnItsOwn() {
    int e2 = Line.E2.bit();
    assertLimit(
        "40x4",
        Violation.Kind.PULSE_WIDTH,
        450,
        (host, t) -> host.set(E).nanos(450).set(0).set(e2).nanos(t).set(0));
  }

  @Test
  void rsMayNotMoveDuringAPulse() {
    Host host = new Host(module("16x2").build()).set(E).micros(1).set(E | RS);
    assertThat(host.screen().violations())
        .singleElement()
        .asString()
        .contains("address-hold", "RS changed while E was high");
  }

  @Test
  void drivingTheDataLinesDuringAReadIsContention() {
    Host early = new Host(module("16x2").build()).set(RW).micros(1).set(RW | E);
    assertThat(early.violations()).containsExactly(Violation.Kind.CONTENTION);

    Host late = new Host(module("16x2").build());
    late.emulator.pins().setDataDirection(DataDirection.INPUT);
    assertThat(late.set(RW).micros(1).set(RW | E).violations()).isEmpty();
    late.emulator.pins().setDataDirection(DataDirection.OUTPUT);
    assertThat(late.violations()).containsExactly(Violation.Kind.CONTENTION);
  }

  @ParameterizedTest
  @CsvSource({"40x4, 0x0800", "128x64, 0x3000"})
  void readingTwoChipsAtOnceIsContention(String size, int both) {
    Host host = new Host(module(size).build());
    host.emulator.pins().setDataDirection(DataDirection.INPUT);
    host.set(RW | (both & ~Line.E2.bit())).micros(1).set(RW | E | both);
    assertThat(host.screen().violations())
        .singleElement()
        .asString()
        .contains("contention", "Both controllers");
  }

  @Test
  void aRecordingIsJudgedOnlyAsFinelyAsItWasSampled() {
    Host coarse = new Host(module("16x2").recorded(Duration.ofNanos(1000)).build());
    coarse.set(RS | E | 'a').set(0).micros(36).set(RS | E | 'b').micros(1).set(0);
    assertThat(coarse.violations()).isEmpty();
    assertThat(coarse.screen().rows().get(0)).startsWith("ab");
    assertThat(coarse.micros(30).pulse(RS | 'c').violations()).containsExactly(Violation.Kind.BUSY);
  }

  @Test
  void aRecordedBusyFlagOutranksTheEmulatedOne() {
    Host host = new Host(module("16x2").recorded(Duration.ZERO).build());
    assertThat(host.pulse(0x01).pulse(RW | 0x00).pulse(RS | 'a').violations()).isEmpty();
    List<Transfer> heard = new ArrayList<>();
    host.emulator.onTransfer(heard::add);
    assertThat(host.pulse(RW | 0x85).pulse(RS | 'b').violations())
        .containsExactly(Violation.Kind.BUSY);
    assertThat(heard.get(0).value()).isEqualTo(0x85);
  }

  @Test
  void theListIsBoundedAndTheCountIsNot() {
    Host host = new Host(module("16x2").build());
    for (int i = 0; i < 250; i++) {
      host.set(E).set(0).micros(1);
    }
    assertThat(host.set(RS | E).screen().violationCount()).isEqualTo(251);
    assertThat(host.violations()).hasSize(101).endsWith(Violation.Kind.ADDRESS_SETUP);
  }

  @Test
  void onFourWiresOnlyTheFirstNibbleOfAStatusHoldsTheBusyFlag() {
    Emulator emulator =
        Emulator.builder(LcdConfig.builder().readAllowed(true).build())
            .start(StartState.READY_4BIT)
            .recorded(Duration.ZERO)
            .build();
    Host host = new Host(emulator);
    host.fourBit = true;
    List<Transfer> heard = new ArrayList<>();
    emulator.onTransfer(heard::add);
    assertThat(host.put(0, 0x01).put(RW, 0xC5).put(RS, 'a').violations())
        .containsExactly(Violation.Kind.BUSY);
    assertThat(heard.get(1).value()).isEqualTo(0xC5);
  }
}
