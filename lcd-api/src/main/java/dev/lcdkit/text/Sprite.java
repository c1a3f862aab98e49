package dev.lcdkit.text;

import static java.util.Objects.requireNonNull;

import dev.lcdkit.error.UsageException;
import java.util.List;

/**
 * A picture of one or more cells, in one or more frames of the same size. Get one from a {@link
 * GlyphSheet}, and play it with {@code dev.lcdkit.widget.SpritePlayer}.
 */
public final class Sprite {
  private final List<List<Text>> frames;

  private Sprite(List<List<Text>> frames) {
    this.frames = frames;
  }

  /** Takes frames, each a list of rows of text or glyphs, all of one size. */
  public static Sprite of(List<? extends List<? extends CharSequence>> frames) {
    requireNonNull(frames, "frames");
    List<List<Text>> copy =
        frames.stream().map(frame -> frame.stream().map(row -> Text.of(row)).toList()).toList();
    if (copy.isEmpty() || copy.get(0).isEmpty()) {
      throw new UsageException("A sprite needs at least one frame with one row.");
    }
    Sprite sprite = new Sprite(copy);
    for (int i = 0; i < copy.size(); i++) {
      List<Text> frame = copy.get(i);
      if (frame.size() != sprite.rows()
          || frame.stream().anyMatch(row -> row.width() != sprite.columns())) {
        throw new UsageException(
            "Frame "
                + i
                + " of the sprite is not "
                + sprite.columns()
                + "x"
                + sprite.rows()
                + " cells throughout. Give every frame and row the size of the first.");
      }
    }
    return sprite;
  }

  /** Returns the width in cells. */
  public int columns() {
    return frames.get(0).get(0).width();
  }

  /** Returns the height in cells. */
  public int rows() {
    return frames.get(0).size();
  }

  /** Returns how many frames there are. */
  public int frameCount() {
    return frames.size();
  }

  /** Returns a frame's rows, from the top. The count wraps round, so pass any step number. */
  public List<Text> frame(long step) {
    return frames.get(Math.floorMod(step, frames.size()));
  }
}
