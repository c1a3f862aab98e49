package dev.lcdkit.config;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.lcdkit.error.ConfigException;
import dev.lcdkit.graphics.Font;
import dev.lcdkit.screen.Rgb;
import dev.lcdkit.text.Rom;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * An immutable, checked configuration. {@code Lcd.open()} loads one for you; make your own to fix
 * settings in code or to open several displays.
 *
 * <pre>{@code
 * LcdConfig fromFiles = LcdConfig.load();
 * LcdConfig inCode = LcdConfig.builder().size(Size.CHAR_20X4).bus(BusType.PCF8574).build();
 * }</pre>
 */
public final class LcdConfig {
  private final Settings settings;
  private final Size size;
  private final ControllerType controller;
  private final List<Integer> rowAddresses;
  private final FontSize font;
  private final int rotation;
  private final OptionalInt supply;
  private final OptionalInt contrast;
  private final BusType bus;
  private final boolean read;
  private final Wiring wiring;
  private final KeyWiring keyWiring;
  private final int i2cBus;
  private final int i2cAddress;
  private final int i2cKilohertz;
  private final Rom rom;
  private final @Nullable Font textFont;
  private final Unprintable unprintable;
  private final Timing timing;
  private final Duration pulse;
  private final OnOpen onOpen;
  private final OnClose onClose;
  private final UpdateMode updates;
  private final @Nullable Duration refresh;
  private final @Nullable Path trace;
  private final int simKilohertz;
  private final SimClock simClock;
  private final BacklightColor simColor;

  private LcdConfig(Settings settings) {
    this.settings = settings;
    size = Values.size(ControllerRules.sizeSetting(settings));
    timing = Values.timing(settings.get(ConfigKey.TIMING));
    controller = ControllerRules.read(settings, size, timing);
    rowAddresses = LayoutRules.rowAddresses(settings, size);
    font = LayoutRules.font(settings, size, rowAddresses);
    ControllerRules.checkFont(settings, controller, font);
    rotation = LayoutRules.rotation(settings, size);
    supply = SupplyRules.millivolts(settings);
    contrast = SupplyRules.contrast(settings, controller);
    bus = ControllerRules.bus(settings, controller, size);
    read = Values.flag(settings.get(ConfigKey.READ));
    wiring = new WiringReader(settings, controller, size, bus, read).read();
    keyWiring = new KeyWiring(settings, bus, wiring);
    i2cBus = Values.number(settings.get(ConfigKey.I2C_BUS), "", 0, 255);
    i2cAddress = Values.i2cAddress(addressSetting());
    backlight()
        .requireFree(settings, i2cAddress, bus.isI2c() ? Map.of() : wiring.givenPins(), keyWiring);
    i2cKilohertz =
        Values.number(settings.get(ConfigKey.I2C_SPEED), "kHz", 1, bus == BusType.I2C ? 400 : 1700);
    rom = Values.rom(ControllerRules.romSetting(settings, controller));
    textFont = TextFontKey.read(settings, size);
    unprintable = Values.choice(settings.get(ConfigKey.UNPRINTABLE), Unprintable.values());
    pulse =
        Duration.ofNanos(Values.number(settings.get(ConfigKey.TIMING_PULSE), "ns", 450, 1_000_000));
    onOpen = Values.choice(settings.get(ConfigKey.ON_OPEN), OnOpen.values());
    onClose = Values.choice(settings.get(ConfigKey.ON_CLOSE), OnClose.values());
    updates = Values.choice(settings.get(ConfigKey.UPDATES), UpdateMode.values());
    refresh = Values.period(refreshSetting());
    trace = Values.optionalPath(settings.get(ConfigKey.TRACE));
    simKilohertz =
        Values.number(
            ControllerRules.oscillatorSetting(settings, controller),
            "kHz",
            Timing.SLOWEST,
            Timing.FASTEST);
    simClock = Values.choice(settings.get(ConfigKey.SIM_CLOCK), SimClock.values());
    simColor = Values.choice(settings.get(ConfigKey.SIM_COLOR), BacklightColor.values());
  }

