package dev.lcdkit.sim.internal.backlight;

import dev.lcdkit.screen.Rgb;
import dev.lcdkit.sim.internal.chip.BusLog;

/** The SN3193, with blue on OUT1, green on OUT2 and red on OUT3. Duties wait for an update. */
final class Sn3193Chip extends LedChip {
  private static final int SHUTDOWN = 0x00;
  private static final int PWM1 = 0x04;
  private static final int UPDATE = 0x07;
  private static final int LED_CONTROL = 0x1D;
  private static final int RESET = 0x2F;
  private static final int ENABLE = 0x20;
  private static final int SOFTWARE_SHUTDOWN = 0x01;

  private Rgb applied = Rgb.BLACK;

  Sn3193Chip(BusLog log) {
    super(log);
  }

  @Override
  void reset() {
    super.reset();
    registers[SHUTDOWN] = SOFTWARE_SHUTDOWN;
    registers[LED_CONTROL] = 0b111;
    applied = Rgb.BLACK;
  }

  @Override
  void light() {
    registers[SHUTDOWN] = ENABLE;
    applied = Rgb.WHITE;
  }

  @Override
  void store(int register, int value, long time) {
    switch (register) {
      case RESET -> reset();
      case UPDATE -> applied = new Rgb(registers[PWM1 + 2], registers[PWM1 + 1], registers[PWM1]);
      default -> super.store(register, value, time);
    }
  }

  @Override
  Rgb asked() {
    return applied;
  }

  @Override
  Rgb outputs() {
    boolean runs = (registers[SHUTDOWN] & (ENABLE | SOFTWARE_SHUTDOWN)) == ENABLE;
    int on = runs ? registers[LED_CONTROL] : 0;
    return new Rgb(
        applied.red() * (on >> 2 & 1), applied.green() * (on >> 1 & 1), applied.blue() * (on & 1));
  }
}
