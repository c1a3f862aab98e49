package dev.lcdkit.internal.text.font;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Reads X11's Portable Compiled Format, in any bit order, byte order and padding. */
final class PcfReader {
  private static final int HEADER = 8;
  private static final int ENTRY = 16;
  private static final int MOST_TABLES = 64;
  private static final int HIGH_BIT_FIRST = 8;
  private static final int COMPRESSED_METRICS = 0x100;
  private static final int NO_GLYPH = 0xFFFF;

  /** The tables that matter here. */
  private enum Type {
    PROPERTIES(1),
    ACCELERATORS(2),
    METRICS(4),
    BITMAPS(8),
    ENCODINGS(32),
    BDF_ACCELERATORS(256);

    final int code;

    Type(int code) {
      this.code = code;
    }
  }

  private final String name;
  private final InputStream in;
  private final Map<Type, PcfTable> tables = new EnumMap<>(Type.class);
  private final PcfTable header;
  private long position;

  private PcfReader(String name, InputStream in) throws IOException {
    this.name = name;
    this.in = in;
    header = take(HEADER);
  }

  static Face read(String name, InputStream in) throws IOException {
    PcfReader reader = new PcfReader(name, in);
    reader.readTables();
    return reader.face();
  }

  /** Goes through the file once, so that a gzipped one is never whole in memory. */
  private void readTables() throws IOException {
    int count = header.int32(4);
    if (count < 1 || count > MOST_TABLES) {
      throw header.error(4, "it claims " + count + " tables");
    }
    PcfTable list = take(count * ENTRY);
    for (int entry :
        IntStream.range(0, count)
            .mapToObj(index -> index * ENTRY)
            .sorted(Comparator.comparingInt(at -> list.int32(at + 12)))
            .toList()) {
      for (Type type : Type.values()) {
        if (type.code == list.int32(entry)) {
          tables.put(type, readTable(list, entry));
        }
      }
    }
  }

  private PcfTable readTable(PcfTable list, int entry) throws IOException {
    int size = list.int32(entry + 8);
    int offset = list.int32(entry + 12);
    if (offset < position || size < 0 || (long) offset + size > FontFile.LARGEST) {
      throw list.error(entry + 8, "a table of " + size + " bytes cannot be at offset " + offset);
    }
    try {
      in.skipNBytes(offset - position);
    } catch (EOFException e) {
      throw list.error(entry + 12, "the file ends before its table at offset " + offset);
    }
    position = offset;
    return take(size);
  }

  /** Takes what there is: bdftopcf overstates the size of the last table. */
  private PcfTable take(int size) throws IOException {
    byte[] bytes = new byte[size];
    int length = in.readNBytes(bytes, 0, size);
    position += length;
    return new PcfTable(name, position - length, bytes, length);
  }

  private PcfTable table(Type type) {
    PcfTable table = tables.get(type);
    if (table == null) {
      throw header.error(HEADER, "it has no " + type.name().toLowerCase(Locale.ROOT) + " table");
    }
    return table;
  }

  private Face face() {
    PcfTable line =
        table(
            tables.containsKey(Type.BDF_ACCELERATORS) ? Type.BDF_ACCELERATORS : Type.ACCELERATORS);
    line.format();
    int ascent = line.int32(12);
    int descent = Math.max(0, line.int32(16));
    if (!Metrics.isSize(ascent) || !Metrics.isSize(descent) || ascent + descent == 0) {
      throw line.error(12, pastTheLimit("an ascent of " + ascent + " and descent of " + descent));
    }
    return characters().build(ascent, descent);
  }

