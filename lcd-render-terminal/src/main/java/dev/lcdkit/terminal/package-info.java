/** Shows an emulated module live in a terminal or a window. Layer: backend, above the emulator. */
@NullMarked
package dev.lcdkit.terminal;

import org.jspecify.annotations.NullMarked;
