/** How long each controller is busy, at the configured oscillator. Layer: controller facts. */
@NullMarked
package dev.lcdkit.internal.timing;

import org.jspecify.annotations.NullMarked;
