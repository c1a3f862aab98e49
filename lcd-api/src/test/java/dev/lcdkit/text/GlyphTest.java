package dev.lcdkit.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class GlyphTest {
  private static final Glyph BELL = Glyph.ofRows(0x04, 0x0E, 0x0E, 0x0E, 0x1F, 0x00, 0x04, 0x00);

  @Test
  void dotArtAndRowValuesGiveEqualGlyphs() {
    Glyph drawn = Glyph.of("..#..\r\n .###.\n.###.\n.###.\n#####\n.....\n..#..  \n");
    assertThat((Object) drawn).isEqualTo(BELL).hasSameHashCodeAs(BELL);
    assertThat(drawn.height()).isEqualTo(8);
    assertThat((Object) Glyph.of(BELL.toDotArt())).isEqualTo(BELL);
  }

  @Test
  void bitFourIsTheLeftDotAndRowsOutsideAreEmpty() {
    Glyph tall = Glyph.ofRows(0x10, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x01);
    assertThat(tall.toDotArt()).startsWith("#....\n").endsWith("....#\n");
    assertThat(List.of(tall.row(-1), tall.row(10), tall.row(11), tall.row(64)))
        .containsExactly(0, 1, 0, 0);
  }

  @Test
  void readsAsItsFallbackWhichEqualityIgnores() {
    Glyph starred = BELL.withFallback('*');
    assertThat(
            "" + BELL + starred.charAt(0) + starred.subSequence(0, 1) + starred.subSequence(1, 1))
        .isEqualTo("?**");
    assertThat(starred.length()).isEqualTo(1);
    assertThat((Object) starred).isEqualTo(BELL);
  }

  @Test
  void mistakesAreNamed() {
    assertThatThrownBy(() -> Glyph.of(".....\n..x.."))
        .hasMessageContaining("Line 2 of the glyph is '..x..'");
    assertThatThrownBy(() -> Glyph.ofRows(new int[9])).hasMessageContaining("has 9");
    assertThatThrownBy(() -> Glyph.ofRows(0, 32, 0, 0, 0, 0, 0))
        .hasMessageContaining("Row 1 of the glyph is 32");
    assertThatThrownBy(() -> BELL.withFallback('\n')).hasMessageContaining("<U+000A>");
  }
}
