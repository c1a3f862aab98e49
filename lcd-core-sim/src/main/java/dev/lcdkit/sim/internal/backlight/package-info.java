/** The emulated backlight, and the chips that drive one. */
@NullMarked
package dev.lcdkit.sim.internal.backlight;

import org.jspecify.annotations.NullMarked;
