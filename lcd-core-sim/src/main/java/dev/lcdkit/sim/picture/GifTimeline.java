package dev.lcdkit.sim.picture;

import dev.lcdkit.sim.internal.artwork.GlassImage;
import java.util.ArrayList;
import java.util.List;

/**
 * Frames on a GIF's clock, which ticks every 10 ms. Each start is rounded from the start of the
 * run, so errors never add up.
 */
final class GifTimeline {
  static final int MOST_FRAMES = 10_000;

  private static final long TICK_NANOS = 10_000_000;

  /** Browsers stretch a shorter frame to 100 ms. */
  private static final int FEWEST_TICKS = 2;

  /** A delay has 16 bits. */
  private static final int MOST_TICKS = 65_000;

  record Frame(GlassImage image, int ticks) {}

  private record Start(GlassImage image, long tick) {}

  private final long originNs;
  private final List<Start> starts = new ArrayList<>();
  private long endTick;
  private boolean full;

  GifTimeline(long originNs) {
    this.originNs = originNs;
  }

  GifTimeline copy() {
    GifTimeline copy = new GifTimeline(originNs);
    copy.starts.addAll(starts);
    copy.endTick = endTick;
    copy.full = full;
    return copy;
  }

  /** Tells whether something was left out for want of room. */
  boolean isFull() {
    return full;
  }

  /** Shows an image from a time on; the first is shown from the start. */
  void add(long timeNs, GlassImage image) {
    if (starts.isEmpty()) {
      starts.add(new Start(image, 0));
      return;
    }
    holdUntil(timeNs);
    if (full) {
      return;
    }
    long tick = endTick;
    if (tick - last().tick() < FEWEST_TICKS && !last().image().equals(image)) {
      tick = starts.remove(starts.size() - 1).tick();
    }
    if (starts.isEmpty() || !last().image().equals(image)) {
      append(new Start(image, tick));
    }
  }

  /** Lets the latest frame last until a time, repeating it where one delay cannot say so. */
  void holdUntil(long timeNs) {
    long tick = (timeNs - originNs + TICK_NANOS / 2) / TICK_NANOS;
    while (!full && tick - last().tick() > MOST_TICKS + FEWEST_TICKS) {
      endTick = last().tick() + MOST_TICKS;
      append(new Start(last().image(), endTick));
    }
    if (!full) {
      endTick = tick;
    }
  }

  List<Frame> frames() {
    List<Frame> frames = new ArrayList<>();
    for (int i = 0; i < starts.size(); i++) {
      long end = i + 1 < starts.size() ? starts.get(i + 1).tick() : endTick;
      Start start = starts.get(i);
      frames.add(new Frame(start.image(), (int) Math.max(FEWEST_TICKS, end - start.tick())));
    }
    return frames;
  }

  private void append(Start start) {
    full = starts.size() == MOST_FRAMES;
    if (!full) {
      starts.add(start);
    }
  }

  private Start last() {
    return starts.get(starts.size() - 1);
  }
}
