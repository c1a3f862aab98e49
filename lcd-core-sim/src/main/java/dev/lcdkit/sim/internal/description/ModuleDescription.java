package dev.lcdkit.sim.internal.description;

import dev.lcdkit.config.Line;
import java.time.Duration;
import java.util.List;

/** What a module is. Ask this, rather than work it out from the size or the controller's name. */
public interface ModuleDescription {
  /** Lengths in dots. Gaps between the cells, if there are any, are not counted. */
  record Geometry(int width, int height, int cellWidth, int cellHeight, boolean hasGaps) {}

  /** Returns what is printed on the board, such as {@code HD44780 16x2}. */
  String name();

  /** Returns the usual header, from pin 1. */
  List<HeaderPin> header();

  /** Tells whether modules agree on the order of the header, so that its numbers may be given. */
  default boolean hasUsualHeader() {
    return true;
  }

  /** Returns the lines that the header has, wired or not. */
  default List<Line> lines() {
    return header().stream().flatMap(pin -> pin.line().stream()).toList();
  }

  Advice advice();

  Geometry geometry();

  /** Tells whether the glass shows character codes, and so has addresses and a cursor. */
  boolean showsCodes();

  /** Returns the longest that its chips take over a whole screen, however fast the wires. */
  default Duration longestUpdate() {
    return Duration.ofMillis(60);
  }

  /** Returns how many controller chips it has. */
  int chips();

  /** Returns what tells a chip from the module's others, at one width; empty if it is alone. */
  String chipName(int chip);

  /** Returns the inspector's pages for these states of the chips. */
  List<Registers> registers(List<ChipState> chips);
}
