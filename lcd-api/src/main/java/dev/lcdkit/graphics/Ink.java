package dev.lcdkit.graphics;

/** What drawing does to each dot that it touches. */
public enum Ink {
  /** Lights the dot. */
  LIT,
  /** Puts the dot out. */
  UNLIT,
  /** Flips the dot, so that drawing the same thing again restores the picture. */
  INVERT
}
