package dev.lcdkit.internal.backlight;

import dev.lcdkit.config.OnOpen;
import dev.lcdkit.error.DeviceException;
import dev.lcdkit.screen.Rgb;
import java.lang.System.Logger.Level;

/** An SGM31323, which sets each LED's current. The lowest is still a glow, so dark is a switch. */
final class Sgm31323Driver implements Dimmer {
  private static final int CONTROL = 0x00;
  private static final int RESET = 0x07;
  private static final int CHANNELS = 0x04;
  private static final int RED_CURRENT = 0x06;
  private static final int TOP_STEP = 0xBF;
  private static final long RESET_NANOS = 200_000;

  private final LedRegisters registers;
  private boolean resetDue;

  Sgm31323Driver(LedRegisters registers, OnOpen onOpen) {
    resetDue = onOpen == OnOpen.CLEAR;
    this.registers = registers;
  }

  /**
   * A reset puts the light out for a moment, and showing sets all that matters: so once at most.
   */
  @Override
  public void restore(Light light) {
    if (resetDue) {
      resetDue = false;
      reset();
    }
    show(light);
  }

  private void reset() {
    try {
      registers.write(CONTROL, RESET);
    } catch (DeviceException e) {
      // It may reset before it acknowledges. If it is missing, the next write says so.
      System.getLogger("dev.lcdkit").log(Level.DEBUG, "The reset was not acknowledged", e);
    }
    registers.pause(RESET_NANOS);
  }

  @Override
  public void show(Light light) {
    Rgb steps = registers.outputs(light, TOP_STEP);
    int[] currents = {steps.red(), steps.green(), steps.blue()};
    int lit = 0;
    for (int channel = 0; channel < currents.length; channel++) {
      if (currents[channel] > 0) {
        registers.write(RED_CURRENT + channel, currents[channel]);
        lit |= 1 << (2 * channel);
      }
    }
    registers.write(CHANNELS, lit);
  }
}
