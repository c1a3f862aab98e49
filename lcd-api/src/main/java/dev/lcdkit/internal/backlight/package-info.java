/** What dims and colours a backlight: an LED chip on I2C, or a pin with PWM. */
@NullMarked
package dev.lcdkit.internal.backlight;

import org.jspecify.annotations.NullMarked;
