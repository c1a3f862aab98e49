/** The contacts of buttons and an encoder, and the hand that moves them. */
@NullMarked
package dev.lcdkit.sim.internal.contact;

import org.jspecify.annotations.NullMarked;
