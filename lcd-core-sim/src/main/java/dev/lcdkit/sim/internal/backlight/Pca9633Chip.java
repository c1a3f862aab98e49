package dev.lcdkit.sim.internal.backlight;

import dev.lcdkit.screen.Rgb;
import dev.lcdkit.sim.internal.chip.BusLog;
import java.util.Arrays;

/** The PCA9633, with blue on LED0, green on LED1 and red on LED2. It starts asleep. */
final class Pca9633Chip extends LedChip {
  private static final int MODE1 = 0x00;
  private static final int MODE2 = 0x01;
  private static final int PWM0 = 0x02;
  private static final int PWM3 = 0x05;
  private static final int GRPPWM = 0x06;
  private static final int GRPFREQ = 0x07;
  private static final int LEDOUT = 0x08;
  private static final int LAST = 0x0C;
  private static final int SLEEP = 0x10;
  private static final int DMBLNK = 0x20;
  private static final long WAKING_NANOS = 500_000;

  private long awakeAt;

  Pca9633Chip(BusLog log) {
    super(log);
  }

  @Override
  void reset() {
    super.reset();
    registers[MODE1] = 0x91;
    registers[MODE2] = 0x05;
    registers[GRPPWM] = 0xFF;
    awakeAt = 0;
  }

  @Override
  void light() {
    registers[MODE1] = 0;
    Arrays.fill(registers, PWM0, PWM3, 0xFF);
    registers[LEDOUT] = 0xAA;
  }

  @Override
  int registerAt(int control) {
    return control & 0x0F;
  }

  /** The top three bits of the control byte choose the ring that the pointer runs round. */
  @Override
  int after(int control) {
    return switch (control >> 5) {
      case 0b100 -> next(control, MODE1, LAST);
      case 0b101 -> next(control, PWM0, PWM3);
      case 0b110 -> next(control, GRPPWM, GRPFREQ);
      case 0b111 -> next(control, PWM0, GRPFREQ);
      default -> control;
    };
  }

  private int next(int control, int first, int last) {
    return (control & 0xF0) | (registerAt(control) >= last ? first : registerAt(control) + 1);
  }

  @Override
  void store(int register, int value, long time) {
    if (register == MODE1 && isAsleep() && (value & SLEEP) == 0) {
      awakeAt = time + WAKING_NANOS;
    }
    boolean duty = register >= PWM0 && register <= GRPFREQ;
    if (!duty
        || !isEarly(
            time,
            awakeAt,
            "The backlight's PCA9633 lost a duty: its oscillator needs 500 µs after waking.")) {
      super.store(register, value, time);
    }
  }

  private boolean isAsleep() {
    return (registers[MODE1] & SLEEP) != 0;
  }

  @Override
  Rgb asked() {
    return new Rgb(registers[PWM0 + 2], registers[PWM0 + 1], registers[PWM0]);
  }

  @Override
  Rgb outputs() {
    return isAsleep() ? Rgb.BLACK : new Rgb(output(2), output(1), output(0));
  }

  private int output(int led) {
    int own = registers[PWM0 + led];
    int group = registers[GRPPWM];
    boolean blinks = (registers[MODE2] & DMBLNK) != 0;
    return switch (registers[LEDOUT] >> (2 * led) & 0b11) {
      case 0 -> 0;
      case 1 -> 0xFF;
      case 2 -> own;
      default -> blinks && group > 0 ? own : (own * group + 127) / 0xFF;
    };
  }
}
