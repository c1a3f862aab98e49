package dev.lcdkit.config;

/** Which half of a graphic module CS1 selects: the {@code cs.order} key. */
public enum SelectOrder {
  /** CS1 is the left half. */
  NORMAL,
  /** CS1 is the right half. */
  SWAPPED
}
