package dev.lcdkit.internal.bus;

import dev.lcdkit.bus.Bus;
import dev.lcdkit.bus.Register;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.internal.port.Ports;
import dev.lcdkit.screen.Rgb;
import dev.lcdkit.spi.I2cPort;
import dev.lcdkit.spi.LcdClock;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The connection to one module, with a {@link Bus} for each of its controllers. Bytes are queued
 * until {@link #flush}, and then dealt out in turn, so that one controller works while another is
 * fed.
 */
public final class ModuleBus {
  private final LcdConfig config;
  private final Ports ports;
  private final ByteBus bytes;
  private final ChipBus[] chips;

  /** The last reset, until a flush shows that it has ended. */
  private @Nullable Reset unfinishedReset;

  /** How long the reset line is held low, and how long nothing is sent after that. */
  public record Reset(Duration low, Duration after) {}

  /** No line moves. */
  public ModuleBus(LcdConfig config, Ports ports, BusTiming timing, List<ChipLines> lines) {
    this.config = config;
    this.ports = ports;
    bytes =
        switch (config.bus()) {
          case I2C ->
              new I2cBus(
                  ports.traced((I2cPort) ports.main(), config.i2cAddress()),
                  ports.clock(),
                  config.i2cKilohertz());
          case SERIAL -> new SerialBus(ports.wires(), config);
          default -> new ParallelBus(ports, timing, lines, config);
        };
    chips = new ChipBus[lines.size()];
    for (int i = 0; i < chips.length; i++) {
      chips[i] = new ChipBus(i);
    }
  }

  public int chipCount() {
    return chips.length;
  }

  public Bus chip(int index) {
    return chips[index];
  }

  public Ports ports() {
    return ports;
  }

  public LcdClock clock() {
    return ports.clock();
  }

  /** Tells whether a byte travels whole, rather than as two nibbles. */
  public boolean isWide() {
    return bytes.isWide();
  }

  /**
   * Drops what was queued and puts the lines at rest, which may itself end a pulse. A reset that a
   * failure may have cut short is done again, or its line could stay low.
   *
   * @param before how long to leave the lines alone first
   * @param after how long to send nothing afterwards
   */
  public void restart(Duration before, Duration after) {
    clock().waitUntil(clock().nanos() + before.toNanos());
    empty();
    bytes.restart(after.toNanos());
    if (unfinishedReset != null) {
      reset(unfinishedReset);
    }
  }

  /** Sends one E pulse to each controller: a byte, or on four wires its high nibble. */
  public void pulseAll(int value, Duration executionTime) {
    deal();
    for (int chip = 0; chip < chips.length; chip++) {
      bytes.pulse(chip, value, executionTime.toNanos());
    }
  }

  /** Pulses the reset line, if it is wired. */
  public void reset(Reset reset) {
    deal();
    unfinishedReset = reset;
    bytes.reset(reset.low().toNanos(), reset.after().toNanos());
  }

  /** Sends everything, with the backlight switched to a colour, and leaves the lines at rest. */
  public void flush(Rgb backlight) {
    // Several controllers take long, so there the light does not wait for the picture.
    if (chips.length == 1) {
      deal();
    }
    bytes.setBacklight(config.wiring().backlightLevels(backlight));
    flush();
  }

  /** Sends everything, and leaves the lines at rest. */
  public void flush() {
    deal();
    bytes.flush();
    unfinishedReset = null;
  }

  /** As {@link ByteBus#distrust}. */
  public void distrust() {
    bytes.distrust();
  }

  /** As {@link ByteBus#drain}. */
  public void drain() {
    bytes.drain();
  }

  private void deal() {
    int longest = 0;
    for (ChipBus chip : chips) {
      longest = Math.max(longest, chip.length);
    }
    int burst = bytes.interleaves() ? 1 : longest;
    for (int from = 0; from < longest; from += burst) {
      for (ChipBus chip : chips) {
        chip.send(from, Math.min(from + burst, chip.length));
      }
    }
    empty();
  }

  private void empty() {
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
