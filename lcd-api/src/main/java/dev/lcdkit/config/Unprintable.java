package dev.lcdkit.config;

/** What to do with a character that cannot be shown exactly: the {@code unprintable} key. */
public enum Unprintable {
  /** Shows a plain letter or a replacement mark. */
  DEGRADE,
  /** Refuses the whole update. */
  ERROR
}
