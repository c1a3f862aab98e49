package dev.lcdkit.internal.text.words;

import dev.lcdkit.internal.text.encode.Cell;

/** A cell, and its index in the screen's buffer. */
public record Place(int index, Cell cell) {}
