/** The list of controllers. Each has a folder here, with all that is true of it. */
@NullMarked
package dev.lcdkit.internal.driver;

import org.jspecify.annotations.NullMarked;
