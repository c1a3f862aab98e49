/**
 * Keeps a terminal up to date with the emulators shown on it, and takes its keys. Layer: above
 * drawing and the terminal.
 */
@NullMarked
package dev.lcdkit.terminal.internal.session;

import org.jspecify.annotations.NullMarked;
