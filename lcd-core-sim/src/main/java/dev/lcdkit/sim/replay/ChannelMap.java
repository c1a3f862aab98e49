package dev.lcdkit.sim.replay;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.Line;
import dev.lcdkit.error.UsageException;
import dev.lcdkit.internal.files.Quoted;
import dev.lcdkit.sim.internal.capture.Capture;
import dev.lcdkit.sim.internal.capture.Channel;
import dev.lcdkit.sim.internal.controller.Controllers;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Which channel carries which line: as the user's map says, and otherwise by the usual names. */
final class ChannelMap {
  static final List<Line> DATA = List.of(Line.values()).subList(0, 8);
  private static final List<Line> LOW_DATA = DATA.subList(0, 4);
  private static final List<Line> HIGH_DATA = DATA.subList(4, 8);
  private static final List<Signal> I2C = List.of(Signal.SDA, Signal.SCL);
  private static final Comparator<Channel> LIKELIEST_FIRST =
      Comparator.comparing((Channel channel) -> !LineNames.saysLcd(channel.name()))
          .thenComparingLong(ChannelList::depth);

  private final Path file;
  private final Capture capture;
  private final ChannelList channels;
  private final Map<Signal, List<Channel>> candidates = new HashMap<>();
  private final Set<Signal> mapped = new HashSet<>();
  private boolean mappedAsSerial;

  ChannelMap(Path file, Capture capture, String map) {
    this.file = file;
    this.capture = capture;
    channels = new ChannelList(capture.channels());
    for (String entry : map.split(",", 0)) {
      if (!entry.isBlank()) {
        readEntry(entry);
      }
    }
    discover();
  }

  private void readEntry(String entry) {
    String[] pair = entry.split("=", 2);
    String key = pair[0].strip();
    String name = pair.length == 2 ? pair[1].strip() : "";
    mappedAsSerial |= LineNames.serialSignalOf(key).isPresent();
    Optional<Signal> signal = LineNames.signalOf(key).or(() -> LineNames.serialSignalOf(key));
    if (name.isEmpty() || (signal.isEmpty() && !key.equalsIgnoreCase("data"))) {
      throw unclear(
          "the map's entry "
              + Quoted.of(entry)
              + " is not LINE=CHANNEL. The lines are rs, rw, e, e2, cs1, cs2, cs3, reset, d0 to d7, cs, sid, sclk, sda, scl, and data for a vector.");
    }
    if (signal.isEmpty()) {
      mapVector(name);
    } else {
      map(signal.get(), name.equalsIgnoreCase("none") ? List.of() : List.of(find(name)));
    }
  }

  private void mapVector(String name) {
    List<Channel> bits = channels.vector(name);
    int width = Math.min(bits.size(), DATA.size());
    if (width != 4 && width != 8) {
      throw unclear(
          "data="
              + Quoted.of(name)
              + " must name one vector of 4 or 8 bits, or a wider one for its low 8. Map single channels as d4=..., d5=...");
    }
    for (int i = 0; i < width; i++) {
      map(Signal.of(DATA.get(DATA.size() - width + i)), List.of(bits.get(i)));
    }
  }

  private void map(Signal signal, List<Channel> channelOrNone) {
    if (!mapped.add(signal)) {
      throw unclear("the map gives " + signal.name() + " twice.");
    }
    if (channelOrNone.stream().anyMatch(this::isMapped)) {
      throw unclear("the map gives " + Quoted.of(channelOrNone.get(0).path()) + " to two lines.");
    }
    if (!channelOrNone.isEmpty()) {
      candidates.put(signal, channelOrNone);
    }
  }

  private Channel find(String name) {
    List<Channel> found = channels.called(name);
    if (found.isEmpty()) {
      throw unclear("there is no channel " + Quoted.of(name) + ".");
    }
    return only(Quoted.of(name), found);
  }

  private Channel only(String sought, List<Channel> found) {
    if (found.size() > 1) {
      throw unclear(sought + " could be any of " + ChannelList.paths(found) + ".");
    }
    return found.get(0);
  }

  private boolean isMapped(Channel channel) {
    return mapped.stream()
        .flatMap(signal -> candidates.getOrDefault(signal, List.of()).stream())
        .anyMatch(taken -> taken.net() == channel.net());
  }

  private void discover() {
    // An analyser's spare channels are often called D0 to D7 too.
    boolean dataGiven = isNibbleIn(mapped);
    Map<Channel, Signal> meanings = new LinkedHashMap<>();
    for (Channel channel : channels.all()) {
      LineNames.signalOf(channel.name())
          .filter(signal -> !mapped.contains(signal) && !(dataGiven && signal.isData()))
          .filter(signal -> !isMapped(channel))
          .ifPresent(signal -> meanings.put(channel, signal));
    }
    keepOneDataBus(meanings);
    meanings.keySet().stream()
        .collect(groupingBy(channel -> requireNonNull(meanings.get(channel))))
        .forEach(
            (signal, found) ->
                candidates.put(signal, ChannelList.distinctLeast(found, LIKELIEST_FIRST)));
    if (LOW_DATA.stream().allMatch(this::has) && HIGH_DATA.stream().noneMatch(this::has)) {
      for (int i = 0; i < LOW_DATA.size(); i++) {
        candidates.put(Signal.of(HIGH_DATA.get(i)), candidates.remove(Signal.of(LOW_DATA.get(i))));
      }
    }
  }

