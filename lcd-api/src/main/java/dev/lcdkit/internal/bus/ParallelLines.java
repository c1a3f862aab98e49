package dev.lcdkit.internal.bus;

import dev.lcdkit.config.Line;
import java.util.List;

/**
 * How a module's controllers are reached over parallel lines.
 *
 * @param chips one for each controller
 */
public record ParallelLines(BusTiming timing, List<ChipLines> chips) {
  /**
   * One controller's own lines.
   *
   * @param strobe its E line
   * @param selects the levels of the chip selects that pick it
   */
  public record ChipLines(Line strobe, int selects) {}
}
