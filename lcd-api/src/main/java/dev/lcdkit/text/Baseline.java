package dev.lcdkit.text;

/** The dot row on which a ROM's letters stand. Letters from the built-in font follow it. */
public enum Baseline {
  /** Capitals fill the top seven rows and leave the cursor's row free, as in ROM A00. */
  HIGH,
  /** Capitals fill the bottom seven rows, as in ROM A02. */
  LOW
}
