package dev.lcdkit.sim.internal.controller.hd44780;

import dev.lcdkit.sim.internal.chip.Core;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** What an ST7032 adds: a second table of instructions, the glass's voltage, and icons. */
final class St7032Core extends I2cCore {
  static final int ICONS = 16;

  private byte[] icons = new byte[ICONS];

  /** IS. */
  boolean extended;

  private boolean doubleHeight;
  private int contrast;
  private boolean contrastSet;

  /** The last instruction of each kind. */
  private int bias;

  private int power;
  private int follower;

  /** Where data goes, or -1 while it goes to DDRAM or CGRAM. */
  private int iconAddress;

  @Override
  void reset(@Nullable Random junk) {
    super.reset(junk);
    Arrays.fill(icons, (byte) 0);
    extended = false;
    doubleHeight = false;
    contrast = 0;
    contrastSet = false;
    bias = 0x14;
    power = 0x50;
    follower = 0x60;
    iconAddress = -1;
  }

  @Override
  protected Core copy() {
    St7032Core copy = (St7032Core) super.copy();
    copy.icons = icons.clone();
    return copy;
  }

  @Override
  protected void execute(int instruction) {
    switch (extended ? instruction >> 4 : 0) {
      case 1 -> bias = instruction;
      case 4 -> iconAddress = instruction & 0x0F;
      case 5 -> {
        power = instruction;
        setContrast((instruction & 0x03) << 4 | (contrast & 0x0F));
      }
      case 6 -> follower = instruction;
      case 7 -> setContrast((contrast & 0x30) | (instruction & 0x0F));
      default -> executeCommon(instruction);
    }
  }

  private void executeCommon(int instruction) {
    if (instruction >> 5 == 1) {
      extended = (instruction & 0x01) != 0;
      doubleHeight = (instruction & 0x0C) == 0x04;
    } else if (instruction >= 0x40 || instruction <= 0x03) {
      iconAddress = -1;
    }
    super.execute(instruction);
  }

  private void setContrast(int level) {
    contrast = level;
    contrastSet = true;
  }

  @Override
  protected void write(int value) {
    if (iconAddress < 0) {
      super.write(value);
    } else {
      icons[iconAddress] = (byte) (value & 0x1F);
      iconAddress = Math.floorMod(iconAddress + (increments() ? 1 : -1), ICONS);
    }
  }

  @Override
  boolean drivesGlass() {
    return displayOn() && hasVoltage();
  }

  boolean hasVoltage() {
    return contrastSet && followerOn();
  }

  /** How many glyphs it has beyond eight is a factory option on its relatives. */
  @Override
  boolean isGlyph(int code) {
    return code < 0x08;
  }

  @Override
  boolean doubleHeight() {
    return doubleHeight;
  }

  /** DH has the place of F. */
  @Override
  public boolean tallFont() {
    return false;
  }

  @Override
  public OptionalInt contrast() {
    return OptionalInt.of(contrast);
  }

  boolean quarterBias() {
    return (bias & 0x08) != 0;
  }

  boolean iconsOn() {
    return (power & 0x08) != 0;
  }

  boolean boosterOn() {
    return (power & 0x04) != 0;
  }

  boolean followerOn() {
    return (follower & 0x08) != 0;
  }

  /** Returns Rab, which picks the follower's gain. */
  int followerRatio() {
    return follower & 0x07;
  }

  int icon(int address) {
    return icons[address];
  }
}
