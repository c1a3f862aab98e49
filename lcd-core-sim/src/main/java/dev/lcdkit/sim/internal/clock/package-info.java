/** Virtual time. Layer: emulator clock. */
@NullMarked
package dev.lcdkit.sim.internal.clock;

import org.jspecify.annotations.NullMarked;
