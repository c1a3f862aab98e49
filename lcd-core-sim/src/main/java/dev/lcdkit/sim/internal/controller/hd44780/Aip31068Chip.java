package dev.lcdkit.sim.internal.controller.hd44780;

import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.sim.internal.chip.BusLog;
import dev.lcdkit.sim.state.Transfer;

/** An AIP31068: an HD44780's instructions, at the times that its modules' sheets give. */
final class Aip31068Chip extends Hd44780Chip {
  private static final int NOMINAL_KILOHERTZ = 270;
  private static final long INSTRUCTION_NANOS = 39_000;
  private static final long DATA_NANOS = 43_000;
  private static final long CLEAR_NANOS = 1_530_000;
  private static final long POWER_ON_NANOS = 30_000_000;

  Aip31068Chip(LcdConfig config, BusLog log) {
    super(0, config, new I2cCore(), POWER_ON_NANOS, log);
  }

  @Override
  protected long busyNanos(Transfer.Kind kind, int value) {
    long instruction = value <= 0x03 ? CLEAR_NANOS : INSTRUCTION_NANOS;
    long nominal = kind == Transfer.Kind.INSTRUCTION ? instruction : DATA_NANOS;
    return nominal * nanosOf(NOMINAL_KILOHERTZ) / 1_000_000;
  }
}
