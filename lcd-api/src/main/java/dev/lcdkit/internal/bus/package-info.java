/** A byte over each kind of wiring, with its set-up times and waits. */
@NullMarked
package dev.lcdkit.internal.bus;

import org.jspecify.annotations.NullMarked;
