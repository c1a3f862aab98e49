package dev.lcdkit.sim.internal.chip;

import dev.lcdkit.sim.internal.description.ChipState;
import dev.lcdkit.sim.internal.description.ModuleDescription;
import java.util.List;

/** The controllers of one module, and how its board wires them to the header and the glass. */
public interface ChipSet extends ModuleDescription {
  /** The bus's minimum times in nanoseconds, or 0 where the datasheet has none. */
  record BusLimits(
      int cycle,
      int high,
      int highToRead,
      int low,
      int addressSetup,
      int addressHold,
      int dataSetup,
      int dataHold,
      int readDelay,
      int reset) {}

  BusLimits busLimits();

  Chip newChip(int index, BusLog log);

  /** Tells whether a pulse on these E lines gets to a chip, with the header at these levels. */
  boolean reaches(int chip, int strobes, int levels);

  /** Tells whether memory holds junk when power first comes. */
  boolean startsWithJunk();

  Glass glass(List<ChipState> chips);
}
