package dev.lcdkit.sim.picture;

import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.sim.Snapshot;
import dev.lcdkit.sim.internal.artwork.GlassImage;
import dev.lcdkit.sim.internal.controller.Controllers;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Picks, from the state after every byte, the screens that a person would see: those on which the
 * bus came to rest. If it never rests, the state that lasted longest stands for each stretch.
 */
final class FramePicker {
  /** Longer than any wait within an update: the slowest Clear takes under 7 ms. */
  private static final long REST_NANOS = 8_000_000;

  private static final long HOLD_NANOS = 1_000_000_000;

  /** Eight bytes of nine clocks: more than any expander needs for one byte to the display. */
  private static final long I2C_CLOCKS_PER_BYTE = 72;

  private final GifTimeline timeline;
  private final long restNanos;
  private final long longestUpdateNanos;

  private Snapshot latest;
  private @Nullable Snapshot shown;
  private Snapshot steadiest;
  private long steadiestNanos;
  private long busySince;
  private long stoppedAt = Long.MAX_VALUE;

  FramePicker(Snapshot first) {
    LcdConfig config = first.config();
    long byteNanos =
        4 * config.pulse().toNanos()
            + (config.bus().isI2c() ? I2C_CLOCKS_PER_BYTE * 1_000_000 / config.i2cKilohertz() : 0);
    long screenBytes =
        !Controllers.describe(config).showsCodes()
            ? first.width() * first.height() / 8
            : config.size().columns() * config.size().rows() + 64 * config.size().controllers();
    restNanos = REST_NANOS + byteNanos;
    longestUpdateNanos =
        Controllers.describe(config).longestUpdate().toNanos() + screenBytes * byteNanos;
    timeline = new GifTimeline(first.timeNs());
    latest = first;
    steadiest = first;
    busySince = first.timeNs();
  }

  synchronized void changed(Snapshot next) {
    long lasted = next.timeNs() - latest.timeNs();
    if (lasted >= steadiestNanos) {
      steadiest = latest;
      steadiestNanos = lasted;
    }
    if (lasted >= restNanos || next.timeNs() - busySince >= longestUpdateNanos) {
      show(timeline, steadiest);
      shown = steadiest;
      steadiestNanos = 0;
      busySince = next.timeNs();
    }
    latest = next;
  }

  synchronized void stop(long timeNs) {
    stoppedAt = Math.min(stoppedAt, timeNs);
  }

  /** Returns a finished copy, so that recording can go on. */
  synchronized GifTimeline timelineUntil(long timeNs) {
    long end = Math.max(Math.min(timeNs, stoppedAt), latest.timeNs() + HOLD_NANOS);
    GifTimeline copy = timeline.copy();
    show(copy, latest);
    blink(copy, latest, end);
    copy.holdUntil(end);
    return copy;
  }

  private void show(GifTimeline on, Snapshot screen) {
    if (shown != null) {
      blink(on, shown, screen.timeNs());
    }
    if (!on.isFull()) {
      on.add(screen.timeNs(), GlassImage.of(screen));
    }
  }

  private static void blink(GifTimeline on, Snapshot screen, long until) {
    if (screen.nextBlinkNs().isEmpty() || screen.nextBlinkNs().getAsLong() >= until) {
      return;
    }
    Snapshot phase = nextPhase(screen);
    List<GlassImage> images = List.of(GlassImage.of(phase), GlassImage.of(screen));
    boolean onGlass = !images.get(0).equals(images.get(1));
    for (int i = 0; onGlass && phase.timeNs() < until && !on.isFull(); i++) {
      on.add(phase.timeNs(), images.get(i % 2));
      phase = nextPhase(phase);
    }
  }

  private static Snapshot nextPhase(Snapshot blinking) {
    return blinking.at(blinking.nextBlinkNs().orElseThrow());
  }
}
