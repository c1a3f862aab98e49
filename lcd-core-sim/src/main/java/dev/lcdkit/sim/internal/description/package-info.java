/** What our other modules may ask about any kind of display. Layer: emulator values. */
@NullMarked
package dev.lcdkit.sim.internal.description;

import org.jspecify.annotations.NullMarked;
