package dev.lcdkit.config;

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
    return new ConfigException(this + ": " + problem);
  }

  @Override
  public String toString() {
    return key + "=" + Quoted.of(value) + " (" + source + ")";
  }
}