  private Setting addressSetting() {
    return bus == BusType.I2C
        ? settings.getOr(ConfigKey.I2C_ADDRESS, "0x3E")
        : settings.get(ConfigKey.I2C_ADDRESS);
  }

  /** A still screen that was replugged between two updates would otherwise stay blank. */
  private Setting refreshSetting() {
    return updates == UpdateMode.BACKGROUND
        ? settings.getOr(ConfigKey.REFRESH, "5s")
        : settings.get(ConfigKey.REFRESH);
  }

  /**
   * Reads the class path, the working folder, the environment and the system properties.
   *
   * @throws ConfigException if a key or value is wrong
   */
  public static LcdConfig load() {
    return loader().load();
  }

  /** Returns a loader, to name a file, a display or values that outrank all others. */
  public static ConfigLoader loader() {
    return new ConfigLoader();
  }

  /** Returns a builder that holds the defaults and reads no file or variable. */
  public static Builder builder() {
    return new Builder(new Settings());
  }

  /** Returns a builder that holds this configuration. */
  public Builder toBuilder() {
    return new Builder(settings.copy());
  }

  static LcdConfig of(Settings settings) {
    LcdConfig config = new LcdConfig(settings.copy());
    for (Setting setting : settings.takeFresh()) {
      ValueWarnings.logFor(setting);
    }
    return config;
  }

  /** Returns the backend's name; empty if the choice is left to {@code Lcd}. */
  public Optional<String> backend() {
    return settings.has(ConfigKey.BACKEND)
        ? Optional.of(Values.spell(settings.get(ConfigKey.BACKEND).value()))
        : Optional.empty();
  }

  /** Returns the size of the glass. */
  public Size size() {
    return size;
  }

  /** Returns the chip on the module. */
  public ControllerType controller() {
    return controller;
  }

  /** Returns the DDRAM address of each row, or of each half of a single row; empty if usual. */
  public List<Integer> rowAddresses() {
    return rowAddresses;
  }

  /** Returns the height of a character cell. */
  public FontSize font() {
    return font;
  }

  /** Returns the degrees by which a graphic display's picture is turned: 0 or 180. */
  public int rotation() {
    return rotation;
  }

  /** Returns the voltage of the module's supply; empty if it is not known. */
  public OptionalInt supplyMillivolts() {
    return supply;
  }

  /** Returns the contrast at open, 0 to 63; empty if the controller has no such setting. */
  public OptionalInt contrast() {
    return contrast;
  }

  /** Returns how the module is attached. */
  public BusType bus() {
    return bus;
  }

  /** Tells whether the driver may read from the module. */
  public boolean readAllowed() {
    return read;
  }

  /** Returns the connected lines, their pins and their polarities. */
  public Wiring wiring() {
    return wiring;
  }

  /** Returns what drives the backlight, what that can do, and how it is lit at open. */
  public BacklightConfig backlight() {
    return wiring.backlight();
  }

  /** Returns the pins of the buttons and the encoder, and how they behave. */
  public KeyWiring keyWiring() {
    return keyWiring;
  }

  /** Returns the number of the I2C bus. */
  public int i2cBus() {
    return i2cBus;
  }

  /** Returns the 7-bit address of the expander, or of a controller with I2C of its own. */
  public int i2cAddress() {
    return i2cAddress;
  }

  /** Returns the speed at which the system runs the I2C bus. */
  public int i2cKilohertz() {
    return i2cKilohertz;
  }

  /** Returns the module's character ROM. */
  public Rom rom() {
    return rom;
  }

  /** Returns the font of a graphic display's text; empty for the built-in one. */
  public Optional<Font> textFont() {
    return Optional.ofNullable(textFont);
  }

  /** Returns what happens to a character that cannot be shown exactly. */
  public Unprintable unprintable() {
    return unprintable;
  }

