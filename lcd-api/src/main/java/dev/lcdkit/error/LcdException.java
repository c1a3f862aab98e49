package dev.lcdkit.error;

import org.jspecify.annotations.Nullable;

/**
 * The root of every exception that lcdkit throws, but for the {@link NullPointerException} that
 * names a null argument. Catch it to handle them all alike: each message names what was wrong and
 * what to do, and is fit to show to a person.
 */
public abstract class LcdException extends RuntimeException {
  private static final long serialVersionUID = 1;

  LcdException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
