/**
 * Painting a canvas, and text on it, onto two KS0108s with the fewest bytes. Layer: display engine.
 */
@NullMarked
package dev.lcdkit.internal.driver.ks0108;

import org.jspecify.annotations.NullMarked;
