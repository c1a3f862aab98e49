package dev.lcdkit.sim.internal.description;

import java.util.List;

/** One page of the inspector: lines of registers, then any DDRAM and CGRAM that is worth a look. */
public record Registers(List<List<Field>> lines, List<Row> ddram, List<Slot> cgram) {
  /** A piece of a line. Each part brings its own padding, and any may be empty. */
  public record Field(String heading, String values, String warning) {}

  public record Row(int address, List<Code> codes) {}

  /** A byte of DDRAM, whether a cell shows it, and whether the address counter is at it. */
  public record Code(int value, boolean onGlass, boolean addressed) {}

  /** A glyph, with bit 4 of each row its left dot. */
  public record Slot(int address, List<Integer> rows) {}
}
