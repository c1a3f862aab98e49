package dev.lcdkit.sim.internal.chip;

import dev.lcdkit.sim.internal.description.ChipState;

/** A controller's memory and registers, and what each whole byte does to them. It knows no time. */
public abstract class Core implements ChipState, Cloneable {
  public boolean nibblePending;

  protected abstract void execute(int instruction);

  protected abstract void write(int value);

  /** Returns what a read of data gives now. */
  protected abstract int dataRegister();

  protected abstract void finishRead();

  @Override
  public boolean nibblePending() {
    return nibblePending;
  }

  /** Copies every field. A core with arrays must go on to copy those. */
  protected Core copy() {
    try {
      return (Core) clone();
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }
}
