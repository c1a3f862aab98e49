package dev.lcdkit.spi;

/**
 * A pin with hardware PWM, which dims a backlight. Implement it in a backend; closing it should
 * leave the pin running.
 *
 * <p>A module's port that has such a pin of its own, as an emulator's does, gives it from {@link
 * Port#unwrap}. The backend is then not asked for one.
 */
public interface PwmPort extends Port {
  /** Sets the share of each period for which the pin is high, from 0 to 1. */
  void setDuty(double share);
}
