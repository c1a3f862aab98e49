package dev.lcdkit.examples.virtualpi;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What one scenario printed on the guest's console, and what the kernel traced meanwhile. */
final class Scenario {
  final StringBuilder output = new StringBuilder();
  final List<Event> events = new ArrayList<>();
  String status = "none";

  /** A line such as {@code 57.364747 gpio_value 17 set 1}. */
  record Event(long nanos, String kind, List<String> details) {
    static Event parse(String line) {
      List<String> words = List.of(line.strip().split(" +", 0));
      return new Event(
          new BigDecimal(words.get(0)).movePointRight(9).longValueExact(),
          words.get(1),
          words.subList(2, words.size()));
    }

    /** Tells whether this is an I2C write to an address. */
    boolean writesTo(int address) {
      return kind.equals("i2c_write") && details.contains(String.format("a=%03x", address));
    }
  }

  /** Splits a console log into its scenarios, by name. */
  static Map<String, Scenario> parse(List<String> log) {
    int trace = log.indexOf("@@TRACE lost=0");
    if (trace < 0) {
      throw new AssertionError("The kernel's trace is missing or has lost events");
    }
    Map<String, Scenario> all = new LinkedHashMap<>();
    Scenario current = new Scenario();
    for (String line : log.subList(0, trace)) {
      if (line.startsWith("@@BEGIN ")) {
        current = all.computeIfAbsent(line.split(" ", 3)[1], name -> new Scenario());
      } else if (line.startsWith("@@END ")) {
        current.status = line.substring("@@END ".length());
        current = new Scenario();
      } else {
        current.output.append(line).append('\n');
      }
    }
    for (String line : log.subList(trace + 1, log.indexOf("@@DONE"))) {
      // The kernel's own messages share the console.
      if (line.matches("\\d+\\.\\d+ .*")) {
        Event event = Event.parse(line);
        if (event.kind().equals("tracing_mark_write")) {
          current = all.computeIfAbsent(event.details().get(0), name -> new Scenario());
        } else {
          current.events.add(event);
        }
      }
    }
    return all;
  }
}
