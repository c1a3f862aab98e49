/** What every emulated controller is built on. Layer: emulated chip. */
@NullMarked
package dev.lcdkit.sim.internal.chip;

import org.jspecify.annotations.NullMarked;
