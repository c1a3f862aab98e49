package dev.lcdkit.internal.text.font;

import dev.lcdkit.error.FileException;
import dev.lcdkit.internal.files.Quoted;
import java.nio.charset.StandardCharsets;

/** One part of a PCF file. Every read is checked, and an error gives its offset in the file. */
final class PcfTable {
  private static final int HIGH_BYTE_FIRST = 4;

  private final String fontName;
  private final long start;
  private final byte[] bytes;
  private final int length;
  private boolean highByteFirst;

  /** Wraps bytes whose numbers have their low byte first, as the list of tables does. */
  PcfTable(String fontName, long start, byte[] bytes, int length) {
    this.fontName = fontName;
    this.start = start;
    this.bytes = bytes;
    this.length = length;
  }

  /** Returns the format word that starts a table, and reads the rest in the order that it gives. */
  int format() {
    highByteFirst = false;
    int format = int32(0);
    highByteFirst = (format & HIGH_BYTE_FIRST) != 0;
    return format;
  }

  boolean isHighByteFirst() {
    return highByteFirst;
  }

  byte[] bytes() {
    return bytes;
  }

  int uint8(long at) {
    return number(at, 1);
  }

  int uint16(long at) {
    return number(at, 2);
  }

  int int16(long at) {
    return (short) number(at, 2);
  }

  int int32(long at) {
    return number(at, 4);
  }

  /** Returns the text up to a zero byte. */
  String string(long at) {
    long end = at;
    while (uint8(end) != 0) {
      end++;
    }
    return new String(bytes, (int) at, (int) (end - at), StandardCharsets.ISO_8859_1);
  }

  /** Tells whether a string is here, without reading past it. */
  boolean holds(long at, String text) {
    for (int i = 0; i < text.length(); i++) {
      if (uint8(at + i) != text.charAt(i)) {
        return false;
      }
    }
    return uint8(at + text.length()) == 0;
  }

  void require(long at, long count) {
    if (at < 0 || count < 0 || at + count > length) {
      throw error(length, "a table ends before the data that it promises");
    }
  }

  FileException error(long at, String problem) {
    return new FileException(
        Quoted.of(fontName)
            + " offset "
            + (start + at)
            + ": "
            + problem
            + ". Copy or download the font again, or use its BDF.");
  }

  private int number(long at, int size) {
    require(at, size);
    int value = 0;
    for (int i = 0; i < size; i++) {
      value = value << 8 | (bytes[(int) at + (highByteFirst ? i : size - 1 - i)] & 0xFF);
    }
    return value;
  }
}
