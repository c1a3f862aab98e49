package dev.lcdkit.sim.replay;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Which bits of a sample are taken for which of a character module's lines.
 *
 * @param data four or eight bits, lowest line first
 */
record PinRoles(int rs, int rw, int e, List<Integer> data) {
  /** A bit that no sample has. */
  static final int GROUNDED = Integer.SIZE - 1;

  private static final int MOST_PULSES = 200;
  private static final int CONVINCING = 3;
  private static final int CHARACTER = 0x100;
  private static final Set<Integer> USUAL_INSTRUCTIONS =
      Set.of(0x01, 0x06, 0x0C, 0x0E, 0x0F, 0x28, 0x38, 0x80, 0xC0);

  /** RS and E first, and the data last. */
  static PinRoles inOrder(int width, int bits) {
    return new PinRoles(0, GROUNDED, 1, IntStream.range(bits - width, bits).boxed().toList());
  }

  /** Tries every choice with the data on neighbouring bits, for the most start-up and text. */
  static Optional<PinRoles> likeliest(int[] changes, int bits) {
    Scored best = null;
    for (int e = 0; e < bits; e++) {
      int[] latched = latchedBy(e, changes);
      int moving = IntStream.of(latched).map(each -> each ^ latched[0]).reduce(0, (a, b) -> a | b);
      for (List<Integer> data : neighbours(bits, e, moving)) {
        Scored found = withControls(e, data, moving, latched);
        if (found != null && found.roles().strobesAlone(changes)) {
          best = better(best, found);
        }
      }
    }
    return Optional.ofNullable(best).filter(it -> it.score() >= CONVINCING).map(Scored::roles);
  }

  private record Scored(PinRoles roles, int score) {}

  private static @Nullable Scored better(@Nullable Scored first, @Nullable Scored later) {
    return first == null || (later != null && later.score() > first.score()) ? later : first;
  }

  private static @Nullable Scored withControls(
      int e, List<Integer> data, int moving, int[] latched) {
    int[] bytes = IntStream.of(latched).map(levels -> gather(data, levels)).toArray();
    int[] others =
        IntStream.range(0, GROUNDED)
            .filter(bit -> isHigh(moving, bit) && !data.contains(bit))
            .toArray();
    Scored best = null;
    for (int rw : IntStream.concat(IntStream.of(GROUNDED), IntStream.of(others)).toArray()) {
      for (int rs : others) {
        PinRoles roles = new PinRoles(rs, rw, e, data);
        best = rs == rw ? best : better(best, new Scored(roles, roles.score(latched, bytes)));
      }
    }
    return best;
  }

  /** A strobe has at least one edge of each pulse to itself. A data line has not. */
  private boolean strobesAlone(int[] changes) {
    int edges = 0;
    int shared = 0;
    for (int i = 1; i < changes.length && edges < 2 * MOST_PULSES; i++) {
      int moved = changes[i - 1] ^ changes[i];
      if (isHigh(moved, e)) {
        edges++;
        shared += gather(data, moved) == 0 && !isHigh(moved, rs) && !isHigh(moved, rw) ? 0 : 1;
      }
    }
    return 2 * shared <= edges + 1;
  }

  private static int[] latchedBy(int e, int[] changes) {
    return IntStream.range(1, changes.length)
        .filter(i -> isHigh(changes[i - 1] & ~changes[i], e))
        .limit(MOST_PULSES)
        .map(i -> changes[i - 1])
        .toArray();
  }

  /** Each run of four or eight bits, in both directions, on most of which something happens. */
  private static List<List<Integer>> neighbours(int bits, int e, int moving) {
    List<List<Integer>> runs = new ArrayList<>();
    for (int width : new int[] {8, 4}) {
      for (int first = 0; first + width <= bits; first++) {
        int low = first;
        int mask = ((1 << width) - 1) << first;
        if (!isHigh(mask, e) && 2 * Integer.bitCount(mask & moving) > width) {
          runs.add(IntStream.range(0, width).mapToObj(i -> low + i).toList());
          runs.add(IntStream.range(0, width).mapToObj(i -> low + width - 1 - i).toList());
        }
      }
    }
    return runs;
  }

  private static int gather(List<Integer> data, int levels) {
    int value = 0;
    for (int i = 0; i < data.size(); i++) {
      value |= isHigh(levels, data.get(i)) ? 1 << (Byte.SIZE - data.size() + i) : 0;
    }
    return value;
  }

  /** Each byte counts once, so that a clock that latches one letter for ever does not win. */
  private int score(int[] latched, int[] bytes) {
    BitSet seen = new BitSet();
    boolean narrow = false;
    int score = 0;
    for (int i = 0; i < latched.length; i++) {
      int value = bytes[i];
      if (narrow && ++i < latched.length) {
        value |= bytes[i] >> 4;
      }
      if (i < latched.length && !isHigh(latched[i], rw)) {
        value |= isHigh(latched[i], rs) ? CHARACTER : 0;
        boolean functionSet = value >> 5 == 1;
        score += seen.get(value) ? 0 : worth(value) + (functionSet && score <= 0 ? 2 : 0);
        seen.set(value);
        narrow = functionSet ? data.size() == 4 && (value & 0x10) == 0 : narrow;
      }
    }
    return score;
  }

  private static int worth(int value) {
    if (value < CHARACTER) {
      return USUAL_INSTRUCTIONS.contains(value) ? 1 : value == 0xFF ? -1 : 0;
    }
    int code = value - CHARACTER;
    return code >= 0x7F ? -1 : code == ' ' || Character.isLetterOrDigit(code) ? 1 : 0;
  }

  private static boolean isHigh(int levels, int bit) {
    return (levels >> bit & 1) != 0;
  }
}
