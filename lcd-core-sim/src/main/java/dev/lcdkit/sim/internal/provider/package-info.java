/** The service that makes the emulator a backend. Layer: emulator entry. */
@NullMarked
package dev.lcdkit.sim.internal.provider;

import org.jspecify.annotations.NullMarked;
