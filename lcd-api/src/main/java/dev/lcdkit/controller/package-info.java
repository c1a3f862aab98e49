/**
 * The instruction sets of the HD44780 and the KS0108, typed, with their execution times. Layer:
 * controller.
 */
@NullMarked
package dev.lcdkit.controller;

import org.jspecify.annotations.NullMarked;
