/** Plays a recording of a display's lines into an emulator. Above the emulator. */
@NullMarked
package dev.lcdkit.sim.replay;

import org.jspecify.annotations.NullMarked;
