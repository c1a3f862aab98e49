package dev.lcdkit.internal.text.words;

import java.util.Arrays;
import java.util.List;

/**
 * Tells a screen that is being written from one that is being read, without a clock. Writing goes
 * row by row, so once a row changes again, all that stood when it last changed has been seen.
 */
final class RowAges {
  static final RowAges NONE = new RowAges(List.of(), new long[0], 0, 0);

  private final List<List<Place>> rows;
  private final long[] changed;

  /** Counts the updates that changed a row. */
  final long now;

  /** The last update whose words have been seen. */
  final long seen;

  private RowAges(List<List<Place>> rows, long[] changed, long now, long seen) {
    this.rows = rows;
    this.changed = changed;
    this.now = now;
    this.seen = seen;
  }

  RowAges after(List<List<Place>> newRows) {
    if (newRows.equals(rows)) {
      return this;
    }
    long[] nowChanged = Arrays.copyOf(changed, newRows.size());
    long nowSeen = seen;
    for (int row = 0; row < newRows.size(); row++) {
      List<Place> places = newRows.get(row);
      if (rows.isEmpty() ? !isBlank(places) : !places.equals(rows.get(row))) {
        nowSeen = Math.max(nowSeen, nowChanged[row]);
        nowChanged[row] = now + 1;
      }
    }
    return new RowAges(newRows, nowChanged, now + 1, nowSeen);
  }

  private static boolean isBlank(List<Place> places) {
    return places.stream().allMatch(place -> place.cell().code() == ' ');
  }
}
