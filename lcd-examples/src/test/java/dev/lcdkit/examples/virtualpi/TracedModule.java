package dev.lcdkit.examples.virtualpi;

import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.Line;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.sim.Snapshot;
import dev.lcdkit.spi.DataDirection;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** An emulated module at the far end of the wires that the kernel traced. */
final class TracedModule {
  private final Emulator emulator;
  private final Map<String, Line> lineOfPin = new HashMap<>();
  private final Set<String> firstRows = new HashSet<>();
  private int levels;
  private int inputs;
  private long reads;
  private boolean strobeInDoubt;
  private long edges;
  private long unconfirmed;

  TracedModule(LcdConfig config, List<Scenario.Event> events) {
    emulator = Emulator.builder(config).recorded(Duration.ofNanos(1000)).build();
    levels = config.wiring().initialLevels();
    config.wiring().pins().forEach((line, pin) -> lineOfPin.put(pin.toString(), line));
    if (!config.size().isGraphic()) {
      emulator.onChange(() -> firstRows.add(snapshot().rows().get(0).strip()));
    }
    // The module has had its power since the board booted.
    emulator.advance(Duration.ofSeconds(1));
    Scenario.Event previous = null;
    for (Scenario.Event event : events) {
      // The emulator times a transfer itself, so only the gaps between them count.
      if (previous != null && !(config.bus().isI2c() && event.kind().equals("i2c_result"))) {
        emulator.clock().waitUntil(emulator.clock().nanos() + event.nanos() - previous.nanos());
      }
      previous = event;
      if (config.bus().isI2c()) {
        transfer(event);
      } else if (event.kind().startsWith("gpio_")) {
        move(event);
      }
    }
  }

  Snapshot snapshot() {
    return emulator.snapshot();
  }

  /** Tells whether the first row held a text at any time. */
  boolean hasShown(String text) {
    return firstRows.contains(text);
  }

  /** Returns how many bytes the module was asked for. */
  long reads() {
    return reads;
  }

  /** Returns how many times E rose or fell. */
  long edges() {
    return edges;
  }

  /** Returns how many edges of E were not read back before the next write. */
  long unconfirmedEdges() {
    return unconfirmed + (strobeInDoubt ? 1 : 0);
  }

  private void transfer(Scenario.Event event) {
    LcdConfig config = emulator.config();
    for (int address : List.of(config.i2cAddress(), config.backlight().chipAddress())) {
      if (event.writesTo(address)) {
        String payload = event.details().get(event.details().size() - 1);
        byte[] bytes =
            HexFormat.ofDelimiter("-").parseHex(payload.substring(1, payload.length() - 1));
        emulator.i2c().neighbor(address).orElseThrow().write(bytes, bytes.length);
      }
    }
  }

  private void move(Scenario.Event event) {
    Line line = lineOfPin.get(event.details().get(0));
    if (line == null) {
      return;
    }
    switch (event.details().get(1)) {
      case "set" -> {
        boolean high = !event.details().get(2).equals("0");
        unconfirmed += strobeInDoubt ? 1 : 0;
        strobeInDoubt = line == Line.E && high != line.isHigh(levels);
        edges += strobeInDoubt ? 1 : 0;
        levels = high ? levels | line.bit() : levels & ~line.bit();
        emulator.pins().write(levels);
      }
      case "in" -> turn(inputs | line.bit());
      case "out" -> turn(inputs & ~line.bit());
      default -> {
        strobeInDoubt &= line != Line.E;
        reads += line == Line.D7 && Line.RW.isHigh(levels) && Line.E.isHigh(levels) ? 1 : 0;
      }
    }
  }

  /** One data pin left as an output is enough for the emulator to report contention. */
  private void turn(int newInputs) {
    inputs = newInputs;
    boolean released = inputs == (emulator.config().wiring().connected() & 0xFF);
    emulator.pins().setDataDirection(released ? DataDirection.INPUT : DataDirection.OUTPUT);
  }
}
