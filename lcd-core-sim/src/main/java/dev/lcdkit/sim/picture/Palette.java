package dev.lcdkit.sim.picture;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The colours of one picture, numbered in order of first use. */
final class Palette {
  /** Stands for no colour: a GIF frame leaves such a pixel as it was. */
  static final byte UNCHANGED = 0;

  static final int MOST = 256;

  private final List<Integer> colors = new ArrayList<>(List.of(0));
  private final Map<Integer, Byte> indexes = new HashMap<>();

  byte indexOf(int rgb) {
    return indexes.computeIfAbsent(rgb, this::add);
  }

  int rgbOf(byte index) {
    return colors.get(Byte.toUnsignedInt(index));
  }

  int[] toArray() {
    return colors.stream().mapToInt(Integer::intValue).toArray();
  }

  private byte add(int rgb) {
    if (colors.size() == MOST) {
      throw new AssertionError("The artwork has more colours than a GIF holds");
    }
    colors.add(rgb);
    return (byte) (colors.size() - 1);
  }
}
