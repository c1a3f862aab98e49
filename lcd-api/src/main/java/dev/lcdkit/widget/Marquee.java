package dev.lcdkit.widget;

import dev.lcdkit.Frame;
import dev.lcdkit.internal.text.encode.BidiText;
import dev.lcdkit.internal.text.encode.VisualLine;
import java.time.Duration;
import java.util.List;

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

  private record Ribbon(VisualLine line, boolean startsOnTheRight) {}

  private final Ribbon text;
  private final Motion motion;
  private final long stepNanos;
  private final long pauseNanos;

  private Marquee(Ribbon text, Motion motion, long stepNanos, long pauseNanos) {
    this.text = text;
    this.motion = motion;
    this.stepNanos = stepNanos;
    this.pauseNanos = pauseNanos;
  }

  /** Loops, with four spaces between rounds: a cell each 300 ms, after a pause of 1.2 s. */
  public static Marquee of(CharSequence text) {
    // Reordered whole, since a part may cut a number or start in the other direction.
    BidiText cells = BidiText.ofCells(text);
    return new Marquee(
        new Ribbon(cells.line(0, cells.size()), cells.startsOnTheRight(0)),
        Motion.LOOP,
        Duration.ofMillis(300).toNanos(),
        Duration.ofMillis(1200).toNanos());
  }

  /** Returns a marquee that turns back at the end of the text, and pauses there too. */
  public Marquee bouncing() {
    return new Marquee(text, Motion.BOUNCE, stepNanos, pauseNanos);
  }

  /** Returns a marquee that takes this long for each cell. */
  public Marquee withStep(Duration step) {
    return new Marquee(text, motion, Times.step("step", step), pauseNanos);
  }

  /** Returns a marquee that rests this long whenever the text is at its start. */
  public Marquee withPause(Duration pause) {
    return new Marquee(text, motion, stepNanos, Times.span("pause", pause));
  }

  @Override
  public void draw(Frame frame, Duration elapsed) {
    frame.clear();
    List<CharSequence> cells = text.line().pieces();
    int overhang = cells.size() - frame.columns();
    if (overhang <= 0) {
      frame.setLine(0, text.line());
      return;
    }
    long now = Times.elapsed(elapsed);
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
