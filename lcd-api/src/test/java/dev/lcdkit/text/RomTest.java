package dev.lcdkit.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcdkit.Logged;
import dev.lcdkit.error.FileException;
import dev.lcdkit.error.UsageException;
import dev.lcdkit.internal.text.unicode.Bundled;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RomTest {
  @TempDir Path folder;

  private Rom load(String table, Charset charset) throws IOException {
    return Rom.load(Files.writeString(folder.resolve("rom.txt"), table, charset));
  }

  @Test
  void bundledTablesFollowTheirCharts() {
    assertThat(shown(Rom.A00, 0x5C, 0x7E, 0x7F, 0xB1, 0xDF, 0xF4, 0xFF)).isEqualTo("¥→←ｱ°Ω█");
    assertThat(shown(Rom.A02, 0x10, 0x5C, 0x7E, 0x80, 0xAD, 0xE9, 0xFF)).isEqualTo("▶\\~БЯéÿ");
    assertThat(shown(Rom.EUROPEAN, 0x10, 0x82, 0xB2, 0xDF, 0xFD)).isEqualTo("±é°α━");
    assertThat(shown(Rom.CYRILLIC, 0x5C, 0xA0, 0xC7, 0xE6, 0xFF)).isEqualTo("¢Бящ█");
    assertThat(Rom.A00.characterAt(0x00)).isEmpty();
    assertThat(Rom.A00.characterAt(0xFE)).isEmpty();
    assertThat(Rom.A00.baseline()).isEqualTo(Baseline.HIGH);
    assertThat(Rom.A02.baseline()).isEqualTo(Baseline.LOW);
    assertThatThrownBy(() -> Rom.A00.characterAt(256)).isInstanceOf(UsageException.class);
  }

  @Test
  void noneSkipsACodeWhereverItStandsAndCommentsMayEndALine() throws IOException {
    Rom rom = load("7E: none\n20-7E: ascii # most\nE0: α # alpha\nE8: β // b", UTF_8);
    assertThat(IntStream.of(0x7E, 0xE1, 0xE9).mapToObj(rom::characterAt))
        .allMatch(character -> character.isEmpty());
    assertThat(shown(rom, 0x7D, 0xE0, 0xE8)).isEqualTo("}αβ");
  }

  @ParameterizedTest
  @CsvSource({"E0: α # a, are taken as characters", "E0: α \u00A0 β, write U+00A0 in its place"})
  void aDoubtfulRunIsWarnedOf(String run, String advice) throws IOException {
    Path file = Files.writeString(folder.resolve("rom.txt"), "20-7E: ascii\n" + run);
    assertThat(Logged.by(() -> Rom.load(file)))
        .singleElement()
        .asString()
        .contains("line 2", advice);
  }

  private static String shown(Rom rom, int... codes) {
    return IntStream.of(codes)
        .mapToObj(code -> rom.characterAt(code).orElseThrow())
        .collect(joining());
  }

  @Test
  void theShortcutForAsciiAgreesWithEveryTable() {
    for (Rom rom : List.of(Rom.A00, Rom.A02, Rom.EUROPEAN, Rom.CYRILLIC)) {
      RomTable table =
          RomFile.parse(
              Bundled.read(Rom.class, "rom/" + rom + ".txt"), rom.name(), RomFile.Origin.USER);
      table
          .characters()
          .forEach((code, shown) -> assertThat(rom.characterAt(code)).hasValue(shown));
      table.codes().forEach((shown, code) -> assertThat(rom.codeOf(shown)).hasValue(code));
      assertThat(table.characters().keySet())
          .containsAll(IntStream.rangeClosed(' ', 'z').boxed().toList());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE"})
  void aUsersTableIsReadHoweverItWasSaved(String charset) throws IOException {
    String table =
        "# mine\r\nBaseline = LOW\r\n20-7E: ASCII \r\n41: none Ж\r\n\r\n0xa0:\tz\u0307 none u+20ac\r\nalias A0: ž\r\n";
    Rom rom = load(table, Charset.forName(charset));
    assertThat(shown(rom, 0x42, 0x43, 0xA0, 0xA2)).isEqualTo("ЖCż€");
    assertThat(rom.codeOf("A")).isEmpty();
    assertThat(rom.codeOf("ž")).hasValue(0xA0);
    assertThat(rom.baseline()).isEqualTo(Baseline.LOW);
    assertThat(rom)
        .isEqualTo(load(table, UTF_8))
        .hasSameHashCodeAs(load(table, UTF_8))
        .isNotEqualTo(load("20-7E: ascii", UTF_8));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          A0 x          | cannot read 'A0 x'
          A0:           | cannot read
          100: x        | cannot read
          05: x         | belong to CGRAM
          FE: a b c     | run past code FF
          A0: ab        | is not one cell's character
          A0: U+000A    | is not one cell's character
          80: y         | code 80 is listed twice
          20-80: ascii  | within 20-7E
          baseline: lwo | Did you mean 'low'?
          """)
  void mistakesAreReportedByLine(String line, String message) {
    assertThatThrownBy(() -> load("20-7E: ascii\n80: x\n" + line, UTF_8))
        .isInstanceOf(FileException.class)
        .hasMessageContainingAll("rom.txt' line 3", message);
  }

  @Test
  void aTableNeedsTheSpaceAndTheReplacementMark() {
    assertThatThrownBy(() -> load("41: A", UTF_8)).hasMessageContaining("needs a space at code 20");
  }
}
