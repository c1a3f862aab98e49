/**
 * Binding displays in a Guice injector. Guice is optional, and needed only here. Layer:
 * application.
 */
@NullMarked
package dev.lcdkit.guice;

import org.jspecify.annotations.NullMarked;
