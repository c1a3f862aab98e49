package dev.lcdkit.sim.internal.description;

import dev.lcdkit.config.Line;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One pin of a module's header, by the label that is printed beside it. */
public record HeaderPin(String label) {
  private static final Map<String, String> NAMES =
      Map.of("E1", "E", "RST", "RESET", "A", "LED+", "K", "LED-");

  public static List<HeaderPin> row(String labels) {
    return Arrays.stream(labels.split(" ", 0)).map(HeaderPin::new).toList();
  }

  /** Returns its name in a wiring table, which for a signal is that of its {@link Line}. */
  public String name() {
    return NAMES.getOrDefault(label, label);
  }

  /** Returns the signal that it takes; none for power, contrast and the backlight's LED. */
  public Optional<Line> line() {
    return Arrays.stream(Line.values()).filter(line -> line.name().equals(name())).findFirst();
  }
}
