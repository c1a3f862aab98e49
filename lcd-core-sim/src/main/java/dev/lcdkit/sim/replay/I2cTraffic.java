package dev.lcdkit.sim.replay;

import static dev.lcdkit.sim.replay.Remarks.counted;
import static java.util.stream.Collectors.joining;

import dev.lcdkit.sim.internal.i2c.I2cByte;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;

/** Counts a capture's transfers by address. */
final class I2cTraffic {
  private static final int ADDRESSES = 128;
  private static final int MOST_LISTED = 8;

  private final long[] transfers = new long[ADDRESSES];
  private final long[] unanswered = new long[ADDRESSES];
  private final long[] refusedBytes = new long[ADDRESSES];
  private final long[] droppedBytes = new long[ADDRESSES];

  static String hex(int address) {
    return String.format(Locale.ROOT, "0x%02X", address);
  }

  void count(I2cByte each) {
    if (each.isAddress()) {
      transfers[each.address()]++;
      unanswered[each.address()] += each.acknowledged() ? 0 : 1;
    } else if (!each.read() && !each.acknowledged()) {
      refusedBytes[each.address()]++;
    }
  }

  /** Counts a byte that there was no room to keep. */
  void drop(I2cByte each) {
    droppedBytes[each.address()]++;
  }

  boolean reached(int address) {
    return !neverAnswered(address);
  }

  /** Says in a sentence what the bus carried. */
  String summary() {
    List<Integer> used = usedExcept(Set.of());
    return used.isEmpty() ? "It holds no I2C transfer." : "It has transfers to " + list(used) + ".";
  }

  void report(int display, Set<Integer> module, Remarks remarks) {
    if (transfers[display] == 0) {
      remarks.warn(
          "Nothing was sent to "
              + hex(display)
              + ". Check i2c.address against the capture. "
              + summary());
    } else if (unanswered[display] + refusedBytes[display] > 0) {
      remarks.warn(
          hex(display)
              + " did not acknowledge "
              + counted(unanswered[display] + refusedBytes[display], "byte")
              + ", which are not played. Check its address, its power and the pull-ups.");
    }
    if (droppedBytes[display] > 0) {
      remarks.warn(
          "The first "
              + counted(droppedBytes[display], "byte")
              + " to "
              + hex(display)
              + " came too long before any text, and are not played. Set bus, i2c.address and i2c.wiring.");
    }
    List<Integer> others = usedExcept(module);
    if (!others.isEmpty()) {
      long total = others.stream().mapToLong(address -> transfers[address]).sum();
      remarks.note(
          "Passed over " + counted(total, "transfer") + " to other devices: " + list(others) + ".");
    }
  }

  /** Those that answered come first, since a scan of the bus calls every address. */
  private List<Integer> usedExcept(Set<Integer> left) {
    return IntStream.range(0, ADDRESSES)
        .filter(address -> transfers[address] > 0 && !left.contains(address))
        .boxed()
        .sorted(Comparator.comparing(this::neverAnswered))
        .toList();
  }

  private boolean neverAnswered(int address) {
    return unanswered[address] == transfers[address];
  }

  private String list(List<Integer> addresses) {
    return addresses.stream()
            .limit(MOST_LISTED)
            .map(
                address ->
                    hex(address)
                        + " ("
                        + transfers[address]
                        + (neverAnswered(address) ? ", not acknowledged)" : ")"))
            .collect(joining(", "))
        + (addresses.size() > MOST_LISTED
            ? " and " + (addresses.size() - MOST_LISTED) + " more"
            : "");
  }
}
