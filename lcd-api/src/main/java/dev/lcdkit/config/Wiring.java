package dev.lcdkit.config;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.lcdkit.error.ConfigException;
import dev.lcdkit.screen.Rgb;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Which of the module's lines are connected, and to what. A backend uses it to find its pins; get
 * it from {@link LcdConfig#wiring()}.
 */
public final class Wiring {
  private final Set<Line> lines;
  private final int connected;
  private final Map<Line, Integer> pins;
  private final Polarity backlightActive;
  private final SelectRules selects;
  private final BacklightConfig backlight;

  Wiring(
      Set<Line> lines,
      Map<Line, Integer> pins,
      Polarity backlightActive,
      SelectRules selects,
      Settings settings,
      BusType bus) {
    this.lines = Collections.unmodifiableSet(EnumSet.copyOf(lines));
    int bits = 0;
    for (Line line : lines) {
      bits |= line.bit();
    }
    connected = bits;
    this.pins = Collections.unmodifiableMap(pins);
    this.backlightActive = backlightActive;
    this.selects = selects;
    this.backlight = new BacklightConfig(settings, bus, this.lines);
  }

  /** Returns the connected lines. An R/W that is not among them is grounded. */
  public Set<Line> lines() {
    return lines;
  }

  /**
   * Returns the pin of every connected line: a BCM number, or on an I2C bus the expander's pin.
   *
   * @throws ConfigException if some were not given, which only an emulator can do without
   */
  public Map<Line, Integer> pins() {
    if (!pins.keySet().containsAll(lines)) {
      String missing =
          lines.stream()
              .filter(line -> !pins.containsKey(line) && line != Line.BACKLIGHT)
              .map(line -> ConfigKey.pinOf(line).spelling)
              .distinct()
              .collect(joining(", "));
      throw new ConfigException(
          "Not set: "
              + missing
              + ". Give the BCM number that each line is wired to, such as pins.rs=25"
              + (lines.contains(Line.D7)
                  ? " and pins.data=23,17,18,22 (lowest line first), or set bus=pcf8574 for an I2C backpack."
                  : " for CS, pins.rw=23 for SID and pins.e=24 for SCLK."));
    }
    return pins;
  }

  Map<Line, Integer> givenPins() {
    return pins;
  }

  /** Returns the level that lights the backlight. */
  public Polarity backlightActive() {
    return backlightActive;
  }

  /**
   * Returns the levels (see {@link Line}) of the backlight's switches that come nearest to a
   * colour. Of three LEDs, each is lit that has at least half of the strongest one's share.
   */
  public int backlightLevels(Rgb color) {
    int half = Math.max(1, (requireNonNull(color, "color").level() + 1) / 2);
    int red = lines.contains(Line.GREEN) ? color.red() : color.level();
    int lit =
        (red >= half ? Line.BACKLIGHT.bit() : 0)
            | (color.green() >= half ? Line.GREEN.bit() : 0)
            | (color.blue() >= half ? Line.BLUE.bit() : 0);
    int switches = Line.BACKLIGHT.bit() | Line.GREEN.bit() | Line.BLUE.bit();
    return (backlightActive == Polarity.HIGH ? lit : ~lit) & switches & connected;
  }

  BacklightConfig backlight() {
    return backlight;
  }

  /** Returns the level that selects a graphic module's chip. */
  public Polarity selectActive() {
    return selects.active();
  }

  /** Returns which half of a graphic module CS1 selects. */
  public SelectOrder selectOrder() {
    return selects.order();
  }

  /**
   * Returns the levels of the select lines (see {@link Line}) that reach each KS0108, from the
   * left. It is empty for any other controller.
   */
  public List<Integer> selectLevels() {
    return selects.levels();
  }

  /**
   * Returns the levels (see {@link Line}) with which a backend must create its outputs, so that
   * opening neither flashes the backlight nor resets a graphic module.
   */
  public int initialLevels() {
    int levels = Line.RESET.bit() | backlightLevels(backlight.hueAtOpen());
    if (selects.active() == Polarity.LOW) {
      levels |= Line.CS1.bit() | Line.CS2.bit() | Line.CS3.bit();
    }
    return levels & connected();
  }

  /** Returns {@link #lines()} as bits. */
  public int connected() {
    return connected;
  }
}
