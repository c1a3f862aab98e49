package dev.lcdkit.terminal.internal.draw;

/**
 * How a character is drawn. Colours are numbers in the 256-colour palette, which needs no
 * negotiation with the terminal.
 */
public record Pen(int foreground, int background, Mark mark) {
  /** The terminal's own colour. */
  public static final int DEFAULT = -1;

  static final Pen PLAIN = new Pen(DEFAULT, DEFAULT);
  static final Pen HEADING = PLAIN.marked(Mark.BOLD);
  static final Pen FAINT = new Pen(244, DEFAULT);
  static final Pen ALARM = new Pen(203, DEFAULT);

  /** What sets a character off besides its colours. */
  public enum Mark {
    NONE,
    BOLD,
    UNDERLINE,
    REVERSE
  }

  Pen(int foreground, int background) {
    this(foreground, background, Mark.NONE);
  }

  Pen marked(Mark other) {
    return new Pen(foreground, background, other);
  }
}
