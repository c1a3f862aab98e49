package dev.lcdkit.text;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcdkit.error.UsageException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class TextTest {
  private static final Glyph HEART = Glyph.ofRows(0, 10, 31, 31, 14, 4, 0).withFallback('*');

  static Stream<Arguments> splits() {
    return Stream.of(
        Arguments.of("a\u0308b", "ä|b"),
        Arguments.of("e\u0302\u0323", "ệ"),
        Arguments.of("👨\u200D👩\u200D👧🇵🇱🇩🇪", "👨\u200D👩\u200D👧|🇵🇱|🇩🇪"),
        Arguments.of("❤\uFE0F", "❤"),
        Arguments.of("がっコー。", "ｶ|ﾞ|ｯ|ｺ|ｰ|｡"),
        Arguments.of("ハ\u309Aﾊﾟヴ", "ﾊ|ﾟ|ﾊ|ﾟ|ｳ|ﾞ"),
        Arguments.of("〒", "〒"),
        Arguments.of("\uFEFFa\u200B\u00AD\0\033\u0085b\u200D", "a|b"),
        Arguments.of("\u0301a", "a"),
        Arguments.of("a\r\nb\r\t\f\b\u2028", "a|\n|b|\r|\t|\f|\n"),
        Arguments.of("\uD83Dx", "\uD83D|x"));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("splits")
  void eachGraphemeTakesOneCell(String written, String cells) {
    Text text = Text.of(written);
    assertThat(IntStream.range(0, text.width()).mapToObj(text::cell).collect(joining("|")))
        .isEqualTo(cells);
  }

  @Test
  void aMegabyteOfMarksIsOneCellAndVoicingMarksAreOneEach() {
    assertThat(Text.of("a" + "\u0301\u0323".repeat(500_000) + "b").width()).isEqualTo(2);
    assertThat(Text.of("ﾞ\u0301".repeat(50_000)).width()).isEqualTo(50_000);
  }

  @Test
  void glyphsSurviveJoiningAndSlicing() {
    Text text = Text.of(Text.of("I ", HEART), " cafe", "\u0301");
    assertThat(text.toString()).isEqualTo("I * café");
    assertThat((Object) text.slice(2, 5))
        .isEqualTo(Text.of(HEART, " c"))
        .hasSameHashCodeAs(Text.of(HEART, " c"))
        .isNotEqualTo(Text.of("* c"));
    assertThat("" + text.length() + text.charAt(2) + text.subSequence(4, 6)).isEqualTo("8*ca");
  }

  @Test
  void cellsOutsideTheTextAreRefused() {
    assertThatThrownBy(() -> Text.of("ab").slice(1, 3))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("2 cells wide");
    assertThatThrownBy(() -> Text.of("ab").cell(Integer.MAX_VALUE))
        .isInstanceOf(UsageException.class);
  }
}
