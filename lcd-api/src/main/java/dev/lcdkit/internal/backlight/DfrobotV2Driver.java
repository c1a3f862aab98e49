package dev.lcdkit.internal.backlight;

import dev.lcdkit.screen.Rgb;

/** The chip of a DFRobot RGB V2, of which only one register for each LED is known. */
record DfrobotV2Driver(LedRegisters registers) implements Dimmer {
  @Override
  public void show(Light light) {
    Rgb duty = registers.outputs(light, 0xFF);
    registers.write(0x01, duty.red());
    registers.write(0x02, duty.green());
    registers.write(0x03, duty.blue());
  }
}
