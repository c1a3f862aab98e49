package dev.lcdkit.internal.text.font;

/** A character's measures as a font file gives them; {@link Raster} says what each means. */
record Metrics(int advance, int left, int top, int width, int height) {
  private static final int BITS = 12;

  boolean isWithinLimits() {
    return isSize(advance)
        && isSize(width)
        && isSize(height)
        && isSize(Math.abs(left))
        && isSize(Math.abs(top));
  }

  static boolean isSize(int dots) {
    return dots >= 0 && dots <= Face.LARGEST;
  }

  /** One number in place of an object, since a font may have 100,000 characters. */
  long packed() {
    return field(advance, 0) | field(left, 1) | field(top, 2) | field(width, 3) | field(height, 4);
  }

  static Metrics unpacked(long all) {
    return new Metrics(read(all, 0), read(all, 1), read(all, 2), read(all, 3), read(all, 4));
  }

  private static long field(int value, int place) {
    return (long) (value + Face.LARGEST) << (BITS * place);
  }

  private static int read(long all, int place) {
    return (int) ((all >> (BITS * place)) & ((1 << BITS) - 1)) - Face.LARGEST;
  }
}
