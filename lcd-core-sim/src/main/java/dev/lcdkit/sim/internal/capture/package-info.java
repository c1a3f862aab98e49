/** Streams the level changes out of VCD, sigrok and CSV files. Beneath replay; knows no chip. */
@NullMarked
package dev.lcdkit.sim.internal.capture;

import org.jspecify.annotations.NullMarked;
