package dev.lcdkit.keys;

import static java.util.Objects.requireNonNull;

/** What a key did. Most programs act on each event that {@link #isStroke()}. */
public record KeyEvent(Key key, Type type) {

  /** A button gives a press, then repeats and one long press while it is held, then a release. */
  public enum Type {
    PRESS,
    /** After 500 ms, and then every 100 ms. */
    REPEAT,
    /** Once, after 800 ms. */
    LONG_PRESS,
    RELEASE,
    /** The encoder has moved by one detent. It gives no other event. */
    STEP
  }

  /** Refuses a step of a button, and anything else of the encoder. */
  public KeyEvent {
    if (requireNonNull(key, "key").isButton() == (requireNonNull(type, "type") == Type.STEP)) {
      throw new IllegalArgumentException(
          key + " cannot give " + type + ": the encoder gives STEP, and buttons give the rest.");
    }
  }

  /** Tells whether this is a press, a repeat or a step: what moves a cursor by one. */
  public boolean isStroke() {
    return type == Type.PRESS || type == Type.REPEAT || type == Type.STEP;
  }
}
