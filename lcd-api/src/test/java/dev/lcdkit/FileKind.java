package dev.lcdkit;

import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.graphics.Bitmaps;
import dev.lcdkit.text.GlyphSheet;
import dev.lcdkit.text.Rom;
import java.nio.file.Path;
import java.util.function.Consumer;

/**
 * Each kind of file that people save, with its reader and a sample that uses most of the format.
 */
enum FileKind {
  PROPERTIES(
      file -> LcdConfig.loader().file(file).load(),
      """
      # note
      export LCD_SIZE="2004" # C:\\lcd\\
      bus: pcf8574
      i2c.address=39
      i2c.wiring=rs=0, e=2, \\
        d4=4, d5=5, d6=6, d7=7
      pins.data=GPIO5,6,7,8
      row-addresses=0x00,0x40,0x14,0x54
      display.a.onClose=false
      refresh=PT5S
      timing=250 kHz
      trace=C\\:\\\\t.vcd
      """),
  SHEET(
      GlyphSheet::load,
      "// note\n[a]\nfallback: *\n"
          + "#.#.. ..#..\n".repeat(8)
          + "byte b[2][8] = { /* c */\n{B1, 0b10, 0x04, 8, 16, 0, 0},\n{1, 2, 3, 4, 5, 6, 7}};\n"),
  ROM(
      Rom::load,
      "# note\nbaseline: low\n7E: none\n20-7E: ascii\nE0: a b none U+03BC # some\nalias E1: c\n"),
  XBM(
      Bitmaps::load,
      "/* c */\n#define a_width 9\n#define a_height 2\nchar a_bits[] = {\n0x03, 1, 0x04, 0 };\n"),
  PLAIN_PBM(Bitmaps::load, "P1\n# note\n4 2\n1 0 0 1\n0110\n"),
  RAW_PBM(Bitmaps::load, "P4\n# note\n12 4\nabcdefgh");

  final String sample;

  @SuppressWarnings("ImmutableEnumChecker") // The readers hold no state.
  private final Consumer<Path> reader;

  FileKind(Consumer<Path> reader, String sample) {
    this.reader = reader;
    this.sample = sample;
  }

  void read(Path file) {
    reader.accept(file);
  }
}
