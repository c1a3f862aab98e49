package dev.lcdkit.internal.bus;

import dev.lcdkit.bus.Bus;
import dev.lcdkit.bus.Register;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.Line;
import dev.lcdkit.config.Polarity;
import dev.lcdkit.internal.port.Wires;
import dev.lcdkit.spi.Backend;
import dev.lcdkit.spi.LcdClock;
import dev.lcdkit.spi.Port;
import java.time.Duration;
import java.util.Arrays;

/**
 * The connection to one module, with a {@link Bus} for each of its controllers. With two, bytes are
 * held until {@link #flush} and then dealt out in turn, so that one works while the other is fed.
 */
public final class Link {
  /** tRS: a KS0108's reset must be low for a microsecond. */
  private static final long RESET_NANOS = 2_000;

  /** Only the status can be read until the reset has run, for a time that no datasheet gives. */
  private static final long AFTER_RESET_NANOS = 10_000_000;

  private final LcdConfig config;
  private final Wires wires;
  private final Strober strober;
  private final ByteBus bytes;
  private final ChipBus[] chips;

  public Link(LcdConfig config, Backend backend) {
    this.config = config;
    wires = Wires.open(config, backend);
    strober = new Strober(wires, config);
    bytes = new ByteBus(wires, strober, config);
    chips = new ChipBus[config.size().controllers()];
    for (int i = 0; i < chips.length; i++) {
      chips[i] = new ChipBus(i);
    }
  }

  public Bus bus(int chip) {
    return chips[chip];
  }

  public Port port() {
    return wires.port();
  }

  public LcdClock clock() {
    return wires.clock();
  }

  /** Tells whether all eight data lines are wired. */
  public boolean isWide() {
    return bytes.isWide();
  }

  /**
   * Drops what was held and puts the lines at rest, which may itself end a pulse.
   *
   * @param before how long to leave the lines alone first
   * @param after how long to send nothing afterwards
   */
  public void restart(Duration before, Duration after) {
    clock().waitUntil(clock().nanos() + before.toNanos());
    for (ChipBus chip : chips) {
      chip.length = 0;
    }
    strober.restart();
    bytes.holdUntil(wires.now() + after.toNanos());
  }

  /** Sends one E pulse to each controller: a byte, or on four wires its high nibble. */
  public void pulseAll(int value, Duration executionTime) {
    for (int chip = 0; chip < chips.length; chip++) {
      bytes.pulse(chip, value, executionTime.toNanos());
    }
  }

  /** Pulses the reset line, if it is wired. */
  public void reset() {
    long low = strober.set(Line.RESET, Polarity.LOW, 0);
    bytes.holdUntil(strober.set(Line.RESET, Polarity.HIGH, low + RESET_NANOS) + AFTER_RESET_NANOS);
  }

  public void setBacklightOn(boolean on) {
    boolean high = on == (config.wiring().backlightActive() == Polarity.HIGH);
    strober.set(Line.BACKLIGHT, high ? Polarity.HIGH : Polarity.LOW, 0);
  }

  /** Sends everything, and leaves the lines at rest. */
  public void flush() {
    deal();
    strober.stopReading();
    wires.flush();
  }

  public void close() {
    wires.close();
  }

  private void deal() {
    int longest = 0;
    for (ChipBus chip : chips) {
      longest = Math.max(longest, chip.length);
    }
    // An expander pays a byte for each change of RS, and is too slow to keep a chip waiting.
    int burst = wires.step() > 0 ? longest : 1;
    for (int from = 0; from < longest; from += burst) {
      for (ChipBus chip : chips) {
        chip.send(from, Math.min(from + burst, chip.length));
      }
    }
    for (ChipBus chip : chips) {
      chip.length = 0;
    }
  }

  private final class ChipBus implements Bus {
    private static final int IS_DATA = 0x100;
    private static final int TIME_SHIFT = 9;

    private final int index;
    private long[] held = new long[128];
    private int length;

    ChipBus(int index) {
      this.index = index;
    }

    @Override
    public void write(Register register, int value, Duration executionTime) {
      if (chips.length == 1) {
        bytes.write(index, register, value, executionTime.toNanos());
        return;
      }
      if (length == held.length) {
        held = Arrays.copyOf(held, 2 * length);
      }
      held[length++] =
          executionTime.toNanos() << TIME_SHIFT | (register == Register.DATA ? IS_DATA : 0) | value;
    }

    @Override
    public int read(Register register, Duration executionTime) {
      deal();
      return bytes.read(index, register, executionTime.toNanos());
    }

    void send(int from, int to) {
      for (int i = from; i < to; i++) {
        Register register = (held[i] & IS_DATA) != 0 ? Register.DATA : Register.INSTRUCTION;
        bytes.write(index, register, (int) held[i] & 0xFF, held[i] >> TIME_SHIFT);
      }
    }
  }
}
