package dev.lcdkit.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcdkit.error.FileException;
import dev.lcdkit.error.UsageException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PastedGlyphTest {
  private static final String FLAG = "#....\n##...\n###..\n#....\n#....\n#....\n#...#\n.....\n";
  private static final String HEX = "0x10, 0x18, 0x1C, 0x10, 0x10, 0x10, 0x11, 0x00";

  @ParameterizedTest
  @ValueSource(
      strings = {
        HEX,
        "{" + HEX + "};",
        "[" + HEX + "]",
        "byte f[8] = {\n B10000,\n B11000,\n\n B11100,\n B10000,\n B10000,\n B10000,\n B10001,\n B0\n};",
        "f = (\n0b10000, # top\n0b11000, 0b11100, 0b10000, 0b10000, 0b10000, 0b00010001,\n)",
        "/* 5x8,\n 1 cell */\nconst uint8_t f[] PROGMEM =\n{ // 8 rows\n" + HEX + " /* 2 */ };",
        "f = bytearray([" + HEX + "])",
        "byte[] f = new byte[] {(byte) 16, (byte) 24, 28, 16, 16, 16, 17, 0};",
        "10000\n11000\n11100\n10000\n10000\n10000\n10001",
        "1 0 0 0 0\n1 1 0 0 0\n1,1,1,0,0,\n1 0 0 0 0\n1 0 0 0 0\n1 0 0 0 0\n1 0 0 0 1\n0 0 0 0 0"
      })
  void rowsAreReadAsSketchesAndGeneratorsWriteThem(String pasted) {
    assertThat(Glyph.of(pasted).toDotArt()).isEqualTo(FLAG);
    assertThat(GlyphSheet.parse("[flag]\n" + pasted).glyph("flag").toDotArt()).isEqualTo(FLAG);
  }

  @Test
  void anArrayIsNamedByItsVariableAndItsInnerArraysAreFrames() {
    GlyphSheet sheet =
        GlyphSheet.parse(
            "const byte Flag[ROWS] PROGMEM = {%s};\nfallback: F\nbyte wave[2][8] = {{%<s},\n{%<s}};"
                .formatted(HEX));
    assertThat(sheet.names()).containsExactly("flag", "wave");
    assertThat((Object) sheet.glyph("flag")).hasToString("F");
    assertThat(sheet.sprite("wave").frameCount()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0x04 0x7F | '0x7F' is more than five dots",
        "04 10 11 | '04' is not a row's number",
        "B00100, B00200 | 'B00200' is not a row's number"
      },
      quoteCharacter = '"')
  void aDoubtfulNumberIsRefused(String pasted, String message) {
    assertThatThrownBy(() -> Glyph.of(pasted))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining(message);
    assertThatThrownBy(() -> GlyphSheet.parse("[a]\n" + pasted))
        .isInstanceOf(FileException.class)
        .hasMessageContaining("line 2: " + message);
  }

  @Test
  void aSheetRefusesNumbersWithNoNameAndAnArrayWithNoEnd() {
    assertThatThrownBy(() -> GlyphSheet.parse(HEX)).hasMessageContaining("line 1: expected a one");
    assertThatThrownBy(() -> GlyphSheet.parse("\na = {\n" + HEX))
        .hasMessageContaining("line 2: a bracket or comment opens here");
  }
}
