/** The emulator as a test or a tool uses it: its ports, snapshots and faults. Layer: emulator. */
@NullMarked
package dev.lcdkit.sim;

import org.jspecify.annotations.NullMarked;
