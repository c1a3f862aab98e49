package dev.lcdkit.config;

import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What the buttons and the encoder are connected to. Get it from {@link LcdConfig#keyWiring()}. */
public final class KeyWiring {
  private enum Step {
    FULL,
    HALF
  }

  private final Map<KeyLine, Integer> pins = new EnumMap<>(KeyLine.class);
  private final Map<KeyLine, Integer> expanderPins = new EnumMap<>(KeyLine.class);
  private final Polarity active;
  private final Step step;
  private final boolean reversed;

  KeyWiring(Settings settings, BusType bus, Wiring module) {
    Map<Line, Integer> taken = bus.isI2c() ? Map.of() : module.givenPins();
    for (KeyLine line : KeyLine.values()) {
      Setting setting = settings.get(ConfigKey.pinOf(line));
      if (!Values.isNothing(setting)) {
        int pin = line.isButton() ? Values.pin(setting) : encoderPin(line, setting);
        WiringReader.requireFree(pin, taken, line, setting);
        WiringReader.requireFree(pin, pins, line, setting);
        pins.put(line, pin);
      }
    }
    expanderPins.putAll(Backpack.buttonsOf(settings, bus));
    expanderPins.keySet().removeAll(pins.keySet());
    active = Values.choice(settings.get(ConfigKey.KEYS_ACTIVE), Polarity.values());
    step = Values.choice(settings.get(ConfigKey.KEYS_ENCODER_STEP), Step.values());
    reversed = Values.flag(settings.get(ConfigKey.KEYS_ENCODER_REVERSE));
  }

  private static int encoderPin(KeyLine line, Setting setting) {
    List<Integer> both = Values.pins(setting, "5,6");
    if (both.size() != 2) {
      throw setting.reject(
          "an encoder has two pins, A (CLK) and B (DT), as in keys.encoder=5,6."
              + " Its button is keys.select.");
    }
    return both.get(line == KeyLine.ENCODER_A ? 0 : 1);
  }

  /** Returns the lines that an emulator has: those that are wired, or if none is, all. */
  public Set<KeyLine> emulatedLines() {
    Set<KeyLine> lines = EnumSet.noneOf(KeyLine.class);
    lines.addAll(pins.keySet());
    lines.addAll(expanderPins.keySet());
    return Collections.unmodifiableSet(lines.isEmpty() ? EnumSet.allOf(KeyLine.class) : lines);
  }

  /** Returns the BCM number of each line that the {@code keys} keys wire. */
  public Map<KeyLine, Integer> pins() {
    return Collections.unmodifiableMap(pins);
  }

  /** Returns the expander's pin for each button of the display's own board, low when pressed. */
  public Map<KeyLine, Integer> expanderPins() {
    return Collections.unmodifiableMap(expanderPins);
  }

  /** Returns the level of a pin whose contact is closed. It must be pulled to the other. */
  public Polarity active() {
    return active;
  }

  /** Tells whether the encoder has a detent at each half of its cycle, rather than one. */
  public boolean isHalfStep() {
    return step == Step.HALF;
  }

  /** Tells whether the encoder's B moves first on a clockwise turn. */
  public boolean isReversed() {
    return reversed;
  }
}
