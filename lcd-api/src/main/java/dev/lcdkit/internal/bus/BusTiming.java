package dev.lcdkit.internal.bus;

import dev.lcdkit.config.LcdConfig;

/**
 * The bus's minimum times in nanoseconds, at the lowest supply voltage and rounded up to 100.
 *
 * @param high PWEH, 450; it also covers tDSW (200) and tDDR (360), since data moves as E rises
 * @param low what is left of tcycE, 1000; a KS0108 also asks for 450 of it (tWL)
 * @param setup tAS: 60, or 140 on a KS0108
 * @param hold tAH, 20, and tH, 10
 */
record BusTiming(long high, long low, long setup, long hold) {
  private static final long GRID = 100;

  static BusTiming of(LcdConfig config) {
    long pulse = (config.pulse().toNanos() + GRID - 1) / GRID * GRID;
    long fifth = pulse / 5 / GRID * GRID;
    return new BusTiming(pulse, pulse, config.size().isGraphic() ? 2 * fifth : fifth, fifth);
  }
}
