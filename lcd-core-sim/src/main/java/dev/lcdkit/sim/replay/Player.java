package dev.lcdkit.sim.replay;

import dev.lcdkit.sim.Emulator;

/** Plays one kind of wires into an emulator, a moment at a time. */
interface Player {

  Emulator emulator();

  /** Reads as far as the next moment, which on a pipe may mean waiting. */
  boolean hasNext();

  long nextNanos();

  void playNext();

  /** Makes the remarks that only the whole capture allows. */
  void finish();
}
