/** Command-line layer: {@code lcd doctor}, which finds out why a display shows nothing. */
@NullMarked
package dev.lcdkit.examples.cli.doctor;

import org.jspecify.annotations.NullMarked;
