package dev.lcdkit.config;

import dev.lcdkit.internal.files.Quoted;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Works out the wiring from the {@code pins} or {@code i2c.wiring} keys, and checks it. */
final class WiringReader {
  private static final List<Line> ALL_DATA = List.of(Line.values()).subList(0, 8);
  private static final List<Line> HIGH_DATA = ALL_DATA.subList(4, 8);

  private final Settings settings;

  private final ControllerType controller;
  private final Size size;
  private final BusType bus;
  private final SelectRules selects;
  private final boolean reads;
  private final Map<Line, Integer> pins = new EnumMap<>(Line.class);

  WiringReader(
      Settings settings, ControllerType controller, Size size, BusType bus, boolean reads) {
    this.settings = settings;

    this.controller = controller;
    this.size = size;
    this.bus = bus;
    this.selects = SelectRules.read(settings, controller, size);
    this.reads = reads;
  }

  Wiring read() {

    if (bus == BusType.I2C) {
      return noLines();
    }
    return bus.isI2c() ? expander() : direct();
  }

  private Wiring noLines() {
    if (settings.has(ConfigKey.I2C_WIRING)) {
      throw settings
          .get(ConfigKey.I2C_WIRING)
          .reject("bus=i2c has no backpack to describe. Remove this key.");
    } else if (reads) {
      throw settings
          .get(ConfigKey.READ)
          .reject(
              "nothing can be read over bus=i2c, and trying can hang the module. Set read=false.");
    }
    return wiring(EnumSet.noneOf(Line.class), Polarity.HIGH);
  }

  private Wiring direct() {
    for (Line line : Line.values()) {
      ConfigKey key = ConfigKey.pinOf(line);
      if (!line.isData() && !Values.isNothing(settings.get(key))) {
        Setting setting = settings.get(key);
        assign(line, Values.pin(setting), setting);
      }
    }
    Set<Line> lines = bus == BusType.SERIAL ? serialLines() : parallelLines();
    // With no pins at all this is an emulator, which has whatever the other keys ask for.
    if (pins.containsKey(Line.E)) {
      requireExtras(settings.get(ConfigKey.PINS_E), "pins.");
    } else {
      lines.add(Line.BACKLIGHT);
    }
    lines.addAll(pins.keySet());
    return wiring(lines, Polarity.HIGH);
  }

  private Set<Line> parallelLines() {
    List<Line> data = bus == BusType.EIGHT_BIT ? ALL_DATA : HIGH_DATA;
    if (settings.has(ConfigKey.PINS_DATA)) {
      readDataPins(data);
    }
    return needed(data);
  }

  private Set<Line> serialLines() {
    for (ConfigKey key : List.of(ConfigKey.PINS_DATA, ConfigKey.PINS_CS1)) {
      if (!Values.isNothing(settings.get(key))) {
        throw settings
            .get(key)
            .reject(
                "bus=serial has only CS on pins.rs, SID on pins.rw and SCLK on pins.e. Remove this key.");
      }
    }
    if (reads) {
      throw settings
          .get(ConfigKey.READ)
          .reject("nothing can be read over bus=serial. Set read=false, or use 4bit or 8bit.");
    }
    // A CS with no pin is tied high.
    return pins.containsKey(Line.E)
        ? EnumSet.of(Line.RW, Line.E)
        : EnumSet.of(Line.RS, Line.RW, Line.E);
  }

  private void readDataPins(List<Line> data) {
    Setting setting = settings.get(ConfigKey.PINS_DATA);
    List<Integer> numbers = Values.pins(setting, "23,17,18,22");
    if (numbers.size() != data.size()) {
      throw setting.reject(
          "bus="
              + bus
              + " needs "
              + data.size()
              + " pins ("
              + data.get(0)
              + "-D7, lowest first), not "
              + numbers.size()
              + ". Correct the list, or set bus to 4bit or 8bit to match it.");
    }
    for (int i = 0; i < data.size(); i++) {
      assign(data.get(i), numbers.get(i), setting);
    }
  }

