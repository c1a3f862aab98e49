package dev.lcdkit.sim.replay;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.Line;
import dev.lcdkit.error.UsageException;
import dev.lcdkit.internal.files.Quoted;
import dev.lcdkit.sim.internal.capture.Channel;
import dev.lcdkit.sim.internal.controller.Controllers;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Which channel carries which line: as the user's map says, and otherwise by the usual names. */
final class ChannelMap {
  static final List<Line> DATA = List.of(Line.values()).subList(0, 8);
  private static final List<Line> LOW_DATA = DATA.subList(0, 4);
  private static final List<Line> HIGH_DATA = DATA.subList(4, 8);
  private static final int MOST_LISTED = 40;

  private final Path file;
  private final List<Channel> channels;
  private final Map<Line, List<Channel>> candidates = new EnumMap<>(Line.class);
  private final Set<Line> mapped = EnumSet.noneOf(Line.class);

  ChannelMap(Path file, List<Channel> channels, String map) {
    this.file = file;
    this.channels = channels;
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
    Optional<Line> line = LineNames.lineOf(key);
    if (name.isEmpty() || (line.isEmpty() && !key.equalsIgnoreCase("data"))) {
      throw unclear(
          "the map's entry "
              + Quoted.of(entry)
              + " is not LINE=CHANNEL. The lines are rs, rw, e, e2, cs1, cs2, reset, d0 to d7, and data for a vector.");
    }
    if (line.isEmpty()) {
      mapVector(name);
    } else {
      map(line.get(), name.equalsIgnoreCase("none") ? List.of() : List.of(find(name)));
    }
  }

  private void mapVector(String name) {
    List<Channel> bits =
        distinct(channel -> isCalled(channel.path().replaceFirst("\\[-?\\d+]$", ""), name));
    if (bits.size() != 4 && bits.size() != 8) {
      throw unclear(
          "data="
              + Quoted.of(name)
              + " must name one vector of 4 or 8 bits. Map single channels as d4=..., d5=...");
    }
    // A vector's bits are listed from its least significant.
    for (int i = 0; i < bits.size(); i++) {
      map(DATA.get(DATA.size() - bits.size() + i), List.of(bits.get(i)));
    }
  }

  private void map(Line line, List<Channel> channelOrNone) {
    if (!mapped.add(line)) {
      throw unclear("the map gives " + line + " twice.");
    }
    if (channelOrNone.stream().anyMatch(this::isMapped)) {
      throw unclear("the map gives " + Quoted.of(channelOrNone.get(0).path()) + " to two lines.");
    }
    if (!channelOrNone.isEmpty()) {
      candidates.put(line, channelOrNone);
    }
  }

  private Channel find(String name) {
    List<Predicate<Channel>> strictestFirst =
        List.of(
            channel -> channel.path().equals(name),
            channel -> isCalled(channel.path(), name),
            channel -> LineNames.hasNumber(channel.name(), name));
    for (Predicate<Channel> rule : strictestFirst) {
      List<Channel> found = distinct(rule);
      if (found.size() == 1) {
        return found.get(0);
      } else if (!found.isEmpty()) {
        throw unclear(Quoted.of(name) + " could be any of " + list(found, Channel::path) + ".");
      }
    }
    throw unclear("there is no channel " + Quoted.of(name) + ".");
  }

  private static boolean isCalled(String path, String name) {
    return ("." + path).toLowerCase(Locale.ROOT).endsWith("." + name.toLowerCase(Locale.ROOT));
  }

  private List<Channel> distinct(Predicate<Channel> rule) {
    Set<Integer> nets = new HashSet<>();
    return channels.stream()
        .filter(channel -> rule.test(channel) && nets.add(channel.net()))
        .toList();
  }

  private boolean isMapped(Channel channel) {
    return mapped.stream()
        .flatMap(line -> candidates.getOrDefault(line, List.of()).stream())
        .anyMatch(taken -> taken.net() == channel.net());
  }

  private void discover() {
    // An analyser's spare channels are often called D0 to D7 too.
    boolean dataGiven = mapped.containsAll(HIGH_DATA) || mapped.containsAll(LOW_DATA);
    Map<Channel, Optional<Line>> meaning = new HashMap<>();
    for (Channel channel : channels) {
      meaning.put(channel, isMapped(channel) ? Optional.empty() : LineNames.lineOf(channel.name()));
    }
    for (Line line : Line.values()) {
      List<Channel> found = distinct(channel -> Optional.of(line).equals(meaning.get(channel)));
      if (!found.isEmpty() && !mapped.contains(line) && !(dataGiven && line.isData())) {
        candidates.put(line, found);
      }
    }
    if (candidates.keySet().containsAll(LOW_DATA) && HIGH_DATA.stream().noneMatch(this::has)) {
      for (int i = 0; i < LOW_DATA.size(); i++) {
        candidates.put(HIGH_DATA.get(i), candidates.remove(LOW_DATA.get(i)));
      }
    }
  }

  boolean has(Line line) {
    return candidates.containsKey(line);
  }

  /** Returns the lines of a module that were captured; all that its usual wiring has must be. */
  Set<Line> linesFor(LcdConfig unwired, Consumer<String> warnings) {
    List<Line> header = Controllers.describe(unwired).lines();
    Set<Line> lines = EnumSet.copyOf(unwired.wiring().lines());
    lines.retainAll(header);
    lines.remove(Line.BACKLIGHT);
    boolean wide = lines.contains(Line.D0) || LOW_DATA.stream().allMatch(this::has);
    lines.addAll(wide ? DATA : HIGH_DATA);
    String missing =
        lines.stream().filter(line -> !has(line)).map(Line::name).collect(joining(", "));
    if (!missing.isEmpty()) {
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
    int[] lineOfChannel = new int[channels.size()];
    for (Line line : lines) {
      List<Channel> found = requireNonNull(candidates.get(line));
      if (found.size() > 1) {
        throw unclear(line + " could be any of " + list(found, Channel::path) + ".");
      }
      lineOfChannel[channels.indexOf(found.get(0))] |= line.bit();
    }
    return lineOfChannel;
  }

  private UsageException unclear(String problem) {
    boolean scoped = channels.stream().map(Channel::scope).distinct().count() > 1;
    return new UsageException(
        Quoted.of(file)
            + ": "
            + problem
            + (channels.isEmpty()
                ? " It has no logic channels."
                : " Its channels are "
                    + list(channels, scoped ? Channel::path : Channel::name)
                    + ".")
            + " Say which is which, as in --map rs=0,e=1,d4=2,d5=3,d6=4,d7=5 with a channel's name or number after each =.");
  }

  private static String list(List<Channel> some, Function<Channel, String> naming) {
    return some.stream().limit(MOST_LISTED).map(naming).map(Quoted::of).collect(joining(", "))
        + (some.size() > MOST_LISTED ? " and " + (some.size() - MOST_LISTED) + " more" : "");
  }
}
