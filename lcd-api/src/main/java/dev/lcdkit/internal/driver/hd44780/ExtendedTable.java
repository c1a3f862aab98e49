package dev.lcdkit.internal.driver.hd44780;

import dev.lcdkit.bus.Bus;
import dev.lcdkit.bus.Register;
import dev.lcdkit.config.LcdConfig;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * An ST7032's second table of instructions, which sets the glass's voltage. It takes the codes of
 * the shifts and the CGRAM addresses, so it is left again at once, and all other bytes come through
 * here to be sure of that.
 */
final class ExtendedTable implements Bus {
  /** IS, in a function set. */
  private static final int EXTENDED = 0x01;

  /** A bias of 1/5, and 183 frames a second. */
  private static final int BIAS = 0x14;

  private static final int CONTRAST_LOW = 0x70;

  /** With the icons off, since their memory is never written. */
  private static final int POWER_AND_CONTRAST_HIGH = 0x50;

  private static final int BOOSTER = 0x04;
  private static final int BOOSTER_LIMIT_MILLIVOLTS = 3500;

  /** On, with a gain of 2. */
  private static final int FOLLOWER = 0x6C;

  private static final Duration VOLTAGE_RISE = Duration.ofMillis(200);

  private final Bus bus;
  private final int function;
  private final Duration time;
  private final int power;
  private int contrast = ChipRegisters.UNKNOWN;
  private boolean mayBeExtended;

  /** How long the follower is given once it is next switched on; null if it is known to be on. */
  private @Nullable Duration rise;

  ExtendedTable(Bus bus, LcdConfig config, int function, Duration time) {
    this.bus = bus;
    this.function = function;
    this.time = time;
    // A booster can harm a module on 5 V, so it needs the word that the supply is lower.
    boolean boost = config.supplyMillivolts().orElse(Integer.MAX_VALUE) < BOOSTER_LIMIT_MILLIVOLTS;
    power = POWER_AND_CONTRAST_HIGH | (boost ? BOOSTER : 0);
  }

  /**
   * Has every setting sent again.
   *
   * @param settle zero if the power cannot have just returned
   */
  void forget(Duration settle) {
    rise = settle.isZero() ? time : VOLTAGE_RISE;
    mayBeExtended = false;
  }

  /** Notes that another process may have left the chip in this table. */
  void distrust() {
    mayBeExtended = true;
  }

  /** Queues whatever differs. */
  void send(int wanted) {
    if (rise == null && contrast == wanted) {
      return;
    }
    instruct(function | EXTENDED);
    if (rise != null) {
      instruct(BIAS);
    }
    instruct(CONTRAST_LOW | (wanted & 0x0F));
    instruct(power | wanted >> 4);
    if (rise != null) {
      bus.write(Register.INSTRUCTION, FOLLOWER, rise);
    }
    instruct(function);
    contrast = wanted;
    rise = null;
    mayBeExtended = false;
  }

  @Override
  public void write(Register register, int value, Duration executionTime) {
    if (mayBeExtended) {
      mayBeExtended = false;
      instruct(function);
    }
    bus.write(register, value, executionTime);
  }

  @Override
  public int read(Register register, Duration executionTime) {
    return bus.read(register, executionTime);
  }

  private void instruct(int instruction) {
    bus.write(Register.INSTRUCTION, instruction, time);
  }
}
