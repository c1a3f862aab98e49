/**
 * Keeping a module equal to a picture through failures, for either kind of chip. Layer: display
 * engine.
 */
@NullMarked
package dev.lcdkit.internal.panel;

import org.jspecify.annotations.NullMarked;
