package dev.lcdkit.widget;

import static java.util.Objects.requireNonNull;

import dev.lcdkit.Frame;
import dev.lcdkit.screen.Align;
import dev.lcdkit.text.Text;
import java.time.Duration;
import java.util.List;

/**
 * A number to read from across the room: four rows high where the region has them, else two. Digits
 * are three cells wide, so {@code 12:34} takes 15. They need three CGRAM slots (two when four rows
 * high), and another on a ROM with no solid block.
 *
 * <p>Digits, colon, point and minus are enlarged; anything else, such as a unit, stays small. A
 * number that does not fit is shown as {@link Widget#number} shows it.
 */
public final class BigDigits implements Widget {
  private final Text text;
  private final Align align;

  private BigDigits(Text text, Align align) {
    this.text = text;
    this.align = align;
  }

  /** Shows a number that is already formatted, at the left of its region. */
  public static BigDigits of(CharSequence number) {
    requireNonNull(number, "number");
    return new BigDigits(Text.of(number), Align.LEFT);
  }

  /** Returns the same number, placed otherwise in its region. */
  public BigDigits withAlign(Align newAlign) {
    requireNonNull(newAlign, "newAlign");
    return new BigDigits(text, newAlign);
  }

  @Override
  public void draw(Frame frame, Duration elapsed) {
    requireNonNull(frame, "frame");
    requireNonNull(elapsed, "elapsed");
    DigitFont font = frame.rows() >= 4 ? DigitFont.FOUR_ROWS : DigitFont.TWO_ROWS;
    List<Text> rows = font.enlarge(text);
    if (rows.size() > frame.rows()
        || rows.stream().anyMatch(row -> frame.width(row) > frame.columns())) {
      Widget.number(text, align).draw(frame);
      return;
    }
    frame.clear();
    for (int row = 0; row < rows.size(); row++) {
      frame.setLine(row, rows.get(row), align);
    }
  }
}
