package dev.lcdkit.sim.replay;

import java.util.Optional;
import java.util.stream.IntStream;

/** Which bits of a sample are taken for an ST7920's three wires. */
record SerialRoles(int cs, int sid, int sclk) {
  /** A bit that no sample has. */
  static final int TIED_HIGH = Integer.SIZE - 1;

  private static final int MOST_CLOCKS = 4000;
  private static final int CONVINCING = 4;
  private static final int SYNC_INSTRUCTIONS = 0xF8;
  private static final int SYNC_DATA = 0xFA;

  /** Tries every choice, for the most bytes that are framed as the chip wants them. */
  static Optional<SerialRoles> likeliest(int[] changes, int bits) {
    // Of the lines that fit as CS, one that is high throughout, such as /RST, moves least.
    int[] moving =
        IntStream.range(0, bits)
            .filter(bit -> falls(bit, changes) > 0)
            .boxed()
            .sorted((a, b) -> Long.compare(falls(b, changes), falls(a, changes)))
            .mapToInt(bit -> bit)
            .toArray();
    int[] selects = IntStream.concat(IntStream.of(moving), IntStream.of(TIED_HIGH)).toArray();
    SerialRoles best = null;
    int bestScore = CONVINCING - 1;
    for (int sclk : moving) {
      int[] latched = latchedBy(sclk, changes);
      for (int sid : moving) {
        for (int cs : selects) {
          SerialRoles roles = new SerialRoles(cs, sid, sclk);
          int score = sid == sclk || cs == sclk || cs == sid ? 0 : roles.score(latched);
          if (score > bestScore) {
            best = roles;
            bestScore = score;
          }
        }
      }
    }
    return Optional.ofNullable(best);
  }

  private static long falls(int bit, int[] changes) {
    return IntStream.range(1, changes.length)
        .filter(i -> isHigh(changes[i - 1] & ~changes[i], bit))
        .count();
  }

  private static int[] latchedBy(int sclk, int[] changes) {
    return IntStream.range(1, changes.length)
        .filter(i -> isHigh(~changes[i - 1] & changes[i], sclk))
        .limit(MOST_CLOCKS)
        .map(i -> changes[i])
        .toArray();
  }

  /** A frame is F8 or FA, and then octets whose low halves are zero. */
  private int score(int[] latched) {
    int score = 0;
    int octet = 0;
    int count = 0;
    boolean framed = false;
    for (int levels : latched) {
      if (cs != TIED_HIGH && !isHigh(levels, cs)) {
        continue;
      }
      octet = (octet << 1 | (isHigh(levels, sid) ? 1 : 0)) & 0xFF;
      boolean whole = ++count % Byte.SIZE == 0;
      if ((whole || !framed) && (octet == SYNC_INSTRUCTIONS || octet == SYNC_DATA)) {
        framed = true;
        count = 0;
      } else if (whole) {
        framed &= (octet & 0x0F) == 0;
        score += framed ? 1 : -4;
      }
    }
    return score;
  }

  private static boolean isHigh(int levels, int bit) {
    return (levels >> bit & 1) != 0;
  }
}
