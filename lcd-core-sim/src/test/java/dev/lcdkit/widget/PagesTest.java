package dev.lcdkit.widget;

import static dev.lcdkit.sim.junit.ScreenAssert.assertScreen;
import static java.time.Duration.ofMillis;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.Lcd;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.error.UsageException;
import dev.lcdkit.internal.text.encode.BidiText;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.sim.junit.LcdTest;
import dev.lcdkit.text.Text;
import java.time.Duration;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class PagesTest {
  static Stream<Arguments> wraps() {
    return Stream.of(
        Arguments.of("one two three four", "one two|three/four|"),
        Arguments.of("exactly8 exactly8\nnext", "exactly8|exactly8/next|"),
        Arguments.of("a supercalifragile", "a|supercal/ifragile|"),
        Arguments.of("well-known at -12345", "well-|known at/-12345|"),
        Arguments.of("a\r\nb\n\n\n  c\fd\n", "a|b/  c|/d|"),
        Arguments.of("アイウエオカキガ", "ｱｲｳｴｵｶｷ|ｶﾞ"),
        Arguments.of("", "|"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("wraps")
  void textBreaksAtSpacesAndHyphens(String text, String expected) {
    Emulator emulator = Emulator.create(LcdConfig.builder().set("size", "8x2").build());
    Pages pages = Pages.of(text);
    StringJoiner seen = new StringJoiner("/");
    try (CharacterDisplay lcd = Lcd.open(emulator.config(), emulator.backend())) {
      for (int page = 0; page < pages.count(8, 2); page++) {
        lcd.edit(pages.page(page)::draw);
        seen.add(
            emulator.snapshot().rows().stream().map(String::stripTrailing).collect(joining("|")));
      }
    }
    assertThat(seen).hasToString(expected);
  }

  @LcdTest
  void pagesTurnWithTimeAndWrapRound(CharacterDisplay lcd) {
    Pages pages = Pages.of("one\ftwo\fthree").withPageTime(ofMillis(500));
    lcd.edit(frame -> pages.draw(frame, Duration.ofSeconds(2)));
    assertScreen(lcd).hasRows("two");
    lcd.edit(pages.page(-1)::draw);
    assertScreen(lcd).hasRows("three");
    assertThatThrownBy(() -> pages.count(0, 2)).isInstanceOf(UsageException.class);
  }

  @Property(seed = "44780", tries = 300)
  void wrappingLosesNoWordAndOverfillsNoRow(
      @ForAll("prose") String text, @ForAll("small") int columns, @ForAll("small") int rows) {
    List<List<WordWrap.Row>> pages = WordWrap.pages(BidiText.of(text), piece -> 1, columns, rows);
    List<Text> lines =
        pages.stream().flatMap(List::stream).map(row -> Text.of(row.line().toString())).toList();
    assertThat(pages).isNotEmpty().allMatch(page -> page.size() <= rows);
    assertThat(lines).allMatch(line -> line.width() <= columns);
    assertThat(String.join("", lines).replaceAll("\\s", "")).isEqualTo(text.replaceAll("\\s", ""));
  }

  @Provide
  Arbitrary<String> prose() {
    return Arbitraries.strings().withChars("ab -\n\t\fﾞ").ofMaxLength(40);
  }

  @Provide
  Arbitrary<Integer> small() {
    return Arbitraries.integers().between(1, 6);
  }
}
