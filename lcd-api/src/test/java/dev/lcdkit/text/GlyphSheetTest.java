package dev.lcdkit.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcdkit.Logged;
import dev.lcdkit.error.FileException;
import dev.lcdkit.error.UsageException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class GlyphSheetTest {
  private static final String BAR = "#....\n".repeat(8);
  private static final Glyph LEFT = Glyph.of(BAR);
  private static final Glyph RIGHT = Glyph.of("....#\n".repeat(8));

  @Test
  void readsNamedGlyphsFromAFileSavedOnWindows(@TempDir Path folder) throws IOException {
    String text =
        "// icons\n# by me\n[Bar]\nFallback = |\n\n"
            + BAR
            + "[gap]\nfallback: space\n"
            + ".....\n".repeat(7);
    GlyphSheet sheet =
        GlyphSheet.load(
            Files.writeString(
                folder.resolve("icons.txt"), text.replace("\n", " \r\n"), StandardCharsets.UTF_16));
    assertThat(sheet.names()).containsExactly("bar", "gap");
    assertThat((Object) sheet.glyph("BAR")).isEqualTo(LEFT).hasToString("|");
    assertThat((Object) sheet.glyph("gap")).isEqualTo(Glyph.ofRows(new int[8]));
  }

  @Test
  void cutsSpritesIntoCellsAndFramesWithSpacesForEmptyCells() {
    String first = "#.... ....#\n".repeat(8) + "..... #....\n".repeat(8);
    GlyphSheet sheet = GlyphSheet.parse("[gate]\n" + first + "\n\n" + "....#.....\n".repeat(16));
    Sprite gate = sheet.sprite("gate");
    assertThat(List.of(gate.columns(), gate.rows(), gate.frameCount())).containsExactly(2, 2, 2);
    assertThat(gate.frame(0)).containsExactly(Text.of(LEFT, RIGHT), Text.of(" ", LEFT));
    assertThat(gate.frame(3)).containsExactly(Text.of(RIGHT, " "), Text.of(RIGHT, " "));
    assertThatThrownBy(() -> sheet.glyph("gate")).hasMessageContaining("sprite()");
    assertThatThrownBy(() -> sheet.sprite("gaet")).hasMessageContaining("Did you mean 'gate'?");
  }

  static Stream<Arguments> mistakes() {
    return Stream.of(
        Arguments.of(BAR, "line 1: expected a one-word name"),
        Arguments.of("[a]\n" + BAR + "[b c]", "line 10: expected a one-word name"),
        Arguments.of("[a]\n.....\n#.x..", "line 3: '#.x..' is not a row of dots"),
        Arguments.of("[a]\n....", "line 2: this row has 4 dots"),
        Arguments.of(
            "[a]\n.....\n..... .....", "line 3: this row has 10 dots, but the first of 'a' has 5"),
        Arguments.of("[a]\n" + BAR + ".....", "line 2: this frame is 9 dots high"),
        Arguments.of("[a]\n" + BAR + "\n" + BAR + BAR, "line 11: this frame is 16 dots high, but"),
        Arguments.of("[a]\n" + BAR + "[A]", "line 10: 'a' is already"),
        Arguments.of("[a]\n[b]\n" + BAR, "line 1: 'a' has no dots"),
        Arguments.of("[a]\nfallback: <3", "line 2: a fallback is one character"),
        Arguments.of("// nothing", "holds no glyphs"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("mistakes")
  void mistakesAreReportedByLine(String sheet, String message) {
    assertThatThrownBy(() -> GlyphSheet.parse(sheet))
        .isInstanceOf(FileException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aRowThatReadsAsACommentIsWarnedOf() {
    assertThat(Logged.by(() -> GlyphSheet.parse("[a]\n# _ _ _ #\n# by me\n# ----\n" + BAR)))
        .singleElement()
        .asString()
        .contains("line 2: '# _ _ _ #' is taken as a comment");
  }

  @Test
  void aMissingResourceIsNamed() {
    assertThatThrownBy(() -> GlyphSheet.load(GlyphSheetTest.class, "absent.txt"))
        .isInstanceOf(FileException.class)
        .hasMessageContaining("'absent.txt' beside dev.lcdkit.text.GlyphSheetTest");
  }

  @Test
  void aSpriteBuiltInCodeMustBeRectangular() {
    assertThatThrownBy(() -> Sprite.of(List.of(List.of("ab"), List.of("abc"))))
        .hasMessageContaining("Frame 1 of the sprite is not 2x1");
    assertThatThrownBy(() -> Sprite.of(List.of())).isInstanceOf(UsageException.class);
  }
}
