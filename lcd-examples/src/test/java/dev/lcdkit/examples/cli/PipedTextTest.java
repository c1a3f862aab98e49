package dev.lcdkit.examples.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What other programs write, and where {@code print} puts it. */
class PipedTextTest {
  private static Run pipe(String text, Charset charset, String options) {
    return Run.piping(
        new ByteArrayInputStream(text.getBytes(charset)),
        ("print - --json --set size=8x2 " + options).split(" ", 0));
  }

  /** In the input, ^ is an escape, < a carriage return and / a line feed. */
  @ParameterizedTest
  @CsvSource({
    "100%<^[K5%, '', 5%|",
    "100%<5%^[0K, '', 5%|",
    "100%^[2K^[1G5%, '', 5%|",
    "abcd<xy^[1K, '', '   d|'",
    "12345678^[K, '', 12345678|",
    "12345678<abcdefg^[K, '', abcdefg|",
    "12345678^[K9, '', 12345678|9",
    "a/b/^[K, '', a|b",
    "a/b^[H^[2Jc, '', c|",
    "123456789/b, --clip, 12345678|b",
    "first line/two/, --row 1, |two",
    "a/123456789/, --row 0, 12345678|"
  })
  void erasingClippingAndRowsActAsOnATerminal(String input, String options, String rows) {
    String text = input.replace('^', '\u001B').replace('<', '\r').replace('/', '\n');
    assertThat(String.join("|", pipe(text, UTF_8, options).rows())).isEqualTo(rows);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16LE", "UTF-16BE"})
  void unmarkedUtf16MayStartInAnotherAlphabet(String encoding) {
    assertThat(pipe("Юлия", Charset.forName(encoding), "").rows()).containsExactly("Юлия", "");
  }

  @Test
  void aRowIsReplacedWithoutClearingEvenIfTheFileSaysToClear(@TempDir Path folder)
      throws IOException {
    String file = Files.writeString(folder.resolve("a"), "on-open=clear").toString();
    Run kept = Run.of("print", "--row", "1", "é", "--json", "--config", file);
    assertThat(kept.rows()).containsExactly("", "é");
    // A kept display picks a glyph's slot by its shape, and a cleared one starts at 0.
    Run cleared = Run.of("print", "--row", "1", "é", "--json", "--set", "on-open=clear");
    assertThat(cleared.field("codes").get(16)).isEqualTo("0");
    assertThat(kept.field("codes").get(16)).isNotEqualTo("0");
  }

  @Test
  void aRowOutsideTheDisplayIsRefused() {
    assertThat(Run.of("print", "--row", "2", "a").err()).contains("has rows 0 to 1");
    assertThat(Run.of("print", "--row", "1", "a", "b").status()).isEqualTo(2);
  }

  @Test
  void aStackTraceHoldsNoEscapeFromAFileName() {
    assertThat(Run.of("image", "a\u001B[2J.png", "--verbose").err())
        .contains("\tat dev.lcdkit", "a<U+001B>[2J.png")
        .doesNotContain("\u001B");
  }
}
