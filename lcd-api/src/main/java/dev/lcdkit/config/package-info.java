/**
 * What display is attached and how, read from layered sources into one immutable value. Layer:
 * configuration.
 */
@NullMarked
package dev.lcdkit.config;

import org.jspecify.annotations.NullMarked;
