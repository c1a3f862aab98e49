package dev.lcdkit.internal.bus;

import java.time.Duration;

/**
 * A parallel bus's minimum times in nanoseconds, at the lowest supply voltage and rounded up to
 * 100. Each controller's folder has its own.
 *
 * @param high how long E is high; the data may move as it rises
 * @param low how long E is then low
 * @param setup from RS, R/W and the chip selects to the rise of E
 * @param hold from the fall of E to any change
 */
public record BusTiming(long high, long low, long setup, long hold) {
  private static final long GRID = 100;
  private static final long USUAL_PULSE = 500;

  /** Stretches every time by as much as {@code timing.pulse} is above its default. */
  BusTiming stretchedTo(Duration pulse) {
    long rounded = (pulse.toNanos() + GRID - 1) / GRID * GRID;
    long factor = rounded / USUAL_PULSE;
    return new BusTiming(
        high * rounded / USUAL_PULSE, low * rounded / USUAL_PULSE, setup * factor, hold * factor);
  }
}
