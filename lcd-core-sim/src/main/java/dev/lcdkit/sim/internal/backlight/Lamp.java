package dev.lcdkit.sim.internal.backlight;

import dev.lcdkit.config.BacklightConfig;
import dev.lcdkit.config.LedChipType;
import dev.lcdkit.config.Polarity;
import dev.lcdkit.screen.Rgb;
import dev.lcdkit.sim.internal.board.Board;
import dev.lcdkit.sim.internal.chip.BusLog;
import dev.lcdkit.sim.internal.i2c.I2cTarget;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A module's LEDs, which give what their switches, their chip and their PWM all let through. */
public final class Lamp {
  private final BacklightConfig config;
  private final Board board;
  private final BusLog log;
  private final @Nullable LedChip chip;
  private double pwmShare;

  public Lamp(BacklightConfig config, Board board, BusLog log) {
    this.config = config;
    this.board = board;
    this.log = log;
    chip = config.chip().map(type -> newChip(type, log)).orElse(null);
    if (chip != null) {
      chip.powerOn();
    }
    pwmShare = config.pwmPin().isPresent() && config.pwmActive() == Polarity.HIGH ? 0 : 1;
  }

  private static LedChip newChip(LedChipType type, BusLog log) {
    return switch (type) {
      case PCA9633 -> new Pca9633Chip(log);
      case SGM31323 -> new Sgm31323Chip(log);
      case SN3193 -> new Sn3193Chip(log);
      case DFROBOT_V2 -> new DfrobotV2Chip(log);
    };
  }

  /** Returns its devices on the I2C bus, by address. */
  public Map<Integer, I2cTarget> targets() {
    return chip == null ? Map.of() : Map.of(config.chipAddress(), chip);
  }

  /** Follows the PWM pin, which is high for a share of the time. */
  public void setDuty(double high) {
    synchronized (log) {
      pwmShare = config.pwmActive() == Polarity.HIGH ? high : 1 - high;
      log.changed();
    }
  }

  /** The caller holds the log's lock. */
  public Glow glow() {
    Rgb switched = board.switchedLight();
    if (chip == null) {
      return new Glow(switched, dimmed(switched));
    }
    Rgb asked = chip.asked();
    Rgb driven = switched.equals(Rgb.BLACK) ? Rgb.BLACK : chip.outputs();
    if (config.hasColor()) {
      return new Glow(asked, dimmed(driven));
    }
    // A single LED is on blue's output.
    return new Glow(
        asked.red() + asked.green() == 0 ? gray(asked.blue()) : asked, dimmed(gray(driven.blue())));
  }

  private Rgb dimmed(Rgb light) {
    return config.canDim() && board.cable().isUnplugged()
        ? Rgb.BLACK
        : new Rgb(dimmed(light.red()), dimmed(light.green()), dimmed(light.blue()));
  }

  private int dimmed(int part) {
    return part * pwmShare > 0 ? (int) Math.max(1, Math.round(part * pwmShare)) : 0;
  }

  private static Rgb gray(int level) {
    return new Rgb(level, level, level);
  }
}
