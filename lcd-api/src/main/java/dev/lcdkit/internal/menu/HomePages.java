package dev.lcdkit.internal.menu;

import dev.lcdkit.keys.Key;
import dev.lcdkit.widget.Widget;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** The pages that take turns while the menu is closed, and the jobs that keys have there. */
public final class HomePages {
  private final Map<Key, Runnable> jobs = new EnumMap<>(Key.class);
  private @Nullable IntConsumer adjuster;
  private List<Widget> pages = List.of();
  private long pageNanos = 5_000_000_000L;
  private int page;
  private long since;

  public void setPageTime(long nanos) {
    pageNanos = nanos;
  }

  public void onAdjust(IntConsumer newAdjuster) {
    adjuster = newAdjuster;
  }

  public void onKey(Key key, Runnable job) {
    jobs.put(key, job);
  }

  void setPages(List<Widget> newPages, long now) {
    pages = newPages;
    turnTo(0, now);
  }

  boolean isEmpty() {
    return pages.isEmpty();
  }

  /** Tells whether the user has left a page other than the first in view. */
  boolean isParked() {
    return pageNanos == 0 && page != 0;
  }

  void turnTo(int newPage, long now) {
    page = pages.isEmpty() ? 0 : Math.floorMod(newPage, pages.size());
    since = now;
  }

  /** Does the job that the application gave this key, and tells whether it gave one. */
  boolean doJob(Stroke stroke) {
    Runnable job = jobs.get(stroke.key());
    if (job != null) {
      job.run();
    } else if (adjuster != null && stroke.more() != 0) {
      adjuster.accept(stroke.more());
    } else {
      return false;
    }
    return true;
  }

  void turn(Stroke stroke, long now) {
    int to =
        switch (stroke.key()) {
          case LEFT -> page - 1;
          case RIGHT, SELECT -> page + 1;
          case BACK -> 0;
          default -> page + stroke.along();
        };
    if (pages.size() > 1) {
      turnTo(to, now);
    }
  }

  long nextTurn() {
    return pageNanos > 0 && pages.size() > 1 ? since + pageNanos : Long.MAX_VALUE;
  }

  Layer view(long now) {
    if (now >= nextTurn()) {
      // Counted from when it was due, so that the pages keep time; but none is skipped.
      turnTo(page + 1, now - (now - since) % pageNanos);
    }
    return new Layer(pages.isEmpty() ? Widget.all() : pages.get(page), since);
  }
}
