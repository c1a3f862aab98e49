/** Saves an emulated module as a PNG, and a run as a GIF. Layer: above the emulator. */
@NullMarked
package dev.lcdkit.sim.picture;

import org.jspecify.annotations.NullMarked;
