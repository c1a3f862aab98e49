/**
 * The JUnit 5 extension and screen assertions. JUnit is optional, and needed only here. Layer:
 * emulator tools.
 */
@NullMarked
package dev.lcdkit.sim.junit;

import org.jspecify.annotations.NullMarked;
