package dev.lcdkit.sim;

/** How an emulated module is when its clock starts. Give one to {@link Emulator.Builder#start}. */
public enum StartState {
  /** Power has just come: off, 8-bit, one line, and busy for 10 ms. */
  POWER_ON,
  /** Started long ago: blank, on, with the lines that its size needs, in 8-bit mode. */
  READY,
  /** As {@link #READY}, in 4-bit mode between two bytes. */
  READY_4BIT
}
