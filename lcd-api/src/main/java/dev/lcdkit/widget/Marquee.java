package dev.lcdkit.widget;

import static java.util.Objects.requireNonNull;

import dev.lcdkit.Frame;
import dev.lcdkit.internal.clock.Times;
import dev.lcdkit.internal.text.encode.BidiText;
import dev.lcdkit.internal.text.encode.VisualLine;
import dev.lcdkit.text.Text;
import java.time.Duration;
import java.util.List;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Scrolls text of any length along one row, or part of one, while the rest of the screen stays
 * still. Text that fits does not move. Right-to-left text starts at its right end, and moves right.
 */
public final class Marquee implements Widget {
  private static final int GAP = 4;

  private enum Motion {
    LOOP,
    BOUNCE
  }

  /** A text, and the elapsed time at which it began to show. */
  private record Ribbon(VisualLine line, boolean startsOnTheRight, long since) {
    static Ribbon of(CharSequence text, long since) {
      // Reordered whole, since a part may cut a number or start in the other direction.
      BidiText cells = BidiText.ofCells(text);
      return new Ribbon(cells.line(0, cells.size()), cells.startsOnTheRight(0), since);
    }
  }

  /** Makes a new ribbon whenever the text changes, or the time is counted afresh. */
  private static final class Follower implements LongFunction<Ribbon> {
    private record Seen(Text text, Ribbon ribbon, long time) {}

    private final Supplier<? extends CharSequence> source;
    private volatile @Nullable Seen seen;

    Follower(Supplier<? extends CharSequence> source) {
      this.source = source;
    }

    @Override
    public Ribbon apply(long now) {
      Text text = Text.of(requireNonNull(source.get(), "the text followed"));
      Seen last = seen;
      Ribbon ribbon =
          last != null && last.text().equals(text) && last.time() <= now
              ? last.ribbon()
              : Ribbon.of(text, now);
      seen = new Seen(text, ribbon, now);
      return ribbon;
    }
  }

  private final LongFunction<Ribbon> ribbons;
  private final Motion motion;
  private final long stepNanos;
  private final long pauseNanos;

  private Marquee(LongFunction<Ribbon> ribbons, Motion motion, long stepNanos, long pauseNanos) {
    this.ribbons = ribbons;
    this.motion = motion;
    this.stepNanos = stepNanos;
    this.pauseNanos = pauseNanos;
  }

  /** Loops, with four spaces between rounds: a cell each 300 ms, after a pause of 1.2 s. */
  public static Marquee of(CharSequence text) {
    Ribbon ribbon = Ribbon.of(text, 0);
    return looping(now -> ribbon);
  }

  /**
   * As {@link #of}, for a text that is asked for at each draw. It starts again when the text
   * changes, so it remembers the last: make it once, and draw it in one place.
   */
  public static Marquee following(Supplier<? extends CharSequence> text) {
    return looping(new Follower(requireNonNull(text, "text")));
  }

  private static Marquee looping(LongFunction<Ribbon> ribbons) {
    return new Marquee(
        ribbons, Motion.LOOP, Duration.ofMillis(300).toNanos(), Duration.ofMillis(1200).toNanos());
  }

  /** Returns a marquee that turns back at the end of the text, and pauses there too. */
  public Marquee bouncing() {
    return new Marquee(ribbons, Motion.BOUNCE, stepNanos, pauseNanos);
  }

  /** Returns a marquee that takes this long for each cell. */
  public Marquee withStep(Duration step) {
    return new Marquee(ribbons, motion, Times.step("step", step), pauseNanos);
  }

  /** Returns a marquee that rests this long whenever the text is at its start. */
  public Marquee withPause(Duration pause) {
    return new Marquee(ribbons, motion, stepNanos, Times.span("pause", pause));
  }

  @Override
  public void draw(Frame frame, Duration elapsed) {
    long sinceStart = Times.elapsed(elapsed);
    Ribbon text = ribbons.apply(sinceStart);
    frame.clear();
    List<CharSequence> cells = text.line().pieces();
    int overhang = cells.size() - frame.columns();
    if (overhang <= 0) {
      frame.setLine(0, text.line());
      return;
    }
    long now = sinceStart - text.since();
    int steps = motion == Motion.LOOP ? stepsInLeg(now, cells.size() + GAP) : bounce(now, overhang);
    int first = text.startsOnTheRight() ? overhang - steps : steps;
    CharSequence[] window = new CharSequence[frame.columns()];
    for (int column = 0; column < window.length; column++) {
      int cell = Math.floorMod(first + column, cells.size() + GAP);
      window[column] = cell < cells.size() ? cells.get(cell) : " ";
    }
    frame.setLine(0, new VisualLine(List.of(window)));
  }

  private int bounce(long now, int overhang) {
    int steps = stepsInLeg(now, overhang);
    return now / legNanos(overhang) % 2 == 0 ? steps : overhang - steps;
  }

  /** A leg is a pause and then a run of steps, the last of which begins the next leg. */
  private int stepsInLeg(long now, int steps) {
    return (int) (Math.max(0, now % legNanos(steps) - pauseNanos) / stepNanos);
  }

  private long legNanos(int steps) {
    return pauseNanos + Times.elapsed(Duration.ofNanos(stepNanos).multipliedBy(steps));
  }
}
