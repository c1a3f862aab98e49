package dev.lcdkit.internal.text.font;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The characters of a bitmap font, in a few arrays. Each row of dots starts in a high bit. */
final class BitmapFace implements Face {
  private static final int PAGE = 256;

  /** Where the characters of one run of code points lie. An offset is stored plus one. */
  private static final class Page {
    final long[] metrics = new long[PAGE];
    final int[] offsets = new int[PAGE];
  }

  private final @Nullable Page[] pages;
  private final byte[] bits;
  private final int rowPadding;
  private final int ascent;
  private final int descent;

  private BitmapFace(Builder from, int ascent, int descent) {
    this.pages = from.pages;
    this.bits = from.bits;
    this.rowPadding = from.rowPadding;
    this.ascent = ascent;
    this.descent = descent;
  }

  /** Returns the bytes in a row of dots that is padded to a multiple of {@code padding} bytes. */
  static int rowBytes(int width, int padding) {
    return (width + 8 * padding - 1) / (8 * padding) * padding;
  }

  @Override
  public int ascent() {
    return ascent;
  }

  @Override
  public int descent() {
    return descent;
  }

  @Override
  public @Nullable Raster raster(int codePoint) {
    Page page = pages[codePoint / PAGE];
    if (page == null || page.offsets[codePoint % PAGE] == 0) {
      return null;
    }
    int offset = page.offsets[codePoint % PAGE] - 1;
    Metrics box = Metrics.unpacked(page.metrics[codePoint % PAGE]);
    int stride = rowBytes(box.width(), rowPadding);
    return new Raster(
        box.advance(),
        box.left(),
        box.top(),
        box.width(),
        box.height(),
        (x, y) -> (bits[offset + y * stride + x / 8] & 0x80 >> x % 8) != 0);
  }

  /** Collects characters. Of two with one code point, the later counts. */
  static final class Builder {
    private final @Nullable Page[] pages = new Page[Character.MAX_CODE_POINT / PAGE + 1];
    private final int rowPadding;
    private byte[] bits;
    private int size;
    private boolean empty = true;

    /** For dots that will be appended. */
    Builder() {
      this(new byte[1024], 1);
    }

    /** For dots that are already in an array, which this keeps. */
    Builder(byte[] bits, int rowPadding) {
      this.bits = bits;
      this.rowPadding = rowPadding;
    }

    /** Returns the offset of the next byte to be appended. */
    int size() {
      return size;
    }

    void append(int eightDots) {
      if (size == bits.length) {
        bits = Arrays.copyOf(bits, 2 * size);
      }
      bits[size++] = (byte) eightDots;
    }

    void add(int codePoint, Metrics metrics, int offset) {
      Page page = pages[codePoint / PAGE];
      if (page == null) {
        page = new Page();
        pages[codePoint / PAGE] = page;
      }
      page.metrics[codePoint % PAGE] = metrics.packed();
      page.offsets[codePoint % PAGE] = offset + 1;
      empty = false;
    }

    boolean isEmpty() {
      return empty;
    }

    BitmapFace build(int ascent, int descent) {
      return new BitmapFace(this, ascent, descent);
    }
  }
}
