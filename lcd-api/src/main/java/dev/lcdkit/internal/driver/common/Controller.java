package dev.lcdkit.internal.driver.common;

import dev.lcdkit.internal.bus.ModuleBus;
import dev.lcdkit.internal.bus.ParallelLines;

/** One kind of controller, as a configuration has it. This is all that its folder shows. */
public interface Controller {
  /** Returns its bus timing, and the lines that pick each chip. */
  ParallelLines lines();

  Driver driver(ModuleBus bus);

  /** Returns one chip's memory, for testing the wires to it. */
  ChipMemory memory(ModuleBus bus, int chip);
}
