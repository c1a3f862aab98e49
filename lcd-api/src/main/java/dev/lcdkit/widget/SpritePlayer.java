package dev.lcdkit.widget;

import static java.util.Objects.requireNonNull;

import dev.lcdkit.Frame;
import dev.lcdkit.internal.clock.Times;
import dev.lcdkit.text.Sprite;
import dev.lcdkit.text.Text;
import java.time.Duration;
import java.util.List;

/**
 * Plays a {@link Sprite}'s frames in a loop, at the top left of its region or moving across it.
 * Only the frame on show needs CGRAM slots.
 */
public final class SpritePlayer implements Widget {
  private static final long STILL = 0;

  private final Sprite sprite;
  private final long frameNanos;
  private final long cellNanos;

  private SpritePlayer(Sprite sprite, long frameNanos, long cellNanos) {
    this.sprite = sprite;
    this.frameNanos = frameNanos;
    this.cellNanos = cellNanos;
  }

  /** Shows each frame for this long. */
  public static SpritePlayer of(Sprite sprite, Duration frameTime) {
    requireNonNull(sprite, "sprite");
    requireNonNull(frameTime, "frameTime");
    return new SpritePlayer(sprite, Times.step("frame time", frameTime), STILL);
  }

  /** Returns a player that moves the sprite right, out of its region and in again at the left. */
  public SpritePlayer crossing(Duration timePerCell) {
    requireNonNull(timePerCell, "timePerCell");
    return new SpritePlayer(sprite, frameNanos, Times.step("time per cell", timePerCell));
  }

  @Override
  public void draw(Frame frame, Duration elapsed) {
    requireNonNull(frame, "frame");
    requireNonNull(elapsed, "elapsed");
    long now = Times.elapsed(elapsed);
    long moved = cellNanos == STILL ? 0 : now / cellNanos;
    int left =
        (int) ((moved + sprite.columns()) % (frame.columns() + sprite.columns()))
            - sprite.columns();
    List<Text> rows = sprite.frame(now / frameNanos);
    frame.clear();
    for (int row = 0; row < Math.min(rows.size(), frame.rows()); row++) {
      frame.print(
          Math.max(left, 0), row, rows.get(row).slice(Math.max(-left, 0), sprite.columns()));
    }
  }
}
