package dev.lcdkit.examples.cli.show;

/**
 * Takes terminal escape sequences out of a stream of text. Those that erase or start again become
 * one control character each; the others, such as colours and window titles, are dropped.
 */
final class EscapeFilter {
  static final char ERASE_TO_END = 0x11;
  static final char ERASE_TO_START = 0x12;
  static final char ERASE_ROW = 0x13;

  private static final int LONGEST_PARAMETERS = 8;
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

  private final StringBuilder parameters = new StringBuilder();
  private State state = State.TEXT;

  static boolean isErase(char character) {
    return character >= ERASE_TO_END && character <= ERASE_ROW;
  }

  /** Returns the character if it is text, the meaning of a sequence that it ends, or nothing. */
  String filter(char next) {
    // A line end finishes any sequence, so that a broken one cannot swallow the rest.
    if (next == '\n' || next == '\f') {
      state = State.TEXT;
    }
    State before = state;
    state = next == ESCAPE ? State.AFTER_ESCAPE : after(next);
    if (before != State.CONTROL_SEQUENCE) {
      parameters.setLength(0);
    } else if (parameters.length() < LONGEST_PARAMETERS) {
      parameters.append(next);
    }
    if (state != State.TEXT) {
      return "";
    }
    return switch (before) {
      case TEXT -> isErase(next) ? "" : String.valueOf(next);
      case AFTER_ESCAPE -> next == 'c' ? "\f" : "";
      case CONTROL_SEQUENCE -> meaningOf(parameters.toString());
      case INTERMEDIATE, STRING -> "";
    };
  }

  private static String meaningOf(String sequence) {
    return switch (sequence) {
      case "K", "0K" -> String.valueOf(ERASE_TO_END);
      case "1K" -> String.valueOf(ERASE_TO_START);
      case "2K" -> String.valueOf(ERASE_ROW);
      case "G", "0G", "1G" -> "\r";
      case "2J", "H", ";H", "0;0H", "1;1H" -> "\f";
      default -> "";
    };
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
