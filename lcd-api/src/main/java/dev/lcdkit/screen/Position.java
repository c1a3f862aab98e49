package dev.lcdkit.screen;

/**
 * A cell, counted from 0 at the top left. A display reports its cursor as one.
 *
 * @param column cells from the left
 * @param row cells from the top
 */
public record Position(int column, int row) {}
