package dev.lcdkit.internal.backlight;

import dev.lcdkit.screen.Rgb;

/** A PCA9633, with blue, green and red on outputs 0, 1 and 2. */
record Pca9633Driver(LedRegisters registers) implements Dimmer {
  private static final int MODE1 = 0x00;
  private static final int MODE2 = 0x01;
  private static final int PWM0 = 0x02;
  private static final int LEDOUT = 0x08;
  private static final int THROUGH_THE_DUTIES = 0xA0;

  /** Each output follows its own duty alone, so a blink that another program left has no effect. */
  private static final int OWN_DUTY = 0xAA;

  private static final long OSCILLATOR_START_NANOS = 500_000;

  @Override
  public void restore(Light light) {
    registers.write(MODE1, 0);
    registers.pause(OSCILLATOR_START_NANOS);
    registers.write(MODE2, 0);
    show(light);
    registers.write(LEDOUT, OWN_DUTY);
  }

  @Override
  public void show(Light light) {
    Rgb duty = registers.outputs(light, 0xFF);
    registers.write(THROUGH_THE_DUTIES | PWM0, duty.blue(), duty.green(), duty.red());
  }
}
