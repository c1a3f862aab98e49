package dev.lcdkit.examples.cli.common;

import static java.util.stream.Collectors.joining;

import dev.lcdkit.config.KeyWiring;
import dev.lcdkit.error.UsageException;
import dev.lcdkit.internal.files.Quoted;
import dev.lcdkit.internal.files.Spelling;
import dev.lcdkit.keys.Key;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One entry of {@code --keys}: a key and how long it is held, or with no key a pause. */
record KeyStroke(@Nullable Key key, Duration time) {
  private static final Pattern ENTRY =
      Pattern.compile("([a-z]+)(?::(\\d{1,7}(?:\\.\\d{1,3})?)(ms|s))?(?:\\*(\\d{1,3}))?");
  private static final Duration LONGEST = Duration.ofHours(1);

  static List<KeyStroke> parseAll(String script, KeyWiring wiring) {
    List<Key> wired =
        wiring.emulatedLines().stream()
            .flatMap(line -> line.keys().stream())
            .distinct()
            .sorted()
            .toList();
    List<KeyStroke> strokes = new ArrayList<>();
    for (String entry : script.split("[,;\\s\\h]+", 0)) {
      if (!entry.isEmpty()) {
        strokes.addAll(parse(entry, wired));
      }
    }
    return strokes;
  }

  private static List<KeyStroke> parse(String entry, List<Key> wired) {
    Matcher parts = ENTRY.matcher(entry.toLowerCase(Locale.ROOT));
    if (!parts.matches()) {
      throw refuse(entry, "write a key, as in down, down*3, select:1s or wait:500ms.");
    }
    Key key = parts.group(1).equals("wait") ? null : named(parts.group(1), entry);
    if (key != null && !wired.contains(key)) {
      throw refuse(
          entry,
          "that key is not wired. The configuration has: "
              + wired.stream().map(KeyStroke::nameOf).collect(joining(", "))
              + ".");
    }
    Duration time = Duration.ZERO;
    if (parts.group(2) != null) {
      double millis = Double.parseDouble(parts.group(2)) * (parts.group(3).equals("s") ? 1000 : 1);
      time = Duration.ofMillis(Math.round(millis));
    } else if (key == null) {
      throw refuse(entry, "say how long, as in wait:5s.");
    }
    if (time.compareTo(LONGEST) > 0) {
      throw refuse(entry, "give an hour or less.");
    }
    if (key != null && !key.isButton() && !time.isZero()) {
      throw refuse(entry, "a turn cannot be held. For several detents write cw*3.");
    }
    int times = parts.group(4) == null ? 1 : Integer.parseInt(parts.group(4));
    return Collections.nCopies(times, new KeyStroke(key, time));
  }

  private static Key named(String name, String entry) {
    for (Key key : Key.values()) {
      if (name.equals(nameOf(key)) || name.equalsIgnoreCase(key.name())) {
        return key;
      }
    }
    List<String> names =
        Stream.concat(Arrays.stream(Key.values()).map(KeyStroke::nameOf), Stream.of("wait"))
            .toList();
    throw refuse(entry, "there is no such key. " + Spelling.advice(name, names));
  }

  private static String nameOf(Key key) {
    return switch (key) {
      case CLOCKWISE -> "cw";
      case COUNTERCLOCKWISE -> "ccw";
      default -> key.name().toLowerCase(Locale.ROOT);
    };
  }

  private static UsageException refuse(String entry, String problem) {
    return new UsageException("--keys " + Quoted.of(entry) + ": " + problem);
  }
}
