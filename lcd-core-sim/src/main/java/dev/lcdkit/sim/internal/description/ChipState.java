package dev.lcdkit.sim.internal.description;

/** A copy of one controller's memory and registers. Only its own folder knows more of it. */
public interface ChipState {
  boolean displayOn();
}
