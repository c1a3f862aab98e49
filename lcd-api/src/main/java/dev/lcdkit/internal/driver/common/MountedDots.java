package dev.lcdkit.internal.driver.common;

import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.internal.display.buffer.DotBuffer;

/**
 * A {@link DotBuffer} in the glass's own coordinates, which differ from the program's on a module
 * that is mounted upside down. A byte is eight dots of a column, bit 0 on top.
 */
public final class MountedDots {
  private final DotBuffer dots;
  private final int width;
  private final int height;
  private final boolean turned;

  public MountedDots(LcdConfig config, int width, int height) {
    dots = new DotBuffer(config, width, height);
    this.width = width;
    this.height = height;
    turned = config.rotation() == 180;
  }

  public DotBuffer contents() {
    return dots;
  }

  public boolean isOurs(int x, int page) {
    return dots.isOurs(column(x), page(page));
  }

  public int shownByte(int x, int page, long now) {
    return bits(dots.shownByte(column(x), page(page), now));
  }

  public void drawByte(int x, int page, int value) {
    dots.drawByte(column(x), page(page), bits(value));
  }

  public int startLine() {
    return line(dots.startLine());
  }

  public void setStartLine(int line) {
    dots.setStartLine(line(line));
  }

  private int column(int x) {
    return turned ? width - 1 - x : x;
  }

  private int page(int page) {
    return turned ? height / 8 - 1 - page : page;
  }

  private int bits(int value) {
    return turned ? Integer.reverse(value) >>> 24 : value;
  }

  private int line(int line) {
    return turned ? (height - line) % height : line;
  }
}