  /** Returns how slow a controller is allowed for. */
  public Timing timing() {
    return timing;
  }

  /** Returns the shortest E pulse; the bus's other minimums stretch with it. */
  public Duration pulse() {
    return pulse;
  }

  /** Returns what opening does to the glass. */
  public OnOpen onOpen() {
    return onOpen;
  }

  /** Returns what closing leaves on the glass. */
  public OnClose onClose() {
    return onClose;
  }

  /** Returns who sends an update to the module. */
  public UpdateMode updates() {
    return updates;
  }

  /** Returns how often the screen is healed unasked; empty if never. */
  public Optional<Duration> refresh() {
    return Optional.ofNullable(refresh);
  }

  /** Returns the file that gets the pins as VCD; empty if none. */
  public Optional<Path> trace() {
    return Optional.ofNullable(trace);
  }

  /** Returns the frequency of the emulated chip's oscillator. */
  public int simKilohertz() {
    return simKilohertz;
  }

  /** Returns the time that the {@code sim} backend runs on. */
  public SimClock simClock() {
    return simClock;
  }

  /** Returns the colour of the emulated module. */
  public BacklightColor simColor() {
    return simColor;
  }

  /** Returns every key with its value and source, then any {@code backend.*} keys. */
  public List<Setting> settings() {
    List<Setting> all = new ArrayList<>();
    for (ConfigKey key : ConfigKey.values()) {
      all.add(
          switch (key) {
            case CONTROLLER -> ControllerRules.setting(settings, size, timing);
            case BUS -> ControllerRules.busSetting(settings, controller);
            case SIZE -> ControllerRules.sizeSetting(settings);
            case SIM_OSCILLATOR -> ControllerRules.oscillatorSetting(settings, controller);
            case CS_LEVELS -> SelectRules.tidy(settings.get(key));
            case CS_ACTIVE -> settings.getOr(key, Values.spell(wiring.selectActive()));
            case CONTRAST -> SupplyRules.contrastSetting(settings, controller);
            case ROM -> ControllerRules.romSetting(settings, controller);
            case I2C_ADDRESS -> addressSetting();
            case REFRESH -> refreshSetting();
            case I2C_WIRING ->
                settings.getOr(key, bus.hasExpander() ? Backpack.usualFor(bus).toString() : "");
            case BACKLIGHT_ADDRESS -> backlight().addressSetting(settings);
            case BACKLIGHT_ACTIVE -> settings.getOr(key, Values.spell(wiring.backlightActive()));
            default -> settings.get(key);
          });
    }
    all.addAll(settings.backendOptions());
    return List.copyOf(all);
  }

  /**
   * Returns one key's value and source. A backend reads its own {@code backend.*} keys here; one
   * that was not given has an empty value.
   */
  public Setting setting(String key) {
    requireNonNull(key, "key");
    String canonical = ConfigKey.canonical(key);
    if (canonical == null) {
      throw ConfigKey.unknown(key, Builder.SOURCE);
    }
    for (Setting setting : settings()) {
      if (setting.key().equals(canonical)) {
        return setting;
      }
    }
    return new Setting(canonical, "", Settings.DEFAULT);
  }

  /** Returns the key that gives a line its pin, to name in an error. */
  public Setting settingOf(KeyLine line) {
    return settings.get(ConfigKey.pinOf(requireNonNull(line, "line")));
  }

  /** Two configurations are equal if they were given the same values, from whatever source. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LcdConfig config && settings.values().equals(config.settings.values());
  }

  @Override
  public int hashCode() {
    return settings.values().hashCode();
  }

  @Override
  public String toString() {
    return "LcdConfig" + settings.values();
  }

  /** Builds a configuration in code. Values are checked together, by {@link #build()}. */
  public static final class Builder {
    private static final String SOURCE = "set in code";

    private final Settings settings;

    private Builder(Settings settings) {
      this.settings = settings;
    }

