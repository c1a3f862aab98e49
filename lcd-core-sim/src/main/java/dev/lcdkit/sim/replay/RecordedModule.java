package dev.lcdkit.sim.replay;

import dev.lcdkit.config.BusType;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.Line;
import dev.lcdkit.config.Setting;
import dev.lcdkit.config.Size;
import dev.lcdkit.error.ConfigException;
import dev.lcdkit.error.FileException;
import dev.lcdkit.internal.files.Quoted;
import dev.lcdkit.sim.StartState;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Works out which module a capture was taken from. The user's settings come first, then those that
 * a trace carries, then what the channels imply. Pins are always wired as the channels are.
 */
final class RecordedModule {
  /** A file may describe its glass and its chip, but name no other file and no backend. */
  private static final List<String> TRACED_KEYS =
      List.of(
          "size",
          "row-addresses",
          "font",
          "rom",
          "timing",
          "cs.active",
          "cs.order",
          "cs.levels",
          "rotate",
          "sim.oscillator");

  private static final List<String> TRACED_I2C_KEYS =
      List.of(
          "bus",
          "controller",
          "module",
          "i2c.address",
          "supply",
          "backlight.chip",
          "backlight.address",
          "backlight.leds");
  private static final Set<String> LAYOUT_KEYS =
      Set.of("row-addresses", "font", "cs.levels", "rotate");
  private static final String NOT_CAPTURED = "read|trace|backlight.pwm|(pins|keys)\\..*";
  private static final Pattern PLAIN_WORD = Pattern.compile("[a-z0-9,-]+");

  private RecordedModule() {}

  /** For a capture of SDA and SCL, where the user's {@code bus} and {@code i2c.*} still count. */
  static LcdConfig onI2c(LcdConfig given, Map<String, String> traced, Consumer<String> warnings) {
    LcdConfig config = without(given.bus().isI2c() ? NOT_CAPTURED : "bus|" + NOT_CAPTURED, given);
    if (BusType.I2C.toString().equals(traced.get("bus"))) {
      config = withOwnI2c(config, traced, warnings);
    }
    return withTraced(config, traced, warnings);
  }

  /** The trace is of a controller's own I2C, whatever backpack the user may have elsewhere. */
  private static LcdConfig withOwnI2c(
      LcdConfig given, Map<String, String> traced, Consumer<String> warnings) {
    LcdConfig config =
        given.bus() == BusType.I2C ? given : without("module|bus|controller|i2c\\..*", given);
    LcdConfig.Builder builder = config.toBuilder();
    for (String key : TRACED_I2C_KEYS) {
      if (isDefault(config, key) && traced.containsKey(key)) {
        builder.set(key, traced.get(key));
      }
    }
    try {
      return builder.build();
    } catch (ConfigException e) {
      warnings.accept("The module in the trace's comment is not used. " + e.getMessage());
      return given;
    }
  }

  static LcdConfig onPins(
      LcdConfig given, Map<String, String> traced, ChannelMap channels, Consumer<String> warnings) {
    LcdConfig config =
        withTraced(without("bus|backlight.chip|i2c\\..*|" + NOT_CAPTURED, given), traced, warnings);
    if (given.bus() == BusType.SERIAL || channels.looksSerial()) {
      return wired(config, channels.serialLines());
    }
    if (!traced.containsKey("size")) {
      config = withImpliedSize(config, channels, warnings);
    }
    return wired(config, channels.linesFor(config, warnings));
  }

  /** A real module may have had power for any time, but an emulator gets it as its trace begins. */
  static StartState start(Map<String, String> traced) {
    return traced.getOrDefault("backend", "").matches("sim|terminal|window")
        ? StartState.POWER_ON
        : StartState.READY;
  }

  private static LcdConfig without(String keys, LcdConfig config) {
    LcdConfig.Builder builder = config.toBuilder();
    for (Setting setting : config.settings()) {
      if (setting.key().matches(keys)) {
        builder.set(setting.key(), "");
      }
    }
    return builder.build();
  }

