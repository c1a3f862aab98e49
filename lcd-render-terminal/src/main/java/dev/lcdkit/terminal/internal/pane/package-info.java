/** What the terminal and the window share: an emulator on show, and its keys. Layer: below both. */
@NullMarked
package dev.lcdkit.terminal.internal.pane;

import org.jspecify.annotations.NullMarked;
