package dev.lcdkit.sim.internal.capture;

/**
 * One recorded bit.
 *
 * @param scope the enclosing scopes, each followed by a dot
 * @param name its own name; a vector's bit ends in its index, as in {@code data[3]}
 * @param net equal for channels that are one wire seen from several scopes
 */
public record Channel(String scope, String name, int net) {

  /** Returns the name with its scopes. */
  public String path() {
    return scope + name;
  }
}
