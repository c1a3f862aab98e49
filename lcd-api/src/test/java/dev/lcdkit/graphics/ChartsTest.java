package dev.lcdkit.graphics;

import static dev.lcdkit.graphics.Ink.INVERT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class ChartsTest {
  @Test
  void aGraphSpansItsBoxStopsAtItsRangeAndLeavesGaps() {
    Canvas canvas = new Canvas(12, 4);
    canvas.graph(1, 1, 11, 3, new double[] {10, 99, 10, Double.NaN, 15, -5}, 10, 20, INVERT);
    assertThat(canvas)
        .hasToString(
            """
            ............
            ...#........
            ..#.#....#..
            .#...#....##
            """);
    assertThatThrownBy(() -> canvas.graph(0, 0, 5, 5, new double[0], 1, 1, INVERT))
        .hasMessageContaining("from 1.0 to 1.0");
  }

  @Test
  void aBarFillsFromTheLeftOrIfTallFromTheBottom() {
    Canvas canvas = new Canvas(18, 7);
    canvas.bar(0, 0, 12, 5, 0.5, INVERT);
    canvas.bar(13, 0, 5, 7, 0.6, INVERT);
    canvas.bar(0, 5, 12, 1, Double.NaN, INVERT);
    canvas.bar(0, 6, 4, 1, 7, INVERT);
    assertThat(canvas)
        .hasToString(
            """
            ############.#####
            #..........#.#...#
            #.####.....#.#...#
            #..........#.#.#.#
            ############.#.#.#
            .............#...#
            ####.........#####
            """);
  }
}
