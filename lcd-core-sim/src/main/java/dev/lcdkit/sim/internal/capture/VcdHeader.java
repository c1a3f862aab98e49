package dev.lcdkit.sim.internal.capture;

import dev.lcdkit.internal.files.Quoted;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The declarations of a value change dump: its variables, its time scale and its comments. */
final class VcdHeader {
  /** Wider vectors are memories and counters, which no display is wired to. */
  private static final int WIDEST = 64;

  private static final int LONGEST_SECTION = 4 * CaptureLimits.NAME_LENGTH;
  private static final Pattern TIME_SCALE = Pattern.compile("([1-9]\\d{0,8})(?:\\.0*)?([munpf]?)s");
  private static final Pattern RANGE = Pattern.compile(" ?\\[(-?\\d{1,6}):(-?\\d{1,6})]$");
  private static final Pattern SIGROK_RATE = Pattern.compile("channels at (.+)");
  private static final Set<String> NOT_LOGIC = Set.of("real", "realtime", "string", "event");

  final List<Channel> channels = new ArrayList<>();
  final Map<String, Variable> variables = new HashMap<>();
  final Map<String, String> settings = new LinkedHashMap<>();

  private final VcdTokenizer tokens;
  private final Deque<String> scopes = new ArrayDeque<>(List.of(""));
  private OptionalDouble statedPeriod = OptionalDouble.empty();
  private long ticks;
  private long nanosPerTicks;

  /** What one identifier stands for. Its bits are the nets from {@code firstNet} up. */
  record Variable(int firstNet, int bits) {}

  VcdHeader(VcdTokenizer tokens) {
    this.tokens = tokens;
    for (String keyword = word(); !keyword.equals("$enddefinitions"); keyword = word()) {
      if (!keyword.startsWith("$") || keyword.equals("$end")) {
        throw tokens.error(
            "expected a declaration such as $var, or $enddefinitions, but found "
                + Quoted.of(keyword)
                + ".");
      }
      declare(keyword, section());
    }
    if (ticks == 0) {
      throw tokens.error("no time scale was declared. Add one, as in $timescale 1 ns $end.");
    }
  }

  /** Returns the sample period that sigrok noted, or else the time scale. */
  double samplePeriod() {
    return statedPeriod.orElse((double) nanosPerTicks / ticks);
  }

  /** Converts a time, or returns -1 if it is past the limit. */
  long nanosOf(long time) {
    long whole = ticks == 1 ? time : time / ticks;
    if (whole >= CaptureLimits.NANOS / nanosPerTicks) {
      return -1;
    }
    return whole * nanosPerTicks + (ticks == 1 ? 0 : time % ticks * nanosPerTicks / ticks);
  }

  private String word() {
    if (!tokens.next() || (tokens.mayBeCut() && !tokens.text().startsWith("$end"))) {
      throw tokens.error("the file ends within its header, so it holds no samples. Save it again.");
    }
    return tokens.text();
  }

  /** Returns the words up to $end, less the tail of a long comment. */
  private List<String> section() {
    List<String> section = new ArrayList<>();
    long length = 0;
    for (String word = word(); !word.equals("$end"); word = word()) {
      if (length <= LONGEST_SECTION) {
        section.add(word);
      }
      length += word.length();
    }
    return section;
  }

  private void declare(String keyword, List<String> section) {
    switch (keyword) {
      case "$timescale" -> timeScale(String.join("", section));
      case "$comment" -> comment(section);
      case "$var" -> variable(section);
      case "$scope" -> {
        String name = section.isEmpty() ? "" : section.get(section.size() - 1);
        scopes.push(bounded(scopes.element() + name + "."));
      }
      case "$upscope" -> {
        if (scopes.size() > 1) {
          scopes.pop();
        }
      }
      default -> {}
    }
  }

  private void timeScale(String text) {
    Matcher scale = TIME_SCALE.matcher(text.toLowerCase(Locale.ROOT));
    if (!scale.matches()) {
      throw tokens.error(Quoted.of(text) + " is no time scale. Write one such as 1 us or 10 ns.");
    }
    int thousands = scale.group(2).isEmpty() ? 3 : 2 - "munpf".indexOf(scale.group(2));
    long factor = (long) Math.pow(1000, Math.abs(thousands));
    nanosPerTicks = Long.parseLong(scale.group(1)) * (thousands > 0 ? factor : 1);
    ticks = thousands < 0 ? factor : 1;
  }

  private void comment(List<String> section) {
    Matcher rate = SIGROK_RATE.matcher(String.join(" ", section));
    if (rate.find()) {
      statedPeriod = SampleRate.periodOf(rate.group(1));
    } else if (section.indexOf("lcdkit") == 0) {
      settings.clear();
      for (String word : section) {
        String[] pair = word.split("=", 2);
        if (pair.length == 2) {
          settings.put(pair[0], pair[1]);
        }
      }
    }
  }

  private void variable(List<String> section) {
    if (section.size() < 4 || !section.get(1).matches("\\d{1,9}") || section.contains("$var")) {
      throw tokens.error("a variable is declared as in: $var wire 1 ! RS $end");
    }
    int width = Integer.parseInt(section.get(1));
    int bits = width > WIDEST || NOT_LOGIC.contains(section.get(0)) ? 0 : width;
    Variable variable =
        variables.computeIfAbsent(
            bounded(section.get(2)), identifier -> new Variable(channels.size(), bits));
    if (variable.bits() != bits) {
      throw tokens.error(Quoted.of(section.get(2)) + " was declared before with another width.");
    }
    if (Math.max(channels.size() + bits, variables.size()) > CaptureLimits.CHANNELS) {
      throw tokens.error(CaptureLimits.TOO_MANY_CHANNELS);
    }
    addChannels(bounded(String.join(" ", section.subList(3, section.size()))), variable);
  }

  private void addChannels(String reference, Variable variable) {
    Matcher range = RANGE.matcher(reference);
    boolean ranged = range.find();
    int left = ranged ? Integer.parseInt(range.group(1)) : variable.bits() - 1;
    int right = ranged ? Integer.parseInt(range.group(2)) : 0;
    String name = ranged ? reference.substring(0, range.start()) : reference.replace(" [", "[");
    for (int bit = 0; bit < variable.bits(); bit++) {
      int index = left >= right ? right + bit : right - bit;
      String suffix = variable.bits() == 1 ? "" : "[" + index + "]";
      channels.add(new Channel(scopes.element(), name + suffix, variable.firstNet() + bit));
    }
  }

  private String bounded(String name) {
    if (name.length() > CaptureLimits.NAME_LENGTH) {
      throw tokens.error(CaptureLimits.NAME_TOO_LONG);
    }
    return name;
  }
}
