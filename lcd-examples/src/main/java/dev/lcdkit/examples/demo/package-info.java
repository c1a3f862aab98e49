/** Programs to copy from, which see lcd-api alone. Layer: application. */
@NullMarked
package dev.lcdkit.examples.demo;

import org.jspecify.annotations.NullMarked;
