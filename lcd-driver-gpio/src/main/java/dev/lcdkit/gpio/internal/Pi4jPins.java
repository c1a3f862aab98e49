package dev.lcdkit.gpio.internal;

import static java.util.Objects.requireNonNull;

import com.pi4j.context.Context;
import com.pi4j.io.IOType;
import com.pi4j.io.gpio.digital.DigitalOutput;
import com.pi4j.io.gpio.digital.DigitalState;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.Line;
import dev.lcdkit.config.Setting;
import dev.lcdkit.error.DeviceException;
import dev.lcdkit.spi.DataDirection;
import dev.lcdkit.spi.LcdClock;
import dev.lcdkit.spi.PinPort;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A directly wired module: one Pi4J output for each line. */
final class Pi4jPins extends Pi4jPort implements PinPort {
  private static final int DATA = 0xFF;

  /** E goes low first, so that the module ignores the other lines while they are claimed. */
  private static final List<Line> CLAIMED_FIRST = List.of(Line.E, Line.E2, Line.RW);

  private record Pin(int number, DigitalOutput output, Lines.@Nullable RawLine raw) {}

  private final Lines lines;
  private final LcdConfig config;
  private final int connected;

  /** By the position of the line's bit. */
  private final @Nullable Pin[] pins = new Pin[Line.values().length];

  private final Deque<Pin> newestFirst = new ArrayDeque<>();
  private int levels;

  /** Lines whose level is not known, after a write that failed. */
  private int doubtful;

  private int inputs;

  private Pi4jPins(Context context, Lines lines, LcdConfig config, LcdClock clock) {
    super(context, clock);
    this.lines = lines;
    this.config = config;
    connected = config.wiring().connected();
    levels = config.wiring().initialLevels();
  }

  static PinPort open(Context context, Lines lines, LcdConfig config, LcdClock clock) {
    Pi4jPins port = new Pi4jPins(context, lines, config, clock);
    port.open(port::claimAll);
    return port;
  }

  static Setting settingOf(LcdConfig config, Line line) {
    return config.setting(line.isData() ? "pins.data" : "pins." + line.name());
  }

  private void claimAll() {
    Map<Line, Integer> numbers = config.wiring().pins();
    Stream.concat(CLAIMED_FIRST.stream(), numbers.keySet().stream())
        .distinct()
        .filter(numbers::containsKey)
        .forEach(line -> claim(line, requireNonNull(numbers.get(line))));
  }

  private void claim(Line line, int number) {
    Pin pin =
        new PinClaim(number, line, settingOf(config, line))
            .take(context, lines, id -> create(id, line, number));
    pins[Integer.numberOfTrailingZeros(line.bit())] = pin;
    newestFirst.push(pin);
    if (config.readAllowed() && pin.raw() == null) {
      throw new DeviceException(
          "Pi4J's "
              + Providers.idOf(context, IOType.DIGITAL_OUTPUT).orElseThrow()
              + " provider cannot turn a pin into an input, which "
              + config.setting("read")
              + " needs. Use the gpiod provider, or set read=false.");
    }
    // Pi4J 4's ffm provider starts every output low, whatever it is asked for.
    if (line.isHigh(levels)) {
      doubtful = line.bit();
      write(levels);
    }
  }

  private Pin create(String id, Line line, int number) {
    DigitalOutput output =
        context.create(
            DigitalOutput.newConfigBuilder(context)
                .id(id)
                .name("LCD " + line)
                .address(number)
                .initial(stateOf(levels & line.bit()))
                .build());
    return new Pin(number, output, lines.beneath(number).orElse(null));
  }

  @Override
  public synchronized void write(int newLevels) {
    checkHeld();
    doubtful = (doubtful | (levels ^ newLevels)) & connected & ~inputs;
    levels = newLevels;
    for (; doubtful != 0; doubtful &= doubtful - 1) {
      Pin pin = lowestOf(doubtful);
      try {
        pin.output().state(stateOf(newLevels & Integer.lowestOneBit(doubtful)));
      } catch (RuntimeException e) {
        throw Failures.ofPin(pin.number(), "written", e);
      }
    }
  }

  /**
   * One read waits for the writes to all pins, since they share a chip. It must go to the line: an
   * output's {@code state()} is a copy of what was last written, in every version of Pi4J.
   */
  @Override
  public synchronized boolean readBack() {
    checkHeld();
    Pin strobe = newestFirst.getLast();
    if (strobe.raw() == null) {
      return false;
    }
    try {
      strobe.raw().isHigh();
      return true;
    } catch (RuntimeException e) {
      throw Failures.ofPin(strobe.number(), "read back", e);
    }
  }

  @Override
  public synchronized void setDataDirection(DataDirection direction) {
    checkHeld();
    boolean input = direction == DataDirection.INPUT;
    for (int rest = input ? connected & DATA & ~inputs : inputs; rest != 0; rest &= rest - 1) {
      int bit = Integer.lowestOneBit(rest);
      Pin pin = lowestOf(rest);
      try {
        if (input) {
          requireNonNull(pin.raw()).turnToInput();
        } else {
          requireNonNull(pin.raw()).turnToOutput((levels & bit) == 0 ? 0 : 1);
        }
      } catch (RuntimeException e) {
        throw Failures.ofPin(pin.number(), "turned round", e);
      }
      inputs ^= bit;
    }
  }

  @Override
  public synchronized int read() {
    checkHeld();
    int data = 0;
    for (int rest = inputs; rest != 0; rest &= rest - 1) {
      Pin pin = lowestOf(rest);
      try {
        data |= requireNonNull(pin.raw()).isHigh() ? Integer.lowestOneBit(rest) : 0;
      } catch (RuntimeException e) {
        throw Failures.ofPin(pin.number(), "read", e);
      }
    }
    return data;
  }

  @Override
  void release() {
    releaseEach(newestFirst, Pin::number, this::giveBack);
  }

  private void giveBack(Pin pin) {
    try {
      if (context.hasIO(pin.output().id())) {
        context.shutdown(pin.output().id());
      }
    } finally {
      if (pin.raw() != null) {
        pin.raw().release();
      }
    }
  }

  /** Once any context has closed the chip, an output points at freed native memory. */
  private void checkHeld() {
    checkOpen();
    Lines.RawLine strobe = newestFirst.getLast().raw();
    if (strobe != null && !strobe.isHeld()) {
      throw Failures.chipClosed();
    }
  }

  private Pin lowestOf(int bits) {
    return requireNonNull(pins[Integer.numberOfTrailingZeros(bits)]);
  }

  private static DigitalState stateOf(int bit) {
    return bit == 0 ? DigitalState.LOW : DigitalState.HIGH;
  }
}
