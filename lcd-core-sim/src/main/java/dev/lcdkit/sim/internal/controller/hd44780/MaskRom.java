package dev.lcdkit.sim.internal.controller.hd44780;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.lcdkit.sim.internal.chip.Glass;
import dev.lcdkit.text.BuiltInFont;
import dev.lcdkit.text.Glyph;
import dev.lcdkit.text.Rom;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A character ROM as the chip holds it. A00 and A02 come from the emulator's own files, so that a
 * mistake in the driver's tables shows; any other is drawn from the built-in font.
 */
final class MaskRom {
  private static final int ROWS = 11;

  private final int[][] dots = new int[256][ROWS];
  private final String[] characters = new String[256];

  private static final class A00 {
    static final MaskRom ROM = parse("a00.txt");
  }

  private static final class A02 {
    static final MaskRom ROM = parse("a02.txt");
  }

  private MaskRom() {
    Arrays.fill(characters, " ");
  }

  static MaskRom of(Rom rom) {
    if (rom.equals(Rom.A00)) {
      return A00.ROM;
    }
    return rom.equals(Rom.A02) ? A02.ROM : drawn(rom);
  }

  /** Returns one dot row, 0 to 10, of a code; bit 4 is its left dot. */
  int row(int code, int y) {
    return dots[code][y];
  }

  String character(int code) {
    return characters[code];
  }

  private static MaskRom drawn(Rom table) {
    MaskRom rom = new MaskRom();
    Glyph box = Glyph.ofRows(0x1F, 0x11, 0x11, 0x11, 0x11, 0x11, 0x1F, 0);
    for (int code = 0x10; code < 256; code++) {
      String character = table.characterAt(code).orElse(" ");
      if (!character.equals(" ")) {
        rom.characters[code] = character;
        Arrays.setAll(
            rom.dots[code], BuiltInFont.glyphOf(character, table.baseline()).orElse(box)::row);
      }
    }
    return rom;
  }

  private static MaskRom parse(String resource) {
    MaskRom rom = new MaskRom();
    List<Integer> band = new ArrayList<>();
    int y = 0;
    for (String line : lines(resource)) {
      String[] fields = line.split(" +", 0);
      if (line.contains("=")) {
        band.clear();
        y = 0;
        for (String field : fields) {
          int code = Integer.parseInt(field.substring(0, 2), 16);
          band.add(code);
          rom.characters[code] =
              field.endsWith("-")
                  ? " "
                  : Character.toString(Integer.parseInt(field.substring(3), 16));
        }
      } else {
        for (int i = 0; i < fields.length; i++) {
          rom.addRow(
              band.get(i), y, Integer.parseInt(fields[i].replace('.', '0').replace('#', '1'), 2));
        }
        y++;
      }
    }
    return rom;
  }

  private void addRow(int code, int y, int row) {
    dots[code][y] = row;
    if (row != 0 && characters[code].equals(" ")) {
      characters[code] = Glass.UNKNOWN;
    }
  }

  private static List<String> lines(String resource) {
    try (InputStream in = requireNonNull(MaskRom.class.getResourceAsStream(resource), resource)) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.isEmpty() && !line.startsWith(";"))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
