/** The entry point of the {@code lcd} command: parsing, errors and exit status. Layer: tools. */
@NullMarked
package dev.lcdkit.examples.cli;

import org.jspecify.annotations.NullMarked;
