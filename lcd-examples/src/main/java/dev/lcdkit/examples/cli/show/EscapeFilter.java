package dev.lcdkit.examples.cli.show;

/** Drops terminal escape sequences, such as colours and window titles, from a stream of text. */
final class EscapeFilter {
  private static final char ESCAPE = 0x1B;
  private static final char BELL = 0x07;

  private enum State {
    TEXT,
    AFTER_ESCAPE,
    /** ESC and an intermediate byte, as in a choice of character set. */
    INTERMEDIATE,
    /** ESC [, which ends at a letter. */
    CONTROL_SEQUENCE,
    /** ESC ] and its kin, which end at BEL or ESC \. */
    STRING
  }

  private State state = State.TEXT;

  /** Tells whether a character is text. */
  boolean passes(char next) {
    // A line end finishes any sequence, so that a broken one cannot swallow the rest.
    if (next == '\n' || next == '\f') {
      state = State.TEXT;
    }
    boolean text = state == State.TEXT && next != ESCAPE;
    state = next == ESCAPE ? State.AFTER_ESCAPE : after(next);
    return text;
  }

  private State after(char next) {
    boolean intermediate = next >= ' ' && next <= '/';
    return switch (state) {
      case TEXT -> State.TEXT;
      case AFTER_ESCAPE -> {
        if (next == '[') {
          yield State.CONTROL_SEQUENCE;
        }
        yield "]PX^_".indexOf(next) >= 0
            ? State.STRING
            : intermediate ? State.INTERMEDIATE : State.TEXT;
      }
      case INTERMEDIATE -> intermediate ? state : State.TEXT;
      case CONTROL_SEQUENCE -> next < '@' ? state : State.TEXT;
      case STRING -> next == BELL ? State.TEXT : state;
    };
  }
}
