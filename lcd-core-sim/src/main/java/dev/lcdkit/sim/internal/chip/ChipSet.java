package dev.lcdkit.sim.internal.chip;

import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.Line;
import dev.lcdkit.sim.internal.description.ChipState;
import dev.lcdkit.sim.internal.description.ModuleDescription;
import java.util.List;

/** The controllers of one module, and how its board wires them to the header and the glass. */
public abstract class ChipSet extends ModuleDescription {
  /** The bus's minimum times in nanoseconds, or 0 where the datasheet has none. */
  public record BusLimits(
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

  public final BusLimits busLimits;

  protected ChipSet(LcdConfig config, BusLimits busLimits) {
    super(config);
    this.busLimits = busLimits;
  }

  public abstract Chip newChip(int index, BusLog log);

  /** Tells whether a pulse on these E lines gets to a chip, with the header at these levels. */
  public boolean reaches(int chip, int strobes, int levels) {
    return Line.E.isHigh(strobes);
  }

  /** Tells whether memory holds junk when power first comes, which a driver must clear. */
  public boolean startsWithJunk() {
    return true;
  }

  public abstract Glass glass(List<ChipState> chips);
}
