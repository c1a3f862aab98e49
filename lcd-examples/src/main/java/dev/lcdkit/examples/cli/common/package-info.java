/** What the commands share: options, the life of a display, and reports. Layer: tools. */
@NullMarked
package dev.lcdkit.examples.cli.common;

import org.jspecify.annotations.NullMarked;
