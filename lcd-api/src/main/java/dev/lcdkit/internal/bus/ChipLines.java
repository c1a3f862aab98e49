package dev.lcdkit.internal.bus;

import dev.lcdkit.config.Line;

/**
 * One controller's own lines on a parallel bus.
 *
 * @param strobe its E line
 * @param selects the levels of the chip selects that pick it
 */
public record ChipLines(Line strobe, int selects) {}
