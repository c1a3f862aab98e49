/** The KS0108. Layer: emulated controller. */
@NullMarked
package dev.lcdkit.sim.internal.controller.ks0108;

import org.jspecify.annotations.NullMarked;
