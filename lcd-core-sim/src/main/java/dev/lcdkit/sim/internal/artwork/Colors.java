package dev.lcdkit.sim.internal.artwork;

/** Colours as 0xRRGGBB. */
public final class Colors {
  private Colors() {}

  /** Returns a colour that lies a share, 0 to 1, of the way from one to another. */
  public static int mix(int from, int to, double share) {
    int mixed = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      int start = (from >> shift) & 0xFF;
      int end = (to >> shift) & 0xFF;
      mixed |= (int) Math.round(start + (end - start) * share) << shift;
    }
    return mixed;
  }
}