  /** Four lines {@code lcd_d[3:0]} are not to be made up to eight from some inner {@code data}. */
  private static void keepOneDataBus(Map<Channel, Signal> meanings) {
    List<Channel> data =
        meanings.entrySet().stream()
            .filter(meaning -> meaning.getValue().isData())
            .map(Map.Entry::getKey)
            .toList();
    List<Channel> likeliest = ChannelList.distinctLeast(data, LIKELIEST_FIRST);
    if (isNibbleIn(likeliest.stream().map(meanings::get).collect(toSet()))) {
      data.stream().filter(channel -> !likeliest.contains(channel)).forEach(meanings::remove);
    }
  }

  private static boolean isNibbleIn(Set<Signal> signals) {
    return Stream.of(LOW_DATA, HIGH_DATA)
        .anyMatch(nibble -> nibble.stream().map(Signal::of).allMatch(signals::contains));
  }

  /** Tells whether the channels are a serial bus's: by their names, or by there being no others. */
  boolean looksSerial() {
    boolean named =
        Stream.of(Line.RW, Line.E).allMatch(line -> !serialChannels(line).isEmpty())
            && !has(Line.E);
    boolean alone =
        has(Line.RW)
            && has(Line.E)
            && DATA.stream().noneMatch(this::has)
            && candidates.size() == channels.all().size();
    return mappedAsSerial || named || alone;
  }

  private List<Channel> serialChannels(Line line) {
    return ChannelList.distinctLeast(
        channels.all().stream()
            .filter(channel -> !isMapped(channel))
            .filter(
                channel ->
                    LineNames.serialSignalOf(channel.name()).equals(Optional.of(Signal.of(line))))
            .toList(),
        LIKELIEST_FIRST);
  }

  /** Returns the lines of a serial bus that were captured. A CS that was not is tied high. */
  Set<Line> serialLines() {
    for (Line line : List.of(Line.RS, Line.RW, Line.E)) {
      List<Channel> found = serialChannels(line);
      if (!has(line) && !mapped.contains(Signal.of(line)) && !found.isEmpty()) {
        candidates.put(Signal.of(line), found);
      }
    }
    if (!has(Line.RW) || !has(Line.E)) {
      throw unclear(
          "no channel was found for "
              + (has(Line.E) ? "SID" : "SCLK")
              + ", which bus=serial needs.",
          new MapGuess(capture, channels).offerSerial());
    }
    return Stream.of(Line.RS, Line.RW, Line.E, Line.RESET).filter(this::has).collect(toSet());
  }

  boolean has(Line line) {
    return candidates.containsKey(Signal.of(line));
  }

  /** A module's own lines, if they were captured too, show more than the bus before them. */
  boolean isI2c() {
    List<Signal> found = I2C.stream().filter(candidates::containsKey).toList();
    return found.stream().anyMatch(mapped::contains)
        || (!found.isEmpty() && !(has(Line.RS) && has(Line.E)));
  }

  /** Returns the lines of a module that were captured; all that its usual wiring has must be. */
  Set<Line> linesFor(LcdConfig unwired, Consumer<String> warnings) {
    List<Line> header = Controllers.describe(unwired).lines();
    Set<Line> lines = EnumSet.copyOf(unwired.wiring().lines());
    lines.retainAll(header);
    lines.remove(Line.BACKLIGHT);
    lines.removeAll(DATA);
    // Chips with select lines have no 4-bit mode.
    boolean wide = header.contains(Line.CS1) || LOW_DATA.stream().allMatch(this::has);
    lines.addAll(wide ? DATA : HIGH_DATA);
    String missing =
        lines.stream().filter(line -> !has(line)).map(Line::name).collect(joining(", "));
    if (!has(Line.RS) && !has(Line.E) && channels.all().size() < lines.size()) {
      // Too few for this bus, so its lines are not the ones to ask for.
      throw unclear("no channel's name tells which line it carries.");
    } else if (!missing.isEmpty()) {
      throw unclear(
          "no channel was found for " + missing + ", which size=" + unwired.size() + " needs.");
    }
    if (!wide && LOW_DATA.stream().anyMatch(this::has)) {
      warnings.accept("Only some of D0-D3 were found, so D4-D7 alone are played, as a 4-bit bus.");
    }
    Stream.of(Line.RW, Line.RESET).filter(header::contains).filter(this::has).forEach(lines::add);
    return lines;
  }

  /** Returns each channel's line as a bit, or 0 if it carries none of these. */
  int[] route(Set<Line> lines) {
    return routeSignals(lines.stream().map(Signal::of).toList());
  }

  int[] routeI2c() {
    return routeSignals(I2C);
  }

  private int[] routeSignals(List<Signal> signals) {
    int[] bitOfChannel = new int[channels.all().size()];
    for (Signal signal : signals) {
      List<Channel> found = candidates.get(signal);
      if (found == null) {
        throw unclear("no channel was found for " + signal.name() + ".");
      }
      bitOfChannel[channels.all().indexOf(only(signal.name(), found))] |= signal.bit();
    }
    return bitOfChannel;
  }

  private UsageException unclear(String problem) {
    return unclear(problem, new MapGuess(capture, channels).offer());
  }

  private UsageException unclear(String problem, String advice) {
    return new UsageException(
        Quoted.of(file)
            + ": "
            + problem
            + (channels.all().isEmpty()
                ? " It has no logic channels."
                : " Its channels are " + channels.describe() + ".")
            + " "
            + advice);
  }
}