  private Wiring expander() {
    Setting setting = settings.getOr(ConfigKey.I2C_WIRING, Backpack.usualFor(bus).toString());
    String pinMap = setting.value();
    Polarity backlight = Polarity.HIGH;
    if (!pinMap.contains("=")) {
      Backpack board = board(setting);
      pinMap = board.pinMap(settings);
      backlight = board.backlight;
    }
    readPinMap(pinMap, setting);
    requireExtras(setting, "");
    boolean wide =
        !controller.buses.contains(BusType.FOUR_BIT)
            || !Collections.disjoint(pins.keySet(), ALL_DATA.subList(0, 4));
    Set<Line> lines = needed(wide ? ALL_DATA : HIGH_DATA);
    lines.removeAll(pins.keySet());
    if (!lines.isEmpty()) {
      throw setting.reject(
          "no pin is given for " + lines + ". A map looks like: " + Backpack.COMMON.pinMap);
    }
    return wiring(EnumSet.copyOf(pins.keySet()), backlight);
  }

  private Backpack board(Setting setting) {
    Backpack board = Values.choice(setting, Backpack.values());
    if (board.chip != bus) {
      throw setting.reject(
          "that board has a "
              + board.chip
              + ", but "
              + settings.get(ConfigKey.BUS)
              + ". Set bus="
              + board.chip
              + ".");
    }
    return board;
  }

  private void readPinMap(String pinMap, Setting setting) {
    int highest = bus == BusType.MCP23017 ? 15 : 7;
    for (String entry :
        pinMap.replaceAll("\\h+", " ").replaceAll(" ?= ?", "=").split("[,;\\h]+", 0)) {
      String[] parts = entry.split("=", 2);
      Line line =
          Values.choice(new Setting(setting.key(), parts[0], setting.source()), Line.values());
      int pin = parts.length == 2 ? Values.parse(parts[1]) : -1;
      if (pin < 0 || pin > highest) {
        throw setting.reject(
            Quoted.of(entry) + " must name a pin from 0 to " + highest + ", as in rs=0.");
      }
      if (pins.containsKey(line)) {
        throw setting.reject(line + " is given twice. Remove one.");
      }
      assign(line, pin, setting);
    }
  }

  private void assign(Line line, int pin, Setting setting) {
    requireFree(pin, pins, line, setting);
    pins.put(line, pin);
  }

  static void requireFree(int pin, Map<?, Integer> taken, Enum<?> line, Setting setting) {
    for (Map.Entry<?, Integer> other : taken.entrySet()) {
      if (other.getValue() == pin) {
        throw setting.reject(
            "pin "
                + pin
                + " is given twice, for "
                + other.getKey()
                + " and for "
                + line
                + ". Each line needs its own pin.");
      }
    }
  }

  private void requireExtras(Setting setting, String prefix) {
    if (size == Size.CHAR_40X4 && !pins.containsKey(Line.E2)) {
      throw setting.reject(
          settings.get(ConfigKey.SIZE)
              + " has two controllers, each with its own E, but only one E is wired. Give "
              + prefix
              + "e2 a pin"
              + (bus == BusType.PCF8574 ? ", or use i2c.wiring=common-40x4." : "."));
    }
    if (reads && !pins.containsKey(Line.RW)) {
      throw settings
          .get(ConfigKey.READ)
          .reject(
              "reading needs R/W wired, and it is not. Give "
                  + prefix
                  + "rw a pin, or set read=false.");
    }
  }

  private Set<Line> needed(List<Line> data) {
    Set<Line> lines = EnumSet.of(Line.RS, Line.E);
    lines.addAll(data);
    if (reads) {
      lines.add(Line.RW);
    }
    if (size == Size.CHAR_40X4) {
      lines.add(Line.E2);
    }
    lines.addAll(selects.lines());
    return lines;
  }

  private void requireAllColors(Set<Line> lines) {
    boolean green = lines.contains(Line.GREEN);
    if ((green || lines.contains(Line.BLUE))
        && !pins.keySet().containsAll(List.of(Line.BACKLIGHT, Line.GREEN, Line.BLUE))) {
      String prefix = bus.isI2c() ? "" : "pins.";
      throw settings
          .get(bus.isI2c() ? ConfigKey.I2C_WIRING : ConfigKey.pinOf(green ? Line.GREEN : Line.BLUE))
          .reject(
              "a backlight with colours needs three pins. Give "
                  + prefix
                  + "backlight for red, "
                  + prefix
                  + "green and "
                  + prefix
                  + "blue.");
    }
  }

  private Wiring wiring(Set<Line> lines, Polarity usualBacklight) {
    requireAllColors(lines);
    Setting backlight = settings.getOr(ConfigKey.BACKLIGHT_ACTIVE, usualBacklight.name());
    return new Wiring(
        lines, pins, Values.choice(backlight, Polarity.values()), selects, settings, bus);
  }
}
