package dev.lcdkit.sim.internal.artwork;

/** What the artwork is painted on. */
public interface Surface {
  void fill(Box box, int rgb);

  void fillRounded(Box box, int radius, int rgb);

  /** Fills a dot of the glass. A surface that scales keeps all dots crisp and of one size. */
  default void fillDot(Box box, int rgb) {
    fill(box, rgb);
  }

  default void fillCircle(int centerX, int centerY, int radius, int rgb) {
    fillRounded(new Box(centerX, centerY, 0, 0).grown(radius, radius), radius, rgb);
  }
}
