/** What the liquid crystal shows for a state of the chips. Layer: emulated glass. */
@NullMarked
package dev.lcdkit.sim.internal.glass;

import org.jspecify.annotations.NullMarked;
