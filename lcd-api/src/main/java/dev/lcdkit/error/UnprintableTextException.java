package dev.lcdkit.error;

/**
 * With {@code unprintable=error}, an update held a character that the display could only
 * approximate. Catch it to choose other words; the screen is as it was.
 */
public final class UnprintableTextException extends LcdException {
  private static final long serialVersionUID = 1;

  /** The message names the characters. */
  public UnprintableTextException(String message) {
    super(message, null);
  }
}
