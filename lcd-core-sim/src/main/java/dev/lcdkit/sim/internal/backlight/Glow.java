package dev.lcdkit.sim.internal.backlight;

import dev.lcdkit.screen.Rgb;

/**
 * A backlight at one moment.
 *
 * @param asked the colour that its wires or registers ask for
 * @param shown the light that its LEDs give
 */
public record Glow(Rgb asked, Rgb shown) {}
