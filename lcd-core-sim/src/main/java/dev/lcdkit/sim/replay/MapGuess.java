package dev.lcdkit.sim.replay;

import static java.util.stream.Collectors.joining;

import dev.lcdkit.error.FileException;
import dev.lcdkit.internal.files.Quoted;
import dev.lcdkit.sim.internal.capture.Capture;
import dev.lcdkit.sim.internal.capture.Channel;
import dev.lcdkit.sim.internal.capture.Sample;
import dev.lcdkit.sim.internal.i2c.I2cDecoder;
import dev.lcdkit.sim.internal.i2c.I2cEvent;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Offers a map for a capture, from how its channels move. It uses the capture up. */
final class MapGuess {
  private static final int MOST_CHANNELS = Integer.SIZE - 1;
  private static final int MOST_CHANGES = 50_000;
  private static final int MOST_SAMPLES = 1_000_000;
  private static final int FEWEST_I2C_BYTES = 6;

  private final ChannelList channels;

  /** In the order of their bits in {@link #changes}. */
  private final List<Channel> watched;

  private final int[] changes;

  MapGuess(Capture capture, ChannelList channels) {
    this.channels = channels;
    watched =
        channels.variables().stream()
            .flatMap(bits -> bits.stream().limit(Byte.SIZE))
            .limit(MOST_CHANNELS)
            .toList();
    capture.route(
        channels.all().stream()
            .mapToInt(channel -> watched.contains(channel) ? 1 << watched.indexOf(channel) : 0)
            .toArray());
    changes = readChanges(capture);
  }

  private static int[] readChanges(Capture capture) {
    int[] changes = new int[MOST_CHANGES];
    int count = 0;
    capture.endAfter(Duration.ofSeconds(2));
    try {
      for (int read = 0; read < MOST_SAMPLES && count < MOST_CHANGES; read++) {
        Sample sample = capture.next();
        if (sample == null) {
          break;
        } else if (count == 0 || sample.levels() != changes[count - 1]) {
          changes[count++] = sample.levels();
        }
      }
    } catch (FileException laterFault) {
      // The map comes first. With one, the replay will reach this fault and report it.
    }
    return Arrays.copyOf(changes, count);
  }

  /** Returns the sentence that ends a request for a map. */
  String offer() {
    Optional<String> found =
        PinRoles.likeliest(changes, watched.size())
            .map(this::spell)
            .or(this::threeWires)
            .or(this::twoWires);
    if (found.isPresent()) {
      return advise(found.get());
    }
    int count = watched.size();
    if (count < 2) {
      return "A --map needs two channels for I2C, or six for RS, E and D4-D7.";
    }
    String example =
        count < 6
            ? "sda=" + name(0) + ",scl=" + name(1)
            : spell(PinRoles.inOrder(count >= 10 ? Byte.SIZE : 4, count));
    return "None was seen to move as a display's lines do."
        + channels.ucsimAdvice()
        + " Say which is which, as in --map "
        + forShell(example);
  }

  /** As {@link #offer}, where the bus is known to be serial. */
  String offerSerial() {
    return threeWires()
        .map(MapGuess::advise)
        .orElse(
            "Say which is which, as in --map cs=0,sid=1,sclk=2 with a channel's name or number after each =.");
  }

  private static String advise(String map) {
    return "From how they move, try --map " + forShell(map);
  }

  private Optional<String> threeWires() {
    return SerialRoles.likeliest(changes, watched.size()).map(this::spell);
  }

  private Optional<String> twoWires() {
    for (int sda = 0; sda < watched.size(); sda++) {
      for (int scl = 0; scl < watched.size(); scl++) {
        if (sda != scl && isI2c(1 << sda, 1 << scl)) {
          return Optional.of("sda=" + name(sda) + ",scl=" + name(scl));
        }
      }
    }
    return Optional.empty();
  }

  /** RS and E also make a START as a host boots, and then acknowledged bytes, but no STOP. */
  private boolean isI2c(int sda, int scl) {
    I2cDecoder decoder = new I2cDecoder();
    int acknowledged = 0;
    int beforeLastStop = 0;
    for (int levels : changes) {
      I2cEvent event = decoder.accept(0, (levels & scl) != 0, (levels & sda) != 0);
      if (event instanceof I2cEvent.Acknowledge ninth && ninth.given()) {
        acknowledged++;
      } else if (event instanceof I2cEvent.Stop) {
        beforeLastStop = acknowledged;
      }
    }
    return beforeLastStop >= FEWEST_I2C_BYTES + 16 * decoder.cutBytes();
  }

  private String spell(PinRoles roles) {
    List<Channel> data = roles.data().stream().map(watched::get).toList();
    return "rs="
        + name(roles.rs())
        + (roles.rw() == PinRoles.GROUNDED ? "" : ",rw=" + name(roles.rw()))
        + ",e="
        + name(roles.e())
        + ","
        + channels
            .vectorOf(data)
            .map(vector -> "data=" + vector)
            .orElseGet(() -> singly(roles.data()));
  }

  private String spell(SerialRoles roles) {
    return (roles.cs() == SerialRoles.TIED_HIGH ? "" : "cs=" + name(roles.cs()) + ",")
        + "sid="
        + name(roles.sid())
        + ",sclk="
        + name(roles.sclk());
  }

  private String singly(List<Integer> data) {
    return IntStream.range(0, data.size())
        .mapToObj(i -> "d" + (Byte.SIZE - data.size() + i) + "=" + name(data.get(i)))
        .collect(joining(","));
  }

  private String name(int bit) {
    return channels.nameOf(watched.get(bit));
  }

  /** The names are the file's, and the map is there to be pasted. */
  private static String forShell(String map) {
    return map.matches("[\\w=,.-]+") ? map : "'" + Quoted.visible(map).replace("'", "'\\''") + "'";
  }
}