  private static LcdConfig withTraced(
      LcdConfig config, Map<String, String> traced, Consumer<String> warnings) {
    String size = traced.getOrDefault("size", config.size().toString());
    boolean otherGlass = !isDefault(config, "size") && !size.equals(config.size().toString());
    if (otherGlass) {
      warnings.accept(overruled("The trace was written with size=" + Quoted.of(size), config));
    }
    LcdConfig.Builder builder = config.toBuilder();
    for (String key : TRACED_KEYS) {
      String value = traced.getOrDefault(key, "");
      boolean otherChip = value.equals("ws0010") && !isDefault(config, "controller");
      boolean applies =
          isDefault(config, key) && !otherChip && !(otherGlass && LAYOUT_KEYS.contains(key));
      if (applies && PLAIN_WORD.matcher(value).matches() && !namesFile(key, value)) {
        builder.set(key, value);
      }
    }
    try {
      LcdConfig described = builder.build();
      boolean overruled = otherGlass || !isDefault(config, "timing");
      return withController(described, traced, overruled ? unused -> {} : warnings);
    } catch (ConfigException | FileException e) {
      warnings.accept("The settings in the trace's comment are not used. " + e.getMessage());
      return config;
    }
  }

  /** By itself, since the user's size or timing may rule out the chip but not the other notes. */
  private static LcdConfig withController(
      LcdConfig config, Map<String, String> traced, Consumer<String> warnings) {
    if (!traced.containsKey("controller") || !isDefault(config, "controller")) {
      return config;
    }
    try {
      return config.toBuilder().set("controller", traced.get("controller")).build();
    } catch (ConfigException e) {
      warnings.accept("The controller in the trace's comment is not used. " + e.getMessage());
      return config;
    }
  }

  private static boolean namesFile(String key, String value) {
    return key.equals("rom") && Files.exists(Path.of(value));
  }

  private static LcdConfig withImpliedSize(
      LcdConfig config, ChannelMap channels, Consumer<String> warnings) {
    boolean graphic = channels.has(Line.CS1) && channels.has(Line.CS2);
    // Two lines may also choose among three chips.
    boolean wide = channels.has(Line.CS3) || config.size() == Size.GRAPHIC_192X64;
    Size implied = !graphic ? Size.CHAR_40X4 : wide ? Size.GRAPHIC_192X64 : Size.GRAPHIC_128X64;
    if ((!graphic && !channels.has(Line.E2)) || config.size() == implied) {
      return config;
    }
    if (isDefault(config, "size")) {
      return config.toBuilder().size(implied).build();
    }
    String lines = !graphic ? "E2" : wide ? "CS3" : "CS1 and CS2";
    warnings.accept(
        overruled("The capture has " + lines + ", as a " + implied + " module does", config));
    return config;
  }

  private static String overruled(String evidence, LcdConfig config) {
    return evidence
        + ", but it is played with "
        + config.setting("size")
        + ". Unset size to follow the file.";
  }

  /** The pins' numbers mean nothing: giving a line one is what connects it. */
  private static LcdConfig wired(LcdConfig config, Set<Line> lines) {
    LcdConfig.Builder builder = config.toBuilder();
    int firstData = lines.contains(Line.D0) ? 0 : 4;
    if (lines.contains(Line.D7)) {
      builder.bus(firstData == 0 ? BusType.EIGHT_BIT : BusType.FOUR_BIT);
      builder.dataPins(IntStream.range(firstData, 8).toArray());
    } else {
      builder.bus(BusType.SERIAL);
    }
    for (Line line : lines) {
      if (!line.isData()) {
        builder.pin(line, Integer.numberOfTrailingZeros(line.bit()));
      }
    }
    return builder.build();
  }

  static boolean isDefault(LcdConfig config, String key) {
    return config.setting(key).source().equals("default");
  }
}
