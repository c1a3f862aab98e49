/**
 * A module's circuit board: its header, the timing checker, and faults in its wiring. Layer:
 * emulated board.
 */
@NullMarked
package dev.lcdkit.sim.internal.board;

import org.jspecify.annotations.NullMarked;
