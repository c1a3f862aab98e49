package dev.lcdkit.text;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdkit.internal.text.unicode.LookAlikes;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BuiltInFontTest {
  private static Stream<String> range(int first, int last) {
    return IntStream.rangeClosed(first, last)
        .filter(Character::isDefined)
        .mapToObj(Character::toString);
  }

  @Test
  void coversThePromisedScriptsAndEveryRom() {
    Stream<String> scripts =
        Stream.of(
                range(' ', '~'),
                range('¡', '¬'),
                range('®', 'ſ'),
                range('Ạ', 'ỹ'),
                range('Ύ', 'ώ'),
                range('А', 'я'),
                range('｡', 'ﾟ'),
                range('←', '↙'),
                Stream.of("ƠơƯưЁёҐґЄєІіЇїΆΈΉΊΌ€█".split("")))
            .flatMap(script -> script);
    Stream<String> roms =
        Stream.of(Rom.A02, Rom.EUROPEAN, Rom.CYRILLIC)
            .flatMap(
                rom ->
                    IntStream.range(0, 256)
                        .boxed()
                        .flatMap(code -> rom.characterAt(code).stream()));
    assertThat(new HashSet<>(BuiltInFont.characters()))
        .containsAll(Stream.concat(scripts, roms).toList());
  }

  @ParameterizedTest
  @EnumSource(Baseline.class)
  void everyCharacterHasItsOwnDotsUnlessItIsALookAlike(Baseline baseline) {
    List<String> clashes =
        BuiltInFont.characters().stream()
            .filter(
                character -> !LookAlikes.of(character).get(0).equals(readBack(character, baseline)))
            .toList();
    // The same stroke as '-', and on the low baseline as '_'.
    assertThat(clashes).isSubsetOf("ｰ", "▁");
  }

  @ParameterizedTest
  @EnumSource(Baseline.class)
  void latinTextReadsBackExactly(Baseline baseline) {
    String text = "Zażółć ŻÓŁĆ 21°C Tiếng Việt Đường €\\~";
    assertThat(
            Stream.of(text.split(""))
                .map(character -> readBack(character, baseline))
                .collect(joining()))
        .isEqualTo(text);
  }

  private static String readBack(String character, Baseline baseline) {
    return BuiltInFont.glyphOf(character, baseline)
        .flatMap(glyph -> BuiltInFont.characterOf(glyph, baseline))
        .orElseThrow();
  }

  @Test
  void accentedLettersStandWhereTheRomsOwnDo() {
    assertThat(BuiltInFont.glyphOf("ä", Baseline.HIGH))
        .hasValue(Glyph.ofRows(0x0A, 0x00, 0x0E, 0x01, 0x0F, 0x11, 0x0F, 0x00));
    assertThat(BuiltInFont.glyphOf("ä", Baseline.LOW))
        .hasValue(Glyph.ofRows(0x00, 0x0A, 0x00, 0x0E, 0x01, 0x0F, 0x11, 0x0F));
    assertThat(BuiltInFont.glyphOf("e\u0301", Baseline.LOW))
        .hasValue(Glyph.ofRows(0x02, 0x04, 0x00, 0x0E, 0x11, 0x1F, 0x10, 0x0E));
  }

  @Test
  void lookAlikesShareAGlyphAndOthersHaveNone() {
    assertThat(BuiltInFont.glyphOf("А", Baseline.HIGH))
        .hasValue(Glyph.ofRows(0x0E, 0x11, 0x11, 0x11, 0x1F, 0x11, 0x11));
    assertThat(BuiltInFont.glyphOf("漢", Baseline.HIGH)).isEmpty();
    assertThat(BuiltInFont.characterOf(Glyph.ofRows(1, 2, 3, 4, 5, 6, 7), Baseline.HIGH)).isEmpty();
  }
}
