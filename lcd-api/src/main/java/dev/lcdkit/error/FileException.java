package dev.lcdkit.error;

/**
 * A glyph sheet, ROM table, capture, trace or picture cannot be read or written, is malformed, or
 * is past a stated limit. Catch it where the file comes from a user.
 */
public final class FileException extends LcdException {
  private static final long serialVersionUID = 1;

  /** The message names the file and, where there is one, the line. */
  public FileException(String message) {
    super(message, null);
  }

  /** As {@link #FileException(String)}, with the failure underneath. */
  public FileException(String message, Throwable cause) {
    super(message, cause);
  }
}
