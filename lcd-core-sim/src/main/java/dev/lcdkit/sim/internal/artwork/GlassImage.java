package dev.lcdkit.sim.internal.artwork;

import dev.lcdkit.screen.Rgb;
import dev.lcdkit.sim.Snapshot;
import java.util.BitSet;

/** All that a picture shows of one moment. The bits run row by row, and are never changed. */
public record GlassImage(BitSet lit, Rgb backlight) {

  public static GlassImage of(Snapshot snapshot) {
    String dots = String.join("", snapshot.dots());
    BitSet lit = new BitSet(dots.length());
    for (int dot = dots.indexOf('#'); dot >= 0; dot = dots.indexOf('#', dot + 1)) {
      lit.set(dot);
    }
    return new GlassImage(lit, snapshot.backlightShown());
  }
}
