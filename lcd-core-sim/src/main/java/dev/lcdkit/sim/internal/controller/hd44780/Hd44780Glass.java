package dev.lcdkit.sim.internal.controller.hd44780;

import dev.lcdkit.config.FontSize;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.Size;
import dev.lcdkit.sim.internal.chip.Glass;
import dev.lcdkit.sim.internal.description.ChipState;
import dev.lcdkit.text.Rom;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Character cells on a controller's common and segment lines. It knows how the glass is bonded and
 * nothing of the driver's address tables.
 */
final class Hd44780Glass implements Glass {
  static final int WIDTH = 5;
  private static final int SOLID = 0x1F;
  private static final int NO_ADDRESS = -1;
  private static final int SEMI_VOICED_MARK = 0xDF;

  private final LcdConfig config;
  private final List<Hd44780Core> chips;
  private final long blinkNanos;
  private final Supplier<MaskRom> rom;

  /** A cell's place: its chip, its bank of commons (0 or 1) and its group of five segments. */
  private record Bond(int chip, int line, int position) {}

  Hd44780Glass(LcdConfig config, List<ChipState> chips, Supplier<MaskRom> rom) {
    this.config = config;
    this.chips = chips.stream().map(Hd44780Core.class::cast).toList();
    this.blinkNanos = this.chips.get(0).blinkNanos;
    this.rom = rom;
  }

  /** Tells whether the glass uses the second bank of commons. */
  static boolean hasTwoLines(LcdConfig config) {
    return config.rowAddresses().isEmpty()
        ? config.size().rows() > 1 || config.size() == Size.CHAR_16X1
        : config.rowAddresses().size() > 1;
  }

  private Bond bond(int column, int row) {
    Size size = config.size();
    List<Integer> custom = config.rowAddresses();
    boolean halves = size.rows() == 1 && hasTwoLines(config);
    int length = halves ? size.columns() / 2 : size.columns();
    int piece = halves ? column / length : row;
    if (custom.size() == 1) {
      return new Bond(0, 0, custom.get(0) + column);
    } else if (!custom.isEmpty()) {
      return new Bond(0, custom.get(piece) >> 6, (custom.get(piece) & 0x3F) + column % length);
    } else if (size == Size.CHAR_40X4) {
      return new Bond(row / 2, row % 2, column);
    }
    // A third and a fourth row are the far ends of the first and the second.
    return new Bond(0, piece % 2, piece / 2 * length + column % length);
  }

  private int addressAt(Bond bond) {
    Hd44780Core chip = chips.get(bond.chip());
    if (chip.twoLines()) {
      return bond.line() * 0x40 + (bond.position() + chip.shift()) % 40;
    }
    return bond.line() == 0 ? (bond.position() + chip.shift()) % 80 : NO_ADDRESS;
  }

  @Override
  public int code(int column, int row) {
    Bond bond = bond(column, row);
    int address = addressAt(bond);
    return address == NO_ADDRESS ? ' ' : chips.get(bond.chip()).ddram(address);
  }

  @Override
  public boolean shows(int chip, int address) {
    for (int row = 0; row < config.size().rows(); row++) {
      for (int column = 0; column < config.size().columns(); column++) {
        Bond bond = bond(column, row);
        if (bond.chip() == chip && addressAt(bond) == address) {
          return true;
        }
      }
    }
    return false;
  }

  @Override
  public boolean hasCursor(int column, int row) {
    Bond bond = bond(column, row);
    Hd44780Core chip = chips.get(bond.chip());
    return chip.drivesGlass()
        && (chip.cursorOn() || chip.blinkOn())
        && addressAt(bond) == chip.address();
  }

  @Override
  public OptionalLong nextBlink(long time) {
    return chips.stream().anyMatch(chip -> chip.drivesGlass() && chip.blinkOn())
        ? OptionalLong.of((time / blinkNanos + 1) * blinkNanos)
        : OptionalLong.empty();
  }

  static int cellHeight(LcdConfig config) {
    return config.font() == FontSize.DOTS_5X10 ? 11 : 8;
  }

  @Override
  public boolean[][] dots(long time) {
    int height = cellHeight(config);
    boolean[][] dots = new boolean[height * config.size().rows()][WIDTH * config.size().columns()];
    for (int y = 0; y < dots.length; y++) {
      for (int column = 0; column < config.size().columns(); column++) {
        int row = dotRow(bond(column, y / height), y % height, time);
        for (int x = 0; x < WIDTH; x++) {
          dots[y][column * WIDTH + x] = (row & 0x10 >> x) != 0;
        }
      }
    }
    return dots;
  }

  private int dotRow(Bond bond, int y, long time) {
    Hd44780Core chip = chips.get(bond.chip());
    if (!chip.drivesGlass()) {
      return showsBlocks(bond) ? SOLID : 0;
    }
    return chip.doubleHeight()
        ? scanned(new Bond(bond.chip(), 0, bond.position()), (8 * bond.line() + y) / 2, time)
        : scanned(bond, y, time);
  }

  private int scanned(Bond bond, int y, long time) {
    Hd44780Core chip = chips.get(bond.chip());
    int height = chip.tallFont() ? 11 : 8;
    if (!chip.twoLines() && bond.line() == 1) {
      // Commons 9-11 carry the bottom of a tall first line.
      return scanned(new Bond(bond.chip(), 0, bond.position()), y + 8, time);
    } else if (y >= height) {
      return 0;
    }
    int address = addressAt(bond);
    boolean blinking = chip.blinkOn() && time / blinkNanos % 2 == 0;
    if (address == chip.address() && (blinking || (chip.cursorOn() && y == height - 1))) {
      return SOLID;
    }
    return pattern(chip, chip.ddram(address), y);
  }

  /** Contrast that suits two lines darkens the one line that a chip scans after power-on. */
  private boolean showsBlocks(Bond bond) {
    return chips.get(bond.chip()).showsBlocks() && bond.line() == 0 && hasTwoLines(config);
  }

  private int pattern(Hd44780Core chip, int code, int y) {
    if (!chip.isGlyph(code)) {
      return rom.get().row(code, y);
    }
    return chip.cgram(chip.tallFont() ? (code >> 1 & 3) * 16 + y : (code & 7) * 8 + y) & SOLID;
  }

  @Override
  public String read(int column, int row) {
    Bond bond = bond(column, row);
    Hd44780Core chip = chips.get(bond.chip());
    if (!chip.drivesGlass()) {
      return showsBlocks(bond) ? "█" : " ";
    }
    int code = code(column, row);
    if (chip.isGlyph(code)) {
      return Glass.readDots(
          IntStream.range(0, 8).map(y -> pattern(chip, code, y)).toArray(),
          config.rom().baseline());
    }
    boolean afterHaToHo =
        column > 0 && code(column - 1, row) >= 0xCA && code(column - 1, row) <= 0xCE;
    if (code == SEMI_VOICED_MARK && config.rom().equals(Rom.A00) && !afterHaToHo) {
      return "°";
    }
    return rom.get().character(code);
  }
}
