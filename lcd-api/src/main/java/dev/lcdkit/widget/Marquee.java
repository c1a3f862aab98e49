package dev.lcdkit.widget;

import static java.util.Objects.requireNonNull;

import dev.lcdkit.Frame;
import dev.lcdkit.internal.clock.Times;
import dev.lcdkit.internal.text.encode.BidiText;
import dev.lcdkit.internal.text.encode.Ribbon;
import dev.lcdkit.text.Text;
import java.time.Duration;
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
  private record Showing(Ribbon ribbon, long since) {
    static Showing of(CharSequence text, long since) {
      return new Showing(Ribbon.of(BidiText.of(text)), since);
    }
  }

  /** Starts again whenever the text changes, or the time is counted afresh. */
  private static final class Follower implements LongFunction<Showing> {
    private record Seen(Text text, Showing showing, long time) {}

    private final Supplier<? extends CharSequence> source;
    private volatile @Nullable Seen seen;

    Follower(Supplier<? extends CharSequence> source) {
      this.source = source;
    }

    @Override
    public Showing apply(long now) {
      Text text = Text.of(requireNonNull(source.get(), "the text followed"));
      Seen last = seen;
      Showing showing =
          last != null && last.text().equals(text) && last.time() <= now
              ? last.showing()
              : Showing.of(text, now);
      seen = new Seen(text, showing, now);
      return showing;
    }
  }

  private final LongFunction<Showing> texts;
  private final Motion motion;
  private final long stepNanos;
  private final long pauseNanos;

  private Marquee(LongFunction<Showing> texts, Motion motion, long stepNanos, long pauseNanos) {
    this.texts = texts;
    this.motion = motion;
    this.stepNanos = stepNanos;
    this.pauseNanos = pauseNanos;
  }

  /** Loops, with four spaces between rounds: a cell each 300 ms, after a pause of 1.2 s. */
  public static Marquee of(CharSequence text) {
    requireNonNull(text, "text");
    Showing showing = Showing.of(text, 0);
    return looping(now -> showing);
  }

  /**
   * As {@link #of}, for a text that is asked for at each draw. It starts again when the text
   * changes, so it remembers the last: make it once, and draw it in one place.
   */
  public static Marquee following(Supplier<? extends CharSequence> text) {
    return looping(new Follower(requireNonNull(text, "text")));
  }

  private static Marquee looping(LongFunction<Showing> texts) {
    return new Marquee(
        texts, Motion.LOOP, Duration.ofMillis(300).toNanos(), Duration.ofMillis(1200).toNanos());
  }

  /** Returns a marquee that turns back at the end of the text, and pauses there too. */
  public Marquee bouncing() {
    return new Marquee(texts, Motion.BOUNCE, stepNanos, pauseNanos);
  }

  /** Returns a marquee that takes this long for each cell. */
  public Marquee withStep(Duration step) {
    requireNonNull(step, "step");
    return new Marquee(texts, motion, Times.step("step", step), pauseNanos);
  }

  /** Returns a marquee that rests this long whenever the text is at its start. */
  public Marquee withPause(Duration pause) {
    requireNonNull(pause, "pause");
    return new Marquee(texts, motion, stepNanos, Times.span("pause", pause));
  }

  @Override
  public void draw(Frame frame, Duration elapsed) {
    requireNonNull(frame, "frame");
    requireNonNull(elapsed, "elapsed");
    long sinceStart = Times.elapsed(elapsed);
    Showing showing = texts.apply(sinceStart);
    Ribbon text = showing.ribbon();
    frame.clear();
    int width = frame.width(text);
    int overhang = width - frame.columns();
    if (overhang <= 0) {
      frame.setLine(0, text);
      return;
    }
    long now = sinceStart - showing.since();
    int steps = motion == Motion.LOOP ? stepsInLeg(now, width + GAP) : bounce(now, overhang);
    int first = text.startsOnTheRight() ? overhang - steps : steps;
    frame.setLine(0, text.window(first, frame.columns(), GAP));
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
