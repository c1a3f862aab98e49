/** What a module looks like, in a picture and in the window. Layer: above the emulator. */
@NullMarked
package dev.lcdkit.sim.internal.artwork;

import org.jspecify.annotations.NullMarked;
