/** What listening to a display or its keys gives back. Layer: values. */
@NullMarked
package dev.lcdkit.event;

import org.jspecify.annotations.NullMarked;
