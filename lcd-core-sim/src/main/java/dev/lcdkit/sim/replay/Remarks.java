package dev.lcdkit.sim.replay;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** What a replay has to tell its user. Any thread may read it. */
final class Remarks {
  private final List<String> warnings = new CopyOnWriteArrayList<>();
  private final List<String> notes = new CopyOnWriteArrayList<>();

  static String counted(long count, String thing) {
    return count + " " + thing + (count == 1 ? "" : "s");
  }

  void warn(String reasonToDoubt) {
    warnings.add(reasonToDoubt);
  }

  void note(String finding) {
    notes.add(finding);
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }

  List<String> notes() {
    return List.copyOf(notes);
  }
}
