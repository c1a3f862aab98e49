package dev.lcdkit.driver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.screen.Align;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.sim.Snapshot;
import dev.lcdkit.sim.state.Hd44780State;
import dev.lcdkit.text.Baseline;
import dev.lcdkit.text.BuiltInFont;
import dev.lcdkit.text.Glyph;
import dev.lcdkit.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Watches the glass after every byte while arbitrary text and glyphs come and go. */
class GlyphChurnPropertyTest {
  private static final int[] ODD = {
    0, 1, 8, 9, 10, 12, 13, 0x1B, 0x7F, 0x85, 0x301, 0x323, 0x200D, 0x202E, 0xFE0F, 0xFEFF, 0xD800,
    0xDC00, 0x1F468, 0x1F1F5, 0x30AC, 0x10FFFF
  };

  @Property(seed = "4", tries = 60)
  void noCellEverShowsAGlyphThatWasNotMeantForIt(@ForAll long seed) {
    Random random = new Random(seed);
    boolean tall = random.nextBoolean();
    Emulator emulator =
        Emulator.create(
            Setups.config(
                tall ? "size=8x1" : "size=8x2",
                tall ? "font=5x10" : "font=5x8",
                "bus=" + Setups.BUSES.get(random.nextInt(3))));
    CharacterDisplay lcd = Setups.open(emulator);
    List<Snapshot> during = new ArrayList<>();
    emulator.onChange(() -> during.add(emulator.snapshot()));
    for (int frame = 0; frame < 15; frame++) {
      Snapshot before = emulator.snapshot();
      during.clear();
      List<Text> rows =
          IntStream.range(0, lcd.rows())
              .mapToObj(unused -> mixture(random, lcd.columns()))
              .toList();
      lcd.draw(
          each -> IntStream.range(0, rows.size()).forEach(row -> each.setLine(row, rows.get(row))));
      Snapshot after = emulator.snapshot();
      for (int cell = 0; cell < lcd.rows() * lcd.columns(); cell++) {
        int column = cell % lcd.columns();
        int row = cell / lcd.columns();
        checkCell(before, during, after, column, row, rows.get(row).cell(column));
      }
      long distinct =
          rows.stream()
              .flatMap(row -> IntStream.range(0, row.width()).mapToObj(row::cell))
              .distinct()
              .count();
      assertThat(lcd.degraded().isEmpty())
          .as("degrades only past the last slot")
          .isEqualTo(distinct <= (tall ? 4 : 8));
    }
    assertThat(emulator.snapshot().violations()).isEmpty();
  }

  private static void checkCell(
      Snapshot before,
      List<Snapshot> during,
      Snapshot after,
      int column,
      int row,
      CharSequence wanted) {
    if (after.codes().get(row).get(column) < 16) {
      Glyph glyph =
          wanted instanceof Glyph own
              ? own
              : BuiltInFont.glyphOf(wanted.toString(), Baseline.HIGH).orElseThrow();
      assertThat(glyphAt(after, column, row)).isEqualTo(glyph);
    }
    for (Snapshot moment : during) {
      Glyph shown = glyphAt(moment, column, row);
      if (shown != null && !shown.equals(glyphAt(before, column, row))) {
        assertThat(shown).isEqualTo(glyphAt(after, column, row));
      }
    }
  }

  /** Reads the chip's memory directly; null for a character of the ROM. */
  private static Glyph glyphAt(Snapshot screen, int column, int row) {
    Hd44780State chip = screen.hd44780(0);
    int code = chip.ddram(row * 0x40 + column);
    return code >= 16
        ? null
        : Glyph.ofRows(IntStream.range(0, 8).map(y -> chip.cgram(code * 8 + y)).toArray());
  }

  private static Text mixture(Random random, int width) {
    int variety = 1 + random.nextInt(7);
    int first = random.nextInt(6);
    return Text.of(
        IntStream.range(0, width)
            .mapToObj(unused -> first + random.nextInt(variety))
            .map(
                pick ->
                    random.nextBoolean()
                        ? Setups.glyph(pick)
                        : "ąćęłńśźżĄĆĘŁ".substring(pick, pick + 1))
            .toArray(CharSequence[]::new));
  }

  @Property(seed = "5", tries = 100)
  void noStringBecomesAnInstructionOrAnUnloadedGlyph(@ForAll long seed) {
    Random random = new Random(seed);
    Emulator emulator =
        Emulator.create(
            Setups.config(
                "rom=" + List.of("a00", "a02", "european", "cyrillic").get(random.nextInt(4))));
    CharacterDisplay lcd = Setups.open(emulator);
    List<Integer> instructions = Setups.instructions(emulator);
    for (int i = 0; i < 10; i++) {
      StringBuilder text = new StringBuilder();
      for (int length = random.nextInt(40); length > 0; length--) {
        text.appendCodePoint(
            switch (random.nextInt(4)) {
              case 0 -> ODD[random.nextInt(ODD.length)];
              case 1 -> random.nextInt(0x110000);
              default -> random.nextInt(0x500);
            });
      }
      lcd.print(text);
      lcd.setLine(random.nextInt(2), text, List.of(Align.values()).get(random.nextInt(3)));
      assertThat(String.join("", emulator.snapshot().rows()))
          .doesNotContain("▒")
          .doesNotContainPattern("\\p{Cc}");
    }
    assertThat(instructions).as("only addresses").allMatch(instruction -> instruction >= 0x40);
    assertThat(emulator.snapshot().violations()).isEmpty();
  }
}