  private BitmapFace.Builder characters() {
    PcfTable bitmaps = table(Type.BITMAPS);
    int format = bitmaps.format();
    int padding = 1 << (format & 3);
    int count = bitmaps.int32(4);
    // The glyphs' offsets come first, then the size of the dots for each of four paddings.
    long dots = 8 + 4L * count + 16;
    int size = bitmaps.int32(dots - 16 + 4L * (format & 3));
    bitmaps.require(dots, size);
    straighten(bitmaps, format, (int) dots, size);

    BitmapFace.Builder face = new BitmapFace.Builder(bitmaps.bytes(), padding);
    IntUnaryOperator toUnicode =
        FontEncoding.of(name, property("CHARSET_REGISTRY"), property("CHARSET_ENCODING"));
    PcfTable metrics = table(Type.METRICS);
    boolean compressed = (metrics.format() & COMPRESSED_METRICS) != 0;
    PcfTable codes = table(Type.ENCODINGS);
    codes.format();
    int firstLow = codes.uint16(4);
    int lastLow = codes.uint16(6);
    int lastHigh = codes.uint16(10);
    if (lastLow > 0xFF || lastHigh > 0xFF) {
      throw codes.error(4, "its codes are longer than two bytes");
    }
    int at = 14;
    for (int high = codes.uint16(8); high <= lastHigh; high++) {
      for (int low = firstLow; low <= lastLow; low++, at += 2) {
        int glyph = codes.uint16(at);
        int codePoint =
            glyph == NO_GLYPH ? FontEncoding.NONE : toUnicode.applyAsInt(high << 8 | low);
        if (codePoint == FontEncoding.NONE) {
          continue;
        } else if (glyph >= count) {
          throw codes.error(at, "it names glyph " + glyph + " of " + count);
        }
        Metrics box = metrics(metrics, compressed, glyph);
        int offset = bitmaps.int32(8 + 4L * glyph);
        if (offset < 0
            || offset > size - box.height() * BitmapFace.rowBytes(box.width(), padding)) {
          throw bitmaps.error(
              8 + 4L * glyph, "the dots of glyph " + glyph + " are not in the file");
        }
        face.add(codePoint, box, (int) dots + offset);
      }
    }
    if (face.isEmpty()) {
      throw codes.error(4, "it has no character that is in Unicode");
    }
    return face;
  }

  /** Puts the leftmost dot in the high bit of the first byte. */
  private static void straighten(PcfTable bitmaps, int format, int from, int size) {
    byte[] bytes = bitmaps.bytes();
    boolean highBitFirst = (format & HIGH_BIT_FIRST) != 0;
    for (int at = from; !highBitFirst && at < from + size; at++) {
      bytes[at] = (byte) (Integer.reverse(bytes[at]) >>> 24);
    }
    int unit = highBitFirst == bitmaps.isHighByteFirst() ? 1 : 1 << (format >> 4 & 3);
    for (int at = from; unit > 1 && at + unit <= from + size; at += unit) {
      for (int i = 0; i < unit / 2; i++) {
        byte first = bytes[at + i];
        bytes[at + i] = bytes[at + unit - 1 - i];
        bytes[at + unit - 1 - i] = first;
      }
    }
  }

  private static Metrics metrics(PcfTable table, boolean compressed, int glyph) {
    int at = compressed ? 6 + 5 * glyph : 8 + 12 * glyph;
    int left = measure(table, compressed, at, 0);
    int right = measure(table, compressed, at, 1);
    int advance = measure(table, compressed, at, 2);
    int ascent = measure(table, compressed, at, 3);
    int descent = measure(table, compressed, at, 4);
    Metrics box = new Metrics(advance, left, -ascent, right - left, ascent + descent);
    if (!box.isWithinLimits()) {
      throw table.error(at, pastTheLimit("the size of glyph " + glyph));
    }
    return box;
  }

  private static int measure(PcfTable table, boolean compressed, int at, int index) {
    return compressed ? table.uint8(at + index) - 0x80 : table.int16(at + 2 * index);
  }

  private static String pastTheLimit(String what) {
    return what + " is not within 0 to " + Face.LARGEST + " dots";
  }

  /** Returns a property that is text, or nothing. */
  private String property(String key) {
    PcfTable table = table(Type.PROPERTIES);
    table.format();
    int count = table.int32(4);
    table.require(8, 9L * count);
    // The entries are padded to four bytes, and the size of the strings follows them.
    long strings = 8 + (9L * count + 3) / 4 * 4 + 4;
    for (int at = 8; at < 8 + 9 * count; at += 9) {
      if (table.uint8(at + 4) != 0 && table.holds(strings + table.int32(at), key)) {
        return table.string(strings + table.int32(at + 5));
      }
    }
    return "";
  }
}
