/** The commands that put something on a display: demo, print and image. Layer: tools. */
@NullMarked
package dev.lcdkit.examples.cli.show;

import org.jspecify.annotations.NullMarked;
