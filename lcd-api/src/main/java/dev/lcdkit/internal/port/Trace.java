package dev.lcdkit.internal.port;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.lcdkit.config.BusType;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.Line;
import dev.lcdkit.config.Setting;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.lang.System.Logger.Level;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Writes the module's lines to the {@code trace} file as a value change dump (VCD). */
final class Trace {
  /** Every wait on the bus is a multiple of this, and viewers choke on a finer grid. */
  private static final int TICK_NANOS = 100;

  private static final List<Line> LINES =
      List.of(
          Line.RS, Line.RW, Line.E, Line.E2, Line.CS1, Line.CS2, Line.D0, Line.D1, Line.D2, Line.D3,
          Line.D4, Line.D5, Line.D6, Line.D7, Line.CS3);

  /** What SDA and SCL do not tell of the devices on them. */
  private static final List<String> I2C_KEYS = List.of("bus", "module", "i2c.address", "supply");

  /** Noted only where the user set them, so that replay with another module takes that one's. */
  private static final List<String> LED_CHIP_KEYS =
      List.of("backlight.chip", "backlight.address", "backlight.leds");

  /** A wire in the file, and its bit in the levels; 0 for one that is left out. */
  record TracedWire(String name, int bit) {
    boolean isHigh(int levels) {
      return (levels & bit) != 0;
    }
  }

  private final List<TracedWire> signals;
  private final long origin;
  private final int traced;
  private final StringBuilder text = new StringBuilder();
  private @Nullable Writer out;
  private int levels;
  private long tick = -1;

  private Trace(@Nullable Writer out, List<TracedWire> signals, long origin) {
    this.out = out;
    this.signals = signals;
    traced = signals.stream().mapToInt(TracedWire::bit).sum();
    this.origin = origin;
  }

  static Trace start(LcdConfig config, long origin) {
    List<TracedWire> signals = new ArrayList<>();
    for (Line line : LINES) {
      signals.add(new TracedWire(line.toString(), line.bit() & config.wiring().connected()));
    }
    return start(config, signals, origin);
  }

  static Trace start(LcdConfig config, List<TracedWire> signals, long origin) {
    if (config.trace().isEmpty()) {
      return new Trace(null, List.of(), origin);
    }
    Writer out =
        new BufferedWriter(
            new OutputStreamWriter(TraceFile.open(config, config.trace().get()), UTF_8), 1 << 16);
    Trace trace = new Trace(out, signals, origin);
    trace.writeHeader(config);
    return trace;
  }

  private void writeHeader(LcdConfig config) {
    text.append("$version lcdkit $end\n$comment lcdkit");
    note("backend", config.backend().orElse(""));
    note("controller", config.controller());
    note("size", config.size());
    note(
        "row-addresses", config.rowAddresses().stream().map(String::valueOf).collect(joining(",")));
    note("rom", config.rom().name());
    note("font", config.font());
    note("timing", config.timing());
    note("cs.active", config.wiring().selectActive());
    note("cs.order", config.wiring().selectOrder());
    note("sim.oscillator", config.simKilohertz());
    note("cs.levels", config.setting("cs.levels").value());
    note("rotate", config.rotation() == 0 ? "" : config.rotation());
    if (config.bus() == BusType.I2C) {
      for (String key : I2C_KEYS) {
        note(key, config.setting(key).value());
      }
      for (String key : LED_CHIP_KEYS) {
        Setting setting = config.setting(key);
        note(key, setting.source().matches("default|module=.*") ? "" : setting.value());
      }
    }
    text.append(" $end\n$timescale ")
        .append(TICK_NANOS)
        .append(" ns $end\n$scope module lcd $end\n");
    for (int i = 0; i < signals.size(); i++) {
      if (signals.get(i).isHigh(traced)) {
        text.append("$var wire 1 ")
            .append(identifier(i))
            .append(' ')
            .append(signals.get(i).name())
            .append(" $end\n");
      }
    }
    text.append("$upscope $end\n$enddefinitions $end\n");
    emit();
  }

  /** Notes a setting that replay needs to show the same glass. */
  private void note(String key, Object setting) {
    String value = setting.toString().toLowerCase(Locale.ROOT);
    // Plain words alone: a ROM file's path could end the comment.
    if (value.matches("[a-z0-9,-]+|\\d\\.\\d+v?")) {
      text.append(' ').append(key).append('=').append(value);
    }
  }

  /** Gives every line its level at time 0. */
  void begin(int initialLevels) {
    levels = ~initialLevels;
    record(initialLevels, origin);
  }

  void record(int newLevels, long time) {
    int changed = (levels ^ newLevels) & traced;
    if (changed == 0) {
      return;
    }
    levels = newLevels;
    advanceTo((time - origin) / TICK_NANOS);
    for (int i = 0; i < signals.size(); i++) {
      if (signals.get(i).isHigh(changed)) {
        text.append(signals.get(i).isHigh(newLevels) ? '1' : '0')
            .append(identifier(i))
            .append('\n');
      }
    }
    emit();
  }

  void flush() {
    try {
      if (out != null) {
        out.flush();
      }
    } catch (IOException e) {
      giveUp(e);
    }
  }

  void close(long time) {
    // Viewers drop the changes at a file's last time.
    advanceTo(Math.max(tick + 1, (time - origin) / TICK_NANOS));
    emit();
    try (Writer closing = out) {
      out = null;
    } catch (IOException e) {
      giveUp(e);
    }
  }

  private void advanceTo(long newTick) {
    if (newTick > tick) {
      tick = newTick;
      text.append('#').append(tick).append('\n');
    }
  }

  private void emit() {
    try {
      if (out != null) {
        out.append(text);
      }
    } catch (IOException e) {
      giveUp(e);
    }
    text.setLength(0);
  }

  /** A full disk must not stop the display, least of all in the middle of a byte. */
  private void giveUp(IOException cause) {
    System.getLogger("dev.lcdkit")
        .log(Level.WARNING, "The trace file is incomplete: " + cause.getMessage());
    try (Writer closing = out) {
      out = null;
    } catch (IOException again) {
      cause.addSuppressed(again);
    }
  }

  private static char identifier(int signal) {
    return (char) ('a' + signal);
  }
}
