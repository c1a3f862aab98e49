/** The list of emulated controllers, each in a folder below. Layer: emulated controller. */
@NullMarked
package dev.lcdkit.sim.internal.controller;

import org.jspecify.annotations.NullMarked;
