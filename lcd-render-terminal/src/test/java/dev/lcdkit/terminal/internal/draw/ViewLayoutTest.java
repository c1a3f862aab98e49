package dev.lcdkit.terminal.internal.draw;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.GraphicDisplay;
import dev.lcdkit.Lcd;
import dev.lcdkit.config.BacklightColor;
import dev.lcdkit.config.BusType;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.Size;
import dev.lcdkit.graphics.Ink;
import dev.lcdkit.screen.CursorStyle;
import dev.lcdkit.screen.Direction;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.sim.Snapshot;
import dev.lcdkit.sim.junit.LcdTest;
import dev.lcdkit.sim.state.Violation;
import dev.lcdkit.terminal.internal.draw.ViewState.Inspected;
import dev.lcdkit.terminal.internal.draw.ViewState.KeyHint;
import dev.lcdkit.terminal.internal.draw.ViewState.ModuleView;
import dev.lcdkit.text.Glyph;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ViewLayoutTest {
  private static final Set<GlassStyle> ALL = EnumSet.allOf(GlassStyle.class);

  private static ViewState view(Emulator emulator, String status, Optional<Inspected> inspected) {
    return new ViewState(
        List.of(new ModuleView(emulator.snapshot(), status)),
        ALL,
        inspected,
        List.of(new KeyHint("q", "quit")),
        status,
        Optional.of(status).filter(typed -> !typed.isEmpty()));
  }

  private static Optional<Inspected> inspecting(Emulator emulator) {
    return Optional.of(new Inspected(emulator.snapshot(), 0, emulator.recentTransfers()));
  }

  private static TextGrid inspector(Emulator emulator, int width, int height) {
    return ViewLayout.live(view(emulator, "", inspecting(emulator)), width, height);
  }

  private static List<String> lines(TextGrid grid) {
    List<String> lines = new ArrayList<>();
    for (int row = 0; row < grid.height(); row++) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < grid.width(); column++) {
        line.append(grid.symbolAt(column, row));
      }
      lines.add(line.toString().stripTrailing());
    }
    return lines;
  }

  private static String text(TextGrid grid) {
    return String.join("\n", lines(grid));
  }

  private static Pen penOf(TextGrid grid, String word) {
    List<String> lines = lines(grid);
    String line = lines.stream().filter(each -> each.contains(word)).findFirst().orElseThrow();
    return grid.penAt(line.indexOf(word), lines.indexOf(line));
  }

  private static Emulator module(String size) {
    return Emulator.create(LcdConfig.builder().set("size", size).build());
  }

  @ParameterizedTest
  @CsvSource({
    "16x2, 80, 23, BRAILLE, BOARD",
    "20x4, 80, 23, BRAILLE, BOARD",
    "24x2, 80, 23, BRAILLE, BEZEL",
    "128x64, 80, 23, BRAILLE, BOARD",
    "8x2, 80, 23, HALF_BLOCK, BOARD",
    "40x4, 80, 23, TEXT, BOARD",
    "16x2, 99, 11, HALF_BLOCK, BEZEL",
    "16x2, 98, 11, BRAILLE, BOARD",
    "20x4, 160, 49, HALF_BLOCK, BOARD",
    "128x64, 160, 49, HALF_BLOCK, BOARD",
    "40x4, 160, 49, BRAILLE, BOARD",
    "16x2, 20, 4, TEXT, BEZEL",
    "16x2, 5, 1, TEXT, NONE"
  })
  void theLargestDrawingThatFitsIsTaken(
      String size, int width, int height, GlassStyle style, Border border) {
    ModuleLayout fit =
        ModuleLayout.stack(List.of(module(size).snapshot()), ALL, width, height).get(0);

    assertThat(List.of(fit.style(), fit.border())).containsExactly(style, border);
  }

  @Test
  void twoModulesKeepTheirDotsIn80By24() {
    List<Snapshot> modules = List.of(module("16x2").snapshot(), module("20x4").snapshot());

    assertThat(ModuleLayout.stack(modules, ALL, 80, 23))
        .allMatch(fit -> fit.style() == GlassStyle.BRAILLE);
  }

  @ParameterizedTest
  @EnumSource(Size.class)
  void anyTerminalGetsAPageOfItsOwnSize(Size size) {
    Emulator emulator = module(size.toString());
    for (int width : new int[] {0, 1, 7, 45, 150}) {
      for (int height : new int[] {0, 1, 3, 12, 40}) {
        TextGrid page =
            ViewLayout.live(view(emulator, "status", inspecting(emulator)), width, height);
        assertThat(List.of(page.width(), page.height())).containsExactly(width, height);
      }
    }
  }

  @LcdTest("size=8x2")
  void dotsAreDrawnWithGapsBetweenTheCells(CharacterDisplay lcd, Emulator emulator) {
    lcd.setLine(0, "LT");
    lcd.setLine(1, Glyph.ofRows(0x10, 0, 0, 0, 0, 0, 0, 0x01));

    TextGrid halfBlocks = GlassStyle.HALF_BLOCK.draw(emulator.snapshot());

    assertThat(lines(halfBlocks))
        .containsExactly(
            "█     ▀▀█▀▀", "█       █", "█       █", "▀▀▀▀▀   ▀", "", "▀", "", "", "    ▄");
    assertThat(halfBlocks.penAt(4, 0)).as("unlit").isEqualTo(new Pen(232, 112));
    assertThat(halfBlocks.penAt(5, 0)).as("gap").isEqualTo(new Pen(232, 148));
    assertThat(lines(GlassStyle.BRAILLE.draw(emulator.snapshot())))
        .containsExactly("⡇  ⠉⡏⠁", "⠧⠤⠄ ⠇", "⠂", "", "  ⠁");
  }

  @ParameterizedTest
  @CsvSource({"GREEN, 148, 65", "BLUE, 27, 18", "AMBER, 220, 95"})
  void theGlassHasTheBacklightsColourUntilThatIsOff(BacklightColor color, int on, int off) {
    CharacterDisplay lcd =
        Lcd.open(LcdConfig.builder().backend("sim").bus(BusType.PCF8574).simColor(color).build());
    assertThat(GlassStyle.TEXT.draw(Emulator.of(lcd).snapshot()).penAt(0, 0).background())
        .isEqualTo(on);

    lcd.setBacklightOn(false);
    assertThat(GlassStyle.TEXT.draw(Emulator.of(lcd).snapshot()).penAt(0, 0).background())
        .isEqualTo(off);
  }

  @ParameterizedTest
  @CsvSource({"red, 203", "green, 83", "blue, 63"})
  void aColouredBacklightTakesTheTerminalsNearest(String color, int ground) {
    LcdConfig config =
        LcdConfig.builder()
            .backend("sim")
            .module("grove-rgb-v5")
            .set("backlight.color", color)
            .build();
    assertThat(GlassShades.of(Emulator.of(Lcd.open(config)).snapshot()).ground()).isEqualTo(ground);
  }

  @LcdTest("sim.oscillator=250")
  void textShowsTheCursorAndItsBlink(CharacterDisplay lcd, Emulator emulator) {
    lcd.moveTo(2, 1);
    lcd.setCursorStyle(CursorStyle.UNDERLINE_AND_BLINK);
    Snapshot now = emulator.snapshot();

    assertThat(GlassStyle.TEXT.draw(now.at(0)).penAt(2, 1).mark()).isEqualTo(Pen.Mark.REVERSE);
    assertThat(GlassStyle.TEXT.draw(now.at(409_600_000)).penAt(2, 1).mark())
        .isEqualTo(Pen.Mark.UNDERLINE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a00", "a02"})
  void noCodeAndNoStatusBecomesAnEscapeOrAWideCharacter(String rom) {
    CharacterDisplay lcd =
        Lcd.open(LcdConfig.builder().backend("sim").size(Size.CHAR_40X2).set("rom", rom).build());
    Emulator emulator = Emulator.of(lcd);
    for (int first = 0; first < 256; first += 64) {
      lcd.home();
      lcd.printCodes(IntStream.range(first, first + 64).toArray());
      ViewState view = view(emulator, "a\033[2J\u009b\u202e\n😀円", inspecting(emulator));

      assertThat(text(ViewLayout.live(view, 80, 60)))
          .contains("a▒[2J▒▒▒▒▒")
          .doesNotContainPattern("[\\p{C}\\p{M}\\p{IsHan}⏫⏬&&[^\\n]]");
    }
  }

  @LcdTest
  void theInspectorShowsMemoryRegistersAndTheBus(CharacterDisplay lcd, Emulator emulator) {
    lcd.defineGlyph(1, Glyph.ofRows(31, 31, 31, 31, 0, 0, 0, 0));
    lcd.setLine(1, "Hi");

    TextGrid page = inspector(emulator, 80, 24);

    assertThat(text(page))
        .contains("address 0x42 DDRAM  shift 0  4-bit  2 lines  5x8")
        .contains("display on  cursor off  blink off  increment  autoscroll off")
        .contains("40 48692020 20202020", "08 ⣿⣿⡇", "Set DDRAM address 0x40", "Violations none");
    assertThat(penOf(page, "2020 ").background()).as("on the glass").isEqualTo(148);
  }

  @LcdTest
  void theMarkedWindowMovesWithTheShift(CharacterDisplay lcd, Emulator emulator) {
    lcd.setLine(0, "AB");
    lcd.shiftDisplay(Direction.LEFT);

    TextGrid page = inspector(emulator, 160, 50);

    assertThat(penOf(page, "41422020").background()).isEqualTo(Pen.DEFAULT);
    assertThat(penOf(page, "422020").background()).isEqualTo(148);
  }

  @LcdTest(expectViolations = Violation.Kind.BUSY)
  void aViolationIsCountedAndSpelledOutInFull(CharacterDisplay lcd, Emulator emulator) {
    emulator.faults().slowOscillator(20);
    lcd.setLine(0, "Fast");
    List<Violation> violations = emulator.snapshot().violations();

    assertThat(text(inspector(emulator, 80, 24)).replaceAll("\\s+", " "))
        .contains(violations.get(violations.size() - 1).message(), "(lost: busy)")
        .endsWith("q quit " + violations.size() + " violations");
  }

  @LcdTest("size=128x64")
  void aGraphicModuleKeepsItsDotsAboveTheInspector(GraphicDisplay display, Emulator emulator) {
    display.draw(canvas -> canvas.fillRectangle(120, 56, 8, 8, Ink.LIT));
    display.setStartLine(8);

    assertThat(text(inspector(emulator, 80, 24)))
        .contains("⣿⣿⣿⣿", "Right on  page 7 column 0  start 8", "right");
  }

  @LcdTest("module=aqm0802")
  void theInspectorShowsAnSt7032sVoltage(Emulator emulator, CharacterDisplay lcd) {
    lcd.setContrast(40);

    assertThat(text(inspector(emulator, 80, 24)))
        .contains("IS=0  contrast 40  bias 1/5  booster on  follower 4", "Contrast low bits 8");
  }
}
