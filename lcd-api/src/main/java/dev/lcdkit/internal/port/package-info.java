/** Levels put on a module's lines through a port, in time, and traced. Layer: port adapters. */
@NullMarked
package dev.lcdkit.internal.port;

import org.jspecify.annotations.NullMarked;
