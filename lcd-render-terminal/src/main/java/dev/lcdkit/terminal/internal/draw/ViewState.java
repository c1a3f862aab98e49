package dev.lcdkit.terminal.internal.draw;

import dev.lcdkit.sim.Snapshot;
import dev.lcdkit.sim.state.Transfer;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Everything to be shown at one moment.
 *
 * @param modules from the top down
 * @param styles those that may be used
 * @param inspected what the inspector shows, if it is open
 * @param keys each key and what it does
 * @param output the last line that the program printed, or empty
 * @param typed the line being typed, while the program reads the keyboard
 */
public record ViewState(
    List<ModuleView> modules,
    Set<GlassStyle> styles,
    Optional<Inspected> inspected,
    List<KeyHint> keys,
    String output,
    Optional<String> typed) {

  /** A module, and the line under it, which may be empty. */
  public record ModuleView(Snapshot snapshot, String status) {}

  /** One page of a module's registers, and the latest bytes on that module's bus. */
  public record Inspected(Snapshot snapshot, int page, List<Transfer> transfers) {}

  /** An entry in the list of keys. */
  public record KeyHint(String name, String label) {
    /** Returns the entry of a key that types a character. */
    public static KeyHint of(char key, String label) {
      return new KeyHint(key == ' ' ? "space" : key == '\t' ? "tab" : "" + key, label);
    }

    /** Undoes {@link #of}. Any other key types nothing, which is NUL. */
    public char character() {
      return switch (name) {
        case "space" -> ' ';
        case "tab" -> '\t';
        default -> name.length() == 1 ? name.charAt(0) : '\0';
      };
    }
  }
}
