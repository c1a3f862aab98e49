package dev.lcdkit.internal.text.font;

import dev.lcdkit.internal.files.Quoted;
import dev.lcdkit.internal.files.Warnings;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/** Turns the codes of a BDF or PCF font into Unicode, by the character set that the font names. */
final class FontEncoding {
  /** What a code gives that stands for no character. */
  static final int NONE = -1;

  /** X11 numbers these sets without the high bits that their EUC forms have. */
  private static final Map<String, String> EUC =
      Map.of("GB2312", "GB2312", "KSC5601", "EUC-KR", "JISX0208", "EUC-JP");

  private FontEncoding() {}

  /** Takes the font's CHARSET_REGISTRY and CHARSET_ENCODING, which may be empty. */
  static IntUnaryOperator of(String fontName, String registry, String encoding) {
    String family = registry.toUpperCase(Locale.ROOT).replaceFirst("\\..*", "");
    if (family.matches("|ISO10646.*|UNICODE.*") || encoding.equalsIgnoreCase("FontSpecific")) {
      return code -> Character.isValidCodePoint(code) ? code : NONE;
    }
    int highBits = EUC.containsKey(family) ? 0x8080 : 0;
    String[] names = {
      EUC.getOrDefault(family, ""),
      family + "-" + encoding,
      family.replace("JISX", "JIS_X"),
      encoding
    };
    for (String name : names) {
      if (name.matches("[A-Za-z][\\w-]*") && Charset.isSupported(name)) {
        Charset charset = Charset.forName(name);
        return code -> decode(code > 0xFF ? code | highBits : code, charset);
      }
    }
    Warnings.log(
        Quoted.of(fontName)
            + " is in the unknown character set "
            + Quoted.of(registry + "-" + encoding)
            + ", so only its ASCII is used. Use the font's Unicode (ISO10646) file.");
    return code -> code >= 0 && code < 0x80 ? code : NONE;
  }

  private static int decode(int code, Charset charset) {
    if (code < 0 || code > 0xFFFF) {
      return NONE;
    }
    byte[] bytes =
        code > 0xFF ? new byte[] {(byte) (code >> 8), (byte) code} : new byte[] {(byte) code};
    String text = new String(bytes, charset);
    return text.length() == 1 && text.charAt(0) != '\uFFFD' ? text.charAt(0) : NONE;
  }
}
