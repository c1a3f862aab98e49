package dev.lcdkit.sim.replay;

import static java.util.stream.Collectors.joining;

import dev.lcdkit.internal.files.Quoted;
import dev.lcdkit.sim.internal.capture.Channel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A capture's channels, as a user may call them and as a message shows them. */
final class ChannelList {
  private static final int MOST_LISTED = 24;
  private static final Pattern INDEX = Pattern.compile("\\[(-?\\d{1,7})]$");
  private static final Pattern SLICE = Pattern.compile("(.+)\\[(\\d{1,6}):(\\d{1,6})]");
  private static final Pattern DOTTED_BIT = Pattern.compile("[._](\\d+)$");
  private static final Pattern PORT = Pattern.compile("(?i)^P(\\d)(?=\\[|$)");

  private final List<Channel> channels;

  /** Each vector's bits from the least significant, and each single channel, by their paths. */
  private final Map<String, List<Channel>> variables = new LinkedHashMap<>();

  ChannelList(List<Channel> channels) {
    this.channels = channels;
    for (Channel channel : channels) {
      variables.computeIfAbsent(stem(channel.path()), unused -> new ArrayList<>()).add(channel);
    }
  }

  List<Channel> all() {
    return channels;
  }

  /** Returns the vectors and the single channels, less those that repeat an earlier one's wires. */
  List<List<Channel>> variables() {
    Set<Integer> nets = new HashSet<>();
    return variables.values().stream().filter(bits -> nets.add(bits.get(0).net())).toList();
  }

  /** Returns the channels that a name could mean: one, if it is clear. */
  List<Channel> called(String name) {
    String indexed = DOTTED_BIT.matcher(name).replaceFirst("[$1]");
    return Stream.<Predicate<Channel>>of(
            channel -> channel.path().equals(name),
            channel -> isCalled(channel.path(), name),
            channel -> LineNames.hasNumber(channel.name(), name),
            channel -> isCalled(LineNames.withoutBitNumber(channel.path()), name),
            channel -> isCalled(channel.path(), indexed),
            channel -> isCalled(channel.path(), asUcsimPort(indexed)))
        .map(rule -> outermost(channels.stream().filter(rule).toList()))
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  /** Returns the bits of the one vector, or slice such as {@code P2[7:4]}, of a name; else none. */
  List<Channel> vector(String name) {
    Matcher slice = SLICE.matcher(name);
    if (slice.matches()) {
      int one = Integer.parseInt(slice.group(2));
      int other = Integer.parseInt(slice.group(3));
      return vector(slice.group(1)).stream()
          .filter(bit -> index(bit) >= Math.min(one, other) && index(bit) <= Math.max(one, other))
          .toList();
    }
    for (String spelling : List.of(name, asUcsimPort(name))) {
      List<Channel> found =
          outermost(
              variables.values().stream()
                  .map(bits -> bits.get(0))
                  .filter(first -> isCalled(stem(first.path()), spelling))
                  .toList());
      if (found.size() == 1) {
        return variables.getOrDefault(stem(found.get(0).path()), List.of());
      }
    }
    return List.of();
  }

  /** A simulator shows a signal again in each module that it enters. */
  static List<Channel> outermost(List<Channel> some) {
    return distinctLeast(some, Comparator.comparingLong(ChannelList::depth));
  }

  /** Returns those that come first in some order, one for each wire. */
  static List<Channel> distinctLeast(List<Channel> some, Comparator<Channel> order) {
    Set<Integer> nets = new HashSet<>();
    return some.stream()
        .min(order)
        .map(
            least ->
                some.stream()
                    .filter(
                        channel -> order.compare(channel, least) == 0 && nets.add(channel.net()))
                    .toList())
        .orElse(List.of());
  }

  static long depth(Channel channel) {
    return channel.scope().chars().filter(c -> c == '.').count();
  }

  /** Returns the shortest name that a map can give this channel by. */
  String nameOf(Channel channel) {
    List<Channel> found = called(channel.name());
    return found.size() == 1 && found.get(0).net() == channel.net()
        ? channel.name()
        : channel.path();
  }

  /** Names the channels, each vector once. */
  String describe() {
    List<List<Channel>> listed = variables();
    return list(listed.stream().limit(MOST_LISTED).map(this::rangeOf), listed.size());
  }

  /** Returns the name by which {@link #vector} gives just these bits, if there is one. */
  Optional<String> vectorOf(List<Channel> bits) {
    return Stream.of(stem(nameOf(bits.get(0))), rangeOf(bits))
        .filter(name -> vector(name).equals(bits))
        .findFirst();
  }

  /** Returns a sentence on the usual reason for a missing E, if ucsim wrote the file. */
  String ucsimAdvice() {
    return channels.stream().anyMatch(channel -> channel.scope().startsWith("ucsim"))
        ? " In ucsim, 'add P1' records only writes to the whole port: record its bits too with 'add port1_value'."
        : "";
  }

  /** Names some bits of one vector, as in {@code P2[7:0]}. */
  private String rangeOf(List<Channel> bits) {
    String name = nameOf(bits.get(0));
    return bits.size() == 1 || stem(name).equals(name)
        ? name
        : stem(name) + "[" + index(bits.get(bits.size() - 1)) + ":" + index(bits.get(0)) + "]";
  }

  static String paths(List<Channel> some) {
    return list(some.stream().limit(MOST_LISTED).map(Channel::path), some.size());
  }

  private static String list(Stream<String> names, int total) {
    return names.map(Quoted::of).collect(joining(", "))
        + (total > MOST_LISTED ? " and " + (total - MOST_LISTED) + " more" : "");
  }

  /** ucsim records every write to port P1 only under the name {@code port1_value}. */
  private static String asUcsimPort(String name) {
    return PORT.matcher(name).replaceFirst("port$1_value");
  }

  private static String stem(String name) {
    return INDEX.matcher(name).replaceFirst("");
  }

  private static int index(Channel bit) {
    Matcher index = INDEX.matcher(bit.name());
    return index.find() ? Integer.parseInt(index.group(1)) : 0;
  }

  private static boolean isCalled(String path, String name) {
    return ("." + path).toLowerCase(Locale.ROOT).endsWith("." + name.toLowerCase(Locale.ROOT));
  }
}
