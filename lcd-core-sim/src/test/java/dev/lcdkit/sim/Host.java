package dev.lcdkit.sim;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdkit.config.Line;
import dev.lcdkit.sim.junit.LcdBench;
import dev.lcdkit.sim.state.Hd44780State;
import dev.lcdkit.sim.state.Violation;
import dev.lcdkit.spi.DataDirection;
import dev.lcdkit.spi.PinPort;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** A hand-written driver that waits only where it is told to, as a course's first program does. */
final class Host {
  static final int RS = Line.RS.bit();
  static final int RW = Line.RW.bit();
  static final int E = Line.E.bit();

  final Emulator emulator;
  private final PinPort pins;

  /** Levels added to every write, such as chip selects. */
  int extra;

  boolean fourBit;

  Host(Emulator emulator) {
    this.emulator = emulator;
    this.pins = emulator.pins();
    this.extra = emulator.config().wiring().initialLevels();
  }

  /** Returns a host whose module has finished its reset and is on, with two lines. */
  static Host ready(LcdBench bench, String... settings) {
    Host host =
        new Host(
            bench.emulator(
                Stream.concat(Stream.of("bus=8bit", "read=true"), Arrays.stream(settings))
                    .toArray(String[]::new)));
    return host.micros(15_000).send(0x38, 0x0C);
  }

  Host nanos(long nanos) {
    emulator.advance(Duration.ofNanos(nanos));
    return this;
  }

  Host micros(long micros) {
    return nanos(micros * 1000);
  }

  Host set(int levels) {
    pins.write(levels | extra);
    return this;
  }

  /** E falls 600 ns after the call begins, and the call ends 400 ns later. */
  Host pulse(int levels) {
    return set(levels).nanos(150).set(levels | E).nanos(450).set(levels).nanos(400);
  }

  Host put(int register, int value) {
    return fourBit
        ? pulse(register | (value & 0xF0)).pulse(register | ((value << 4) & 0xF0))
        : pulse(register | value);
  }

  Host send(int... instructions) {
    for (int instruction : instructions) {
      put(0, instruction).micros(instruction <= 3 ? 1600 : 40);
    }
    return this;
  }

  Host data(int... values) {
    for (int value : values) {
      put(RS, value).micros(45);
    }
    return this;
  }

  Host text(String text) {
    return data(text.chars().toArray());
  }

  int status() {
    return get(0);
  }

  int read() {
    int value = get(RS);
    micros(45);
    return value;
  }

  Host poll() {
    for (int polls = 0; status() >= 0x80; polls++) {
      assertThat(polls).isLessThan(20_000);
    }
    return this;
  }

  private int get(int register) {
    pins.setDataDirection(DataDirection.INPUT);
    int value = fourBit ? (sample(register) & 0xF0) | (sample(register) >> 4) : sample(register);
    set(0);
    pins.setDataDirection(DataDirection.OUTPUT);
    return value;
  }

  private int sample(int register) {
    set(register | RW).nanos(150).set(register | RW | E).nanos(450);
    int value = pins.read();
    set(register | RW).nanos(400);
    return value;
  }

  Snapshot screen() {
    return emulator.snapshot();
  }

  Hd44780State chip() {
    return screen().hd44780(0);
  }

  List<Violation.Kind> violations() {
    return screen().violations().stream().map(Violation::kind).toList();
  }
}
