package dev.lcdkit.examples.demo;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.Frame;
import dev.lcdkit.screen.Align;
import dev.lcdkit.screen.Direction;
import dev.lcdkit.screen.Overflow;
import dev.lcdkit.widget.Marquee;
import dev.lcdkit.widget.Widget;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;

/**
 * Two ways to scroll: a widget, which moves one row, and the chip's shift, which moves them all.
 */
final class MarqueeDemo implements Demo {
  private static final Duration STEP = Duration.ofMillis(250);
  private static final int WIDGET_FRAMES = 60;

  /** A row is part of a ring of 40 cells, so this many shifts bring it back. */
  private static final int SHIFT_FRAMES = 40;

  private static final List<Widget> ROWS =
      List.of(
          Widget.text("♪ Now playing", Align.CENTER),
          Marquee.of("Dvořák: Symphony No. 9, From the New World").withStep(STEP),
          Widget.text("Up next", Align.CENTER),
          Marquee.of("Fauré: Pavane in F sharp minor").withStep(STEP).bouncing());

  private final CharacterDisplay lcd;

  @Inject
  MarqueeDemo(CharacterDisplay lcd) {
    this.lcd = lcd;
  }

  @Override
  public Duration period() {
    return STEP;
  }

  @Override
  public int length() {
    return WIDGET_FRAMES + SHIFT_FRAMES;
  }

  @Override
  public void show(long frame) {
    long step = frame % length();
    if (step == 0 || step == WIDGET_FRAMES) {
      lcd.clear();
    }
    if (step < WIDGET_FRAMES) {
      lcd.draw(screen -> drawWidgets(screen, STEP.multipliedBy(step)));
    } else if (step == WIDGET_FRAMES) {
      writeBeyondTheEdge();
    } else {
      lcd.shiftDisplay(Direction.LEFT);
    }
  }

  private static void drawWidgets(Frame screen, Duration elapsed) {
    List<Widget> rows = screen.rows() == 1 ? ROWS.subList(1, 2) : ROWS;
    for (int row = 0; row < Math.min(rows.size(), screen.rows()); row++) {
      rows.get(row).draw(screen.row(row), elapsed);
    }
  }

  private void writeBeyondTheEdge() {
    lcd.setOverflow(Overflow.OFF_SCREEN);
    lcd.print(0, 0, "Now the chip itself shifts the display.");
    if (lcd.rows() > 1) {
      lcd.print(0, 1, "One instruction moves all rows at once.");
    }
  }
}
