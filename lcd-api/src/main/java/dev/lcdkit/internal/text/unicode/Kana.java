package dev.lcdkit.internal.text.unicode;

import java.text.Normalizer;

/** Turns hiragana and full-width katakana into the half-width katakana of ROM A00. */
final class Kana {
  private static final int HIRAGANA_TO_KATAKANA = 'ア' - 'あ';
  private static final char COMBINING_VOICED = 0x3099;
  private static final char COMBINING_SEMI_VOICED = 0x309A;
  private static final String FULL =
      "。「」、・ヲァィゥェォャュョッーアイウエオカキクケコサシスセソタチツテト"
          + "ナニヌネノハヒフヘホマミムメモヤユヨラリルレロワン゛゜"
          + "ヮヰヱヵヶ"
          + COMBINING_VOICED
          + COMBINING_SEMI_VOICED;
  private static final String HALF =
      "｡｢｣､･ｦｧｨｩｪｫｬｭｮｯｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿﾀﾁﾂﾃﾄ" + "ﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ" + "ﾜｲｴｶｹﾞﾟ";

  private Kana() {}

  /** Unicode joins these to the character before them, but the display gives them a cell. */
  static boolean isVoicingMark(int codePoint) {
    return codePoint == COMBINING_VOICED
        || codePoint == COMBINING_SEMI_VOICED
        || codePoint == 'ﾞ'
        || codePoint == 'ﾟ';
  }

  /** Returns one character, or two with a voicing mark, or none if this is not full-width kana. */
  static String halfWidth(char character) {
    if (character < '、' || character > 'ー') {
      return "";
    }
    boolean hiragana = character >= 'ぁ' && character <= 'ゖ';
    String katakana = Character.toString(hiragana ? character + HIRAGANA_TO_KATAKANA : character);
    StringBuilder half = new StringBuilder(Normalizer.normalize(katakana, Normalizer.Form.NFD));
    for (int i = 0; i < half.length(); i++) {
      int index = FULL.indexOf(half.charAt(i));
      if (index < 0) {
        return "";
      }
      half.setCharAt(i, HALF.charAt(index));
    }
    return half.toString();
  }
}