    /** Sets any key as a file would. An empty value restores the default. */
    public Builder set(String key, String value) {
      requireNonNull(key, "key");
      requireNonNull(value, "value");
      settings.put(key, value, SOURCE);
      return this;
    }

    private Builder put(ConfigKey key, Object value) {
      return set(key.spelling, value instanceof Enum<?> ? Values.spell(value) : value.toString());
    }

    private Builder putAll(ConfigKey key, int[] numbers) {
      return put(key, Arrays.stream(numbers).mapToObj(Integer::toString).collect(joining(",")));
    }

    /** Sets {@code backend}. */
    public Builder backend(String name) {
      requireNonNull(name, "name");
      return put(ConfigKey.BACKEND, name);
    }

    /** Sets {@code module}: a product's name, such as {@code grove-rgb-v5}. */
    public Builder module(String name) {
      return put(ConfigKey.MODULE, requireNonNull(name, "name"));
    }

    /** Sets {@code contrast}: 0 to 63. */
    public Builder contrast(int level) {
      return put(ConfigKey.CONTRAST, level);
    }

    /** Sets {@code size}. */
    public Builder size(Size size) {
      requireNonNull(size, "size");
      return put(ConfigKey.SIZE, size);
    }

    /** Sets {@code controller}. */
    public Builder controller(ControllerType controller) {
      requireNonNull(controller, "controller");
      return put(ConfigKey.CONTROLLER, controller);
    }

    /** Sets {@code row-addresses}. */
    public Builder rowAddresses(int... addresses) {
      requireNonNull(addresses, "addresses");
      return putAll(ConfigKey.ROW_ADDRESSES, addresses);
    }

    /** Sets {@code rotate}: 0 or 180. */
    public Builder rotation(int degrees) {
      return put(ConfigKey.ROTATE, degrees);
    }

    /** Sets {@code bus}. */
    public Builder bus(BusType bus) {
      requireNonNull(bus, "bus");
      return put(ConfigKey.BUS, bus);
    }

    /** Sets the BCM number of any line but the data lines, which {@link #dataPins} sets. */
    public Builder pin(Line line, int number) {
      requireNonNull(line, "line");
      if (line.isData()) {
        throw new ConfigException(
            line + " is a data line. Give all of them together, with dataPins.");
      }
      return put(ConfigKey.pinOf(line), number);
    }

    /** Sets {@code pins.data}: D4-D7 or D0-D7, lowest line first. */
    public Builder dataPins(int... numbers) {
      requireNonNull(numbers, "numbers");
      return putAll(ConfigKey.PINS_DATA, numbers);
    }

    /** Sets {@code i2c.bus}. */
    public Builder i2cBus(int number) {
      return put(ConfigKey.I2C_BUS, number);
    }

    /** Sets {@code i2c.address}. */
    public Builder i2cAddress(int address) {
      return put(ConfigKey.I2C_ADDRESS, "0x" + Integer.toHexString(address));
    }

    /** Sets {@code i2c.speed}. */
    public Builder i2cKilohertz(int kilohertz) {
      return put(ConfigKey.I2C_SPEED, kilohertz);
    }

    /** Sets {@code i2c.wiring}: a board's name or a pin map. */
    public Builder i2cWiring(String boardOrPinMap) {
      requireNonNull(boardOrPinMap, "boardOrPinMap");
      return put(ConfigKey.I2C_WIRING, boardOrPinMap);
    }

    /** Sets {@code backlight}: whether it is lit at open. */
    public Builder backlightOn(boolean on) {
      return put(ConfigKey.BACKLIGHT, on ? "on" : "off");
    }

    /** Sets {@code backlight.color}. */
    public Builder backlightColor(Rgb color) {
      return put(ConfigKey.BACKLIGHT_COLOR, requireNonNull(color, "color"));
    }

