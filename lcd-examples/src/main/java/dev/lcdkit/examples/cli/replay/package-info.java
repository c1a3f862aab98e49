/** The replay command. Layer: tools. */
@NullMarked
package dev.lcdkit.examples.cli.replay;

import org.jspecify.annotations.NullMarked;
