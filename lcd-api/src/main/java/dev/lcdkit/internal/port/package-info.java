/** A backend's ports, levels on pins or through an expander, and the trace. */
@NullMarked
package dev.lcdkit.internal.port;

import org.jspecify.annotations.NullMarked;
