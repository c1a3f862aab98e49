/** Shows emulated modules in a Swing window. Layer: beside the terminal's session. */
@NullMarked
package dev.lcdkit.terminal.internal.window;

import org.jspecify.annotations.NullMarked;
