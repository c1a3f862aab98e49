package dev.lcdkit.error;

/**
 * A call that cannot be right, such as a position off the screen or a write to a closed display. It
 * marks a mistake in the program, so mend the call rather than catch it. Nothing was changed.
 */
public final class UsageException extends LcdException {
  private static final long serialVersionUID = 1;

  /** The message names the argument and the values that are allowed. */
  public UsageException(String message) {
    super(message, null);
  }
}
