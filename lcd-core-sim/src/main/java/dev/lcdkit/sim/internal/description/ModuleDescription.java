package dev.lcdkit.sim.internal.description;

import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.Line;
import java.time.Duration;
import java.util.List;

/** What a module is. Ask this, rather than work it out from the size or the controller's name. */
public abstract class ModuleDescription {
  /** Lengths in dots. Gaps between the cells, if there are any, are not counted. */
  public record Geometry(int width, int height, int cellWidth, int cellHeight, boolean hasGaps) {}

  protected final LcdConfig config;

  protected ModuleDescription(LcdConfig config) {
    this.config = config;
  }

  /** Returns what is printed on the board, such as {@code HD44780 16x2}. */
  public String name() {
    return config.controller().name() + " " + config.size();
  }

  /** Returns the usual header, from pin 1. */
  public abstract List<HeaderPin> header();

  /** Tells whether modules agree on the order of the header, so that its numbers may be given. */
  public boolean hasUsualHeader() {
    return true;
  }

  /** Returns the lines that the header has, wired or not. */
  public List<Line> lines() {
    return header().stream().flatMap(pin -> pin.line().stream()).toList();
  }

  public abstract Advice advice();

  public abstract Geometry geometry();

  /** Tells whether the glass shows character codes, and so has addresses and a cursor. */
  public boolean showsCodes() {
    return false;
  }

  /** Returns the longest that its chips take over a whole screen, however fast the wires. */
  public Duration longestUpdate() {
    return Duration.ofMillis(60);
  }

  /** Returns how many controller chips it has. */
  public int chips() {
    return config.size().controllers();
  }

  /** Returns what tells a chip from the module's others, at one width; empty if it is alone. */
  public String chipName(int chip) {
    return "";
  }

  /** Returns the inspector's pages for these states of the chips. */
  public abstract List<Registers> registers(List<ChipState> chips);
}
