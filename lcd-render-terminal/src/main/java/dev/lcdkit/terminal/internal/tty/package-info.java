/** Takes a terminal and gives it back as it was. Layer: below the session. */
@NullMarked
package dev.lcdkit.terminal.internal.tty;

import org.jspecify.annotations.NullMarked;
