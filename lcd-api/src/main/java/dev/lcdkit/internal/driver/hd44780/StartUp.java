package dev.lcdkit.internal.driver.hd44780;

import dev.lcdkit.config.FontSize;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.Timing;
import dev.lcdkit.controller.Hd44780;
import dev.lcdkit.internal.bus.Link;
import dev.lcdkit.internal.panel.Panel;
import dev.lcdkit.internal.timing.ExecutionTimes;
import java.time.Duration;

/** Initialisation by instruction, which works from either mode and from half-way through a byte. */
final class StartUp {
  /** The datasheet asks for more than 4.1 ms. */
  private static final Duration AFTER_FIRST = Duration.ofNanos(4_200_000);

  /** The datasheet asks for more than 100 µs. */
  private static final Duration AFTER_SECOND = Duration.ofNanos(110_000);

  private static final int WS0010_ZERO_NIBBLES = 5;

  private final Link link;
  private final ExecutionTimes times;
  private final boolean zeroNibbles;
  private final Hd44780.Lines lines;
  private final FontSize font;

  StartUp(Link link, LcdConfig config, DdramMap map) {
    this.link = link;
    times = ExecutionTimes.ofHd44780(config.timing());
    zeroNibbles = config.timing().equals(Timing.WS0010) && !link.isWide();
    lines = map.twoLines ? Hd44780.Lines.TWO : Hd44780.Lines.ONE;
    font = config.font();
  }

  /** Returns the function set that the module needs. */
  int function() {
    return (link.isWide() ? 0x30 : 0x20)
        | (lines == Hd44780.Lines.TWO ? 0x08 : 0)
        | (font == FontSize.DOTS_5X10 ? 0x04 : 0);
  }

  /** As the datasheet has it, for a screen that is about to be cleared. */
  void fromScratch() {
    run(Panel.Settle.POWER_ON, 0x30);
  }

  /** On eight wires a plain 30 would drop the second line for milliseconds, which shows. */
  void unseen(Panel.Settle settle) {
    run(settle, function() | 0x10);
  }

  private void run(Panel.Settle settle, int eightBitMode) {
    link.restart(settle.time(), times.clear());
    // The first pulse may complete a stray byte, at worst a Return Home.
    Duration first = longer(AFTER_FIRST, times.clear());
    if (zeroNibbles) {
      for (int i = 0; i < WS0010_ZERO_NIBBLES; i++) {
        link.pulseAll(0x00, i == 0 ? first : times.ordinary());
      }
    } else {
      link.pulseAll(eightBitMode, first);
      link.pulseAll(eightBitMode, longer(AFTER_SECOND, times.ordinary()));
      link.pulseAll(eightBitMode, times.ordinary());
    }
    if (!link.isWide()) {
      link.pulseAll(0x20, times.ordinary());
    }
  }

  void sendFunction(Hd44780 chip) {
    chip.functionSet(
        link.isWide() ? Hd44780.DataLength.EIGHT_BIT : Hd44780.DataLength.FOUR_BIT, lines, font);
  }

  private static Duration longer(Duration one, Duration other) {
    return one.compareTo(other) > 0 ? one : other;
  }
}
