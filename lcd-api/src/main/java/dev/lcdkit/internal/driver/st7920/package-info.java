/** The ST7920. Layer: driver. */
@NullMarked
package dev.lcdkit.internal.driver.st7920;

import org.jspecify.annotations.NullMarked;