    /** Sets {@code backlight.brightness}: 0 to 100. */
    public Builder backlightBrightness(int percent) {
      return put(ConfigKey.BACKLIGHT_BRIGHTNESS, percent);
    }

    /** Sets {@code backlight.active}. */
    public Builder backlightActive(Polarity polarity) {
      requireNonNull(polarity, "polarity");
      return put(ConfigKey.BACKLIGHT_ACTIVE, polarity);
    }

    /** Sets {@code cs.active}. */
    public Builder selectActive(Polarity polarity) {
      requireNonNull(polarity, "polarity");
      return put(ConfigKey.CS_ACTIVE, polarity);
    }

    /** Sets {@code cs.order}. */
    public Builder selectOrder(SelectOrder order) {
      requireNonNull(order, "order");
      return put(ConfigKey.CS_ORDER, order);
    }

    /** Sets {@code rom}. A table from a file is read from that file again by {@link #build()}. */
    public Builder rom(Rom rom) {
      requireNonNull(rom, "rom");
      return put(ConfigKey.ROM, rom.name());
    }

    /** Sets {@code font}. */
    public Builder font(FontSize font) {
      requireNonNull(font, "font");
      return put(ConfigKey.FONT, font);
    }

    /** Sets {@code unprintable}. */
    public Builder unprintable(Unprintable policy) {
      requireNonNull(policy, "policy");
      return put(ConfigKey.UNPRINTABLE, policy);
    }

    /** Sets {@code timing}. */
    public Builder timing(Timing timing) {
      requireNonNull(timing, "timing");
      return put(ConfigKey.TIMING, timing);
    }

    /** Sets {@code timing.pulse}. */
    public Builder pulse(Duration shortest) {
      requireNonNull(shortest, "shortest");
      return put(ConfigKey.TIMING_PULSE, Values.count(shortest, 0));
    }

    /** Sets {@code read}. A 5 V module then needs level shifting. */
    public Builder readAllowed(boolean allowed) {
      return put(ConfigKey.READ, allowed);
    }

    /** Sets {@code on-open}. */
    public Builder onOpen(OnOpen policy) {
      requireNonNull(policy, "policy");
      return put(ConfigKey.ON_OPEN, policy);
    }

    /** Sets {@code on-close}. */
    public Builder onClose(OnClose policy) {
      requireNonNull(policy, "policy");
      return put(ConfigKey.ON_CLOSE, policy);
    }

    /** Sets {@code updates}. */
    public Builder updates(UpdateMode mode) {
      requireNonNull(mode, "mode");
      return put(ConfigKey.UPDATES, mode);
    }

    /** Sets {@code refresh}; zero turns it off. */
    public Builder refresh(Duration period) {
      requireNonNull(period, "period");
      return put(ConfigKey.REFRESH, period.isZero() ? "off" : Values.count(period, 6) + "ms");
    }

    /** Sets {@code text.font}. */
    public Builder textFont(Path file) {
      return put(ConfigKey.TEXT_FONT, Values.spellPath(requireNonNull(file, "file")));
    }

    /** Sets {@code trace}. */
    public Builder trace(Path file) {
      requireNonNull(file, "file");
      return put(ConfigKey.TRACE, Values.spellPath(file));
    }

    /** Sets {@code sim.oscillator}. */
    public Builder simKilohertz(int kilohertz) {
      return put(ConfigKey.SIM_OSCILLATOR, kilohertz);
    }

    /** Sets {@code sim.clock}. */
    public Builder simClock(SimClock clock) {
      requireNonNull(clock, "clock");
      return put(ConfigKey.SIM_CLOCK, clock);
    }

    /** Sets {@code sim.color}. */
    public Builder simColor(BacklightColor color) {
      requireNonNull(color, "color");
      return put(ConfigKey.SIM_COLOR, color);
    }

    /**
     * Returns the configuration.
     *
     * @throws ConfigException if a value is wrong, or impossible together with another
     */
    public LcdConfig build() {
      return of(settings);
    }
  }
}
