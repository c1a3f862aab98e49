package dev.lcdkit.error;

/**
 * A setting is unknown, malformed or impossible together with another. Catch it to tell a user to
 * correct the configuration. A mistake in the keys is found before any pin moves.
 */
public final class ConfigException extends LcdException {
  private static final long serialVersionUID = 1;

  /** The message names the value, where it came from and what to use instead. */
  public ConfigException(String message) {
    super(message, null);
  }

  /** As {@link #ConfigException(String)}, with the failure that revealed the mistake. */
  public ConfigException(String message, Throwable cause) {
    super(message, cause);
  }
}
