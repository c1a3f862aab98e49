package dev.lcdkit.config;

import static java.util.Objects.requireNonNull;

import dev.lcdkit.error.ConfigException;
import dev.lcdkit.internal.files.Quoted;

/**
 * One key's effective value and where it came from. Use it to show a person their configuration.
 *
 * @param key the key, such as {@code pins.rs}
 * @param value the value as it was written; empty if unset
 * @param source a file and line, an environment variable, "default", and so on
 */
public record Setting(String key, String value, String source) {
  /** Refuses null. */
  public Setting {
    requireNonNull(key, "key");
    requireNonNull(value, "value");
    requireNonNull(source, "source");
  }

  /**
   * Returns the value.
   *
   * @throws ConfigException if there is none
   */
  public String required() {
    if (value.isEmpty()) {
      throw new ConfigException("Not set: " + key + ". Give it a value in lcd.properties.");
    }
    return value;
  }

  /** Returns an error that names this value and its source, then says what is wrong with it. */
  public ConfigException reject(String problem) {
    requireNonNull(problem, "problem");
    return new ConfigException(this + ": " + problem);
  }

  @Override
  public String toString() {
    return key + "=" + Quoted.of(value) + " (" + source + ")";
  }
}
