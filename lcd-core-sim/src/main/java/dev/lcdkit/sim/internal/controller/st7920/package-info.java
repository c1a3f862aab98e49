/** The ST7920. Layer: emulated controller. */
@NullMarked
package dev.lcdkit.sim.internal.controller.st7920;

import org.jspecify.annotations.NullMarked;
