/** The controllers, which see only pin levels and time, and their journal. Layer: emulated chip. */
@NullMarked
package dev.lcdkit.sim.internal.chip;

import org.jspecify.annotations.NullMarked;
