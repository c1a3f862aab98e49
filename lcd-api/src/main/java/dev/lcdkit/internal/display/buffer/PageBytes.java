package dev.lcdkit.internal.display.buffer;

import dev.lcdkit.graphics.Canvas;
import dev.lcdkit.graphics.Ink;

/** A canvas as pages: bytes of eight dots, one above the other, bit 0 on top. */
final class PageBytes {
  private PageBytes() {}

  static int get(Canvas canvas, int x, int page) {
    int value = 0;
    for (int bit = 0; bit < 8; bit++) {
      value |= canvas.isLit(x, page * 8 + bit) ? 1 << bit : 0;
    }
    return value;
  }

  static void set(Canvas canvas, int x, int page, int value) {
    for (int bit = 0; bit < 8; bit++) {
      canvas.pixel(x, page * 8 + bit, (value >> bit & 1) != 0 ? Ink.LIT : Ink.UNLIT);
    }
  }
}
