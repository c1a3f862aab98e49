/** Takes a terminal and gives it back as it was. Layer: lowest of the terminal backend. */
@NullMarked
package dev.lcdkit.terminal.internal.tty;

import org.jspecify.annotations.NullMarked;
