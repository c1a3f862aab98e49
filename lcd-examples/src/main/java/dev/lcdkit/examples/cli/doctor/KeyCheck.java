package dev.lcdkit.examples.cli.doctor;

import static java.util.stream.Collectors.joining;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.config.KeyLine;
import dev.lcdkit.config.KeyWiring;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.Polarity;
import dev.lcdkit.keys.Key;
import dev.lcdkit.keys.KeyEvent;
import dev.lcdkit.keys.Keys;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** The wires of the buttons and the encoder, and each key as it is pressed. */
final class KeyCheck {
  /** A loose wire would go on for ever. */
  private static final int MOST_EVENTS = 500;

  private KeyCheck() {}

  static boolean isWired(LcdConfig config) {
    return !config.keyWiring().pins().isEmpty() || !config.keyWiring().expanderPins().isEmpty();
  }

  static void printWiring(LcdConfig config, Printout page) {
    if (!isWired(config)) {
      return;
    }
    KeyWiring wiring = config.keyWiring();
    String common =
        wiring.active() == Polarity.LOW ? "ground, header pin 6" : "3.3 V, header pin 1";
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Key", "", "Pin", "Header pin", "Closes to"));
    wiring
        .pins()
        .forEach(
            (line, pin) ->
                rows.add(
                    List.of(
                        nameOf(line), "---", "GPIO" + pin, WiringDiagram.headerPin(pin), common)));
    wiring
        .expanderPins()
        .forEach(
            (line, pin) ->
                rows.add(List.of(nameOf(line), "---", "GPA" + pin, "", "ground, on the plate")));
    page.heading("Wiring of the keys");
    page.table(rows);
    if (!wiring.pins().isEmpty()) {
      page.paragraph("No resistor is needed. A board with a + pin gets 3.3 V there, never 5 V.");
    }
  }

  private static String nameOf(KeyLine line) {
    return switch (line) {
      case ENCODER_A -> "encoder A (CLK)";
      case ENCODER_B -> "encoder B (DT)";
      default -> spell(line);
    };
  }

  /** Shows each event, on the display and in the report, until none has come for a while. */
  static void watch(CharacterDisplay lcd, Printout page, Duration quiet)
      throws InterruptedException {
    Keys keys = lcd.keys();
    Set<Key> unseen = EnumSet.noneOf(Key.class);
    unseen.addAll(keys.available());
    int position = 0;
    for (int events = 0; events < MOST_EVENTS; events++) {
      Optional<KeyEvent> next = keys.next(quiet);
      if (next.isEmpty()) {
        break;
      }
      KeyEvent event = next.get();
      unseen.remove(event.key());
      String key = spell(event.key());
      String what = spell(event.type());
      if (!event.key().isButton()) {
        position += event.key() == Key.CLOCKWISE ? 1 : -1;
        what = "step, at " + position;
      }
      if (event.type() != KeyEvent.Type.REPEAT) {
        page.paragraph(key + ": " + what);
        show(lcd, key, what);
      }
    }
    if (!keys.held().isEmpty()) {
      page.paragraph(
          "Still down: "
              + listOf(keys.held())
              + ". If no finger is on them, look for a short, or change "
              + lcd.config().setting("keys.active")
              + ".");
    }
    page.paragraph(unseen.isEmpty() ? "Every key was seen." : "Not seen: " + listOf(unseen) + ".");
  }

  private static void show(CharacterDisplay lcd, String key, String what) {
    lcd.draw(
        frame -> {
          frame.setLine(0, frame.rows() == 1 ? key + " " + what : key);
          if (frame.rows() > 1) {
            frame.setLine(1, what);
          }
        });
  }

  private static String listOf(Set<Key> keys) {
    return keys.stream().map(KeyCheck::spell).collect(joining(", "));
  }

  private static String spell(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
