/** What runs on a clock: timers, and the failures that nobody was there to catch. Layer: port. */
@NullMarked
package dev.lcdkit.internal.clock;

import org.jspecify.annotations.NullMarked;
