package dev.lcdkit.config;

import dev.lcdkit.keys.Key;
import java.util.Set;

/** A wire from a button's contact, or from one of an encoder's two. */
public enum KeyLine {
  UP(Key.UP),
  DOWN(Key.DOWN),
  LEFT(Key.LEFT),
  RIGHT(Key.RIGHT),
  SELECT(Key.SELECT),
  BACK(Key.BACK),
  /** The contact that moves first on a clockwise turn: CLK on a KY-040. */
  ENCODER_A(Key.CLOCKWISE, Key.COUNTERCLOCKWISE),
  /** DT on a KY-040. */
  ENCODER_B(Key.CLOCKWISE, Key.COUNTERCLOCKWISE);

  @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable.
  private final Set<Key> keys;

  KeyLine(Key... keys) {
    this.keys = Set.of(keys);
  }

  /** Returns the keys that move this line: a button, or the encoder's two turns. */
  public Set<Key> keys() {
    return keys;
  }

  /** Tells whether this comes from a button, rather than from the encoder. */
  public boolean isButton() {
    return this != ENCODER_A && this != ENCODER_B;
  }
}
