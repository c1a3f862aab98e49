package dev.lcdkit.config;

import static dev.lcdkit.config.BusType.EIGHT_BIT;
import static dev.lcdkit.config.BusType.FOUR_BIT;
import static dev.lcdkit.config.BusType.I2C;
import static dev.lcdkit.config.BusType.MCP23008;
import static dev.lcdkit.config.BusType.MCP23017;
import static dev.lcdkit.config.BusType.PCF8574;
import static dev.lcdkit.config.BusType.SERIAL;

import dev.lcdkit.text.Rom;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;

/** The chip on the module: the {@code controller} key. More may be added. */
@SuppressWarnings("ImmutableEnumChecker") // Its lists are unmodifiable.
public enum ControllerType {
  /** The usual character controller, and its clones. */
  HD44780(characterSizes(), 270, FOUR_BIT, EIGHT_BIT, PCF8574, MCP23008, MCP23017),
  /** A character OLED's, with a long Clear and its own start-up. Untested on a real one. */
  WS0010(characterSizes(), 270, FOUR_BIT, EIGHT_BIT, PCF8574, MCP23008, MCP23017),
  /** A graphic controller, one for each 64 columns. */
  KS0108(List.of(Size.GRAPHIC_128X64, Size.GRAPHIC_192X64), 270, EIGHT_BIT, MCP23017),
  /** A graphic controller for a whole 128x64, on a module with a pin marked PSB. */
  ST7920(
      List.of(Size.GRAPHIC_128X64), 540, EIGHT_BIT, FOUR_BIT, SERIAL, PCF8574, MCP23008, MCP23017),
  /** A character controller with I2C of its own, as on Grove, Waveshare and DFRobot modules. */
  AIP31068(oneChipSizes(), 270, I2C),
  /** A character controller with I2C of its own, whose contrast is set by instruction. */
  ST7032(oneChipSizes(), 380, I2C);

  final List<Size> sizes;

  /** The default of {@code sim.oscillator}. */
  final int simKilohertz;

  /** The first is the default. */
  final List<BusType> buses;

  ControllerType(List<Size> sizes, int simKilohertz, BusType... buses) {
    this.sizes = sizes;
    this.simKilohertz = simKilohertz;
    this.buses = List.of(buses);
  }

  /** Returns the ROM to rely on. No chart of an ST7032's was at hand. */
  Rom usualRom() {
    return this == ST7032 ? Rom.ASCII : Rom.A00;
  }

  boolean lacksTallFont() {
    return this == ST7032;
  }

  /**
   * Returns the contrast that suits a supply, if it is set by instruction. An ST7032's are
   * Akizuki's with the booster and Winstar's at 5 V, both for a gain of 2.
   */
  OptionalInt usualContrast(OptionalInt millivolts) {
    boolean boosted = millivolts.orElse(Integer.MAX_VALUE) < 3500;
    return this == ST7032 ? OptionalInt.of(boosted ? 32 : 9) : OptionalInt.empty();
  }

  private static List<Size> characterSizes() {
    return Arrays.stream(Size.values()).filter(size -> !size.isGraphic()).toList();
  }

  private static List<Size> oneChipSizes() {
    return characterSizes().stream().filter(size -> size.controllers() == 1).toList();
  }

  /** Returns the spelling used in configuration. */
  @Override
  public String toString() {
    return Values.spell(name());
  }
}
