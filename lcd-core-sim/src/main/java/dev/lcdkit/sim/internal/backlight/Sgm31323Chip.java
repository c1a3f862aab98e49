package dev.lcdkit.sim.internal.backlight;

import dev.lcdkit.screen.Rgb;
import dev.lcdkit.sim.internal.chip.BusLog;
import java.util.Arrays;

/** The SGM31323, taken for a KTD2026: red, green and blue each have a switch and a current. */
final class Sgm31323Chip extends LedChip {
  private static final int CONTROL = 0x00;
  private static final int SWITCHES = 0x04;
  private static final int CURRENT1 = 0x06;
  private static final int CURRENT3 = 0x08;
  private static final int HIGHEST = 0xBF;
  private static final long RESETTING_NANOS = 200_000;

  private long readyAt;

  /** What the host takes for full. One that goes past the highest current counts to 255. */
  private int hostsFull;

  Sgm31323Chip(BusLog log) {
    super(log);
  }

  @Override
  void reset() {
    super.reset();
    Arrays.fill(registers, CURRENT1, CURRENT3 + 1, 0x4F);
    hostsFull = HIGHEST;
    readyAt = 0;
  }

  @Override
  void light() {
    Arrays.fill(registers, CURRENT1, CURRENT3 + 1, HIGHEST);
    registers[SWITCHES] = 0x15;
  }

  @Override
  void store(int register, int value, long time) {
    if (isEarly(
        time, readyAt, "The backlight's SGM31323 lost a byte: it needs 200 µs after a reset.")) {
      return;
    }
    super.store(register, value, time);
    if (register == CONTROL && (value & 0x07) == 0x07) {
      reset();
      readyAt = time + RESETTING_NANOS;
    } else if (register >= CURRENT1 && register <= CURRENT3 && value > HIGHEST) {
      hostsFull = 0xFF;
    }
  }

  @Override
  Rgb asked() {
    return new Rgb(part(0, hostsFull), part(1, hostsFull), part(2, hostsFull));
  }

  @Override
  Rgb outputs() {
    return new Rgb(output(0), output(1), output(2));
  }

  /** The lowest current is still a glow. */
  private int output(int led) {
    return isOn(led) ? Math.max(1, part(led, HIGHEST)) : 0;
  }

  private int part(int led, int full) {
    return isOn(led) ? (Math.min(registers[CURRENT1 + led], full) * 0xFF + full / 2) / full : 0;
  }

  private boolean isOn(int led) {
    return (registers[SWITCHES] >> (2 * led) & 0b11) != 0;
  }
}
