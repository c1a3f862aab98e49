/** What the emulator reports: registers, transfers, violations and cost. Layer: emulator values. */
@NullMarked
package dev.lcdkit.sim.state;

import org.jspecify.annotations.NullMarked;
