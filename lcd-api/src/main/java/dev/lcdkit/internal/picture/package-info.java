/**
 * What the application wants a character screen to show, with no chip in sight. Layer: display
 * model.
 */
@NullMarked
package dev.lcdkit.internal.picture;

import org.jspecify.annotations.NullMarked;
