/** Backend layer: the way in for an application that has its own Pi4J context. */
@NullMarked
package dev.lcdkit.gpio;

import org.jspecify.annotations.NullMarked;
