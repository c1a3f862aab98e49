package dev.lcdkit.internal.backlight;

import dev.lcdkit.config.BacklightConfig;
import dev.lcdkit.screen.Rgb;
import java.util.List;

/** An SN3193, with blue or a single LED on output 1, green on 2 and red on 3. */
record Sn3193Driver(LedRegisters registers, BacklightConfig backlight) implements Dimmer {
  private static final int SHUTDOWN = 0x00;
  private static final int RUNNING = 0x20;
  private static final int MODE = 0x02;
  private static final int CURRENT = 0x03;
  private static final int DUTY1 = 0x04;
  private static final int APPLY = 0x07;
  private static final int OUTPUTS = 0x1D;

  /** In the order of their codes. */
  private static final List<Integer> MICROAMPS = List.of(42_000, 10_000, 5_000, 30_000, 17_500);

  /** The current comes first, since at power-on it is the highest. */
  @Override
  public void restore(Light light) {
    registers.write(CURRENT, MICROAMPS.indexOf(backlight.chipMicroamps()) << 2);
    registers.write(MODE, 0);
    registers.write(OUTPUTS, backlight.hasColor() ? 0b111 : 0b001);
    show(light);
    registers.write(SHUTDOWN, RUNNING);
  }

  @Override
  public void show(Light light) {
    Rgb duty = registers.outputs(light, 0xFF);
    registers.write(DUTY1, duty.blue());
    if (backlight.hasColor()) {
      registers.write(DUTY1 + 1, duty.green());
      registers.write(DUTY1 + 2, duty.red());
    }
    registers.write(APPLY, 0);
  }
}
