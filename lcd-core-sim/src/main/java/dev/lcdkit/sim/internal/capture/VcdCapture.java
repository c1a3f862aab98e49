package dev.lcdkit.sim.internal.capture;

import dev.lcdkit.config.Line;
import dev.lcdkit.error.FileException;
import dev.lcdkit.internal.files.Quoted;
import dev.lcdkit.sim.internal.capture.VcdHeader.Variable;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A value change dump (IEEE 1364), from an analyser, a simulator or {@code trace}. */
final class VcdCapture implements Capture {
  private static final int STROBES = Line.E.bit() | Line.E2.bit();

  private final TextLines lines;
  private final VcdTokenizer tokens;
  private final VcdHeader header;
  private final Levels levels = new Levels();

  /** Nearly every identifier is one character, and this spares those a string and a hash. */
  private final @Nullable Variable[] shortIdentifiers = new Variable[128];

  private final int[] lineOfNet;
  private long time;
  private long nanos;
  private boolean hasValues;
  private boolean endsOnValue;
  private boolean ended;

  VcdCapture(TextLines lines) {
    this.lines = lines;
    tokens = new VcdTokenizer(lines);
    header = new VcdHeader(tokens);
    lineOfNet = new int[header.channels.size()];
    Arrays.setAll(shortIdentifiers, c -> header.variables.get(Character.toString(c)));
  }

  @Override
  public List<Channel> channels() {
    return header.channels;
  }

  @Override
  public OptionalDouble samplePeriod() {
    return OptionalDouble.of(header.samplePeriod());
  }

  @Override
  public Map<String, String> settings() {
    return header.settings;
  }

  @Override
  public void route(int[] lineOfChannel) {
    for (int channel = 0; channel < lineOfChannel.length; channel++) {
      lineOfNet[header.channels.get(channel).net()] |= lineOfChannel[channel];
      levels.await(lineOfChannel[channel]);
    }
  }

  @Override
  public @Nullable Sample next() {
    if (ended) {
      return null;
    }
    long timeOfValues = time;
    long nanosOfValues = nanos;
    int strobes = levels.high() & STROBES;
    while (tokens.next()) {
      boolean lastWord = tokens.mayBeCut();
      try {
        readWord();
        if (tokens.mayBeCut() && endsWhole()) {
          lines.markWhole();
        }
      } catch (FileException e) {
        if (!lastWord && !tokens.mayBeCut()) {
          throw e;
        }
      }
      if (time != timeOfValues && hasValues) {
        return levels.at(nanosOfValues);
      }
      // A moment ends with the next time, but a pulse must show even if its writer then pauses.
      if ((strobes & ~levels.high()) != 0 && tokens.mustWait()) {
        return levels.at(nanos);
      }
      timeOfValues = time;
      nanosOfValues = nanos;
    }
    ended = true;
    return hasValues ? levels.at(nanos) : null;
  }

  /** Tells whether the file's last word, which was read, is a whole one. Our traces end a line. */
  private boolean endsWhole() {
    String word = tokens.text();
    return header.settings.isEmpty()
        && !word.isEmpty()
        && (word.equals("$end")
            || word.startsWith("#")
            || header.variables.containsKey(word)
            || header.variables.containsKey(word.substring(1)));
  }

  private void readWord() {
    switch (tokens.charAt(0)) {
      case '#' -> readTime();
      case '$' -> skipComment();
      case 'b', 'B' -> readVector();
      case 'r', 'R', 's', 'S' -> {
        if (tokens.next()) {
          variable(0);
        }
      }
      default -> {
        if (!levels.set(0, tokens.charAt(0)) || tokens.length() == 1) {
          throw tokens.error(
              Quoted.of(tokens.text()) + " is neither a time such as #10 nor a value such as 1!.");
        }
        Variable variable = variable(1);
        if (variable.bits() > 0) {
          levels.set(lineOfNet[variable.firstNet()], tokens.charAt(0));
        }
      }
    }
  }

  private void readTime() {
    long value = 0;
    for (int i = 1; i < Math.max(2, tokens.length()); i++) {
      int digit = i < tokens.length() ? tokens.charAt(i) - '0' : -1;
      if (digit < 0 || digit > 9) {
        throw tokens.error(Quoted.of(tokens.text()) + " is no time. Write a whole number after #.");
      }
      if (value >= Long.MAX_VALUE / 10) {
        throw tokens.error(CaptureLimits.TOO_LATE);
      }
      value = 10 * value + digit;
    }
    if (value < time) {
      throw tokens.error("time runs backwards, from #" + time + " to #" + value + ".");
    }
    long converted = header.nanosOf(value);
    if (converted < 0) {
      throw tokens.error(CaptureLimits.TOO_LATE);
    }
    time = value;
    nanos = converted;
    endsOnValue = false;
  }

  /** The other keywords, such as $dumpvars and its $end, only group ordinary values. */
  private void skipComment() {
    boolean inside = tokens.text().equals("$comment");
    while (inside && tokens.next()) {
      inside = !tokens.text().equals("$end");
    }
  }

  private void readVector() {
    String digits = tokens.from(1);
    if (digits.isEmpty() || !digits.chars().allMatch(digit -> levels.set(0, (char) digit))) {
      throw tokens.error(Quoted.of(tokens.text()) + " is no vector value, such as b10x1.");
    }
    if (!tokens.next()) {
      return;
    }
    Variable variable = variable(0);
    char padding = digits.charAt(0) == '1' ? '0' : digits.charAt(0);
    for (int bit = 0; bit < variable.bits(); bit++) {
      int index = digits.length() - 1 - bit;
      levels.set(lineOfNet[variable.firstNet() + bit], index < 0 ? padding : digits.charAt(index));
    }
  }

  private Variable variable(int offset) {
    Variable variable =
        tokens.length() == offset + 1 && tokens.charAt(offset) < shortIdentifiers.length
            ? shortIdentifiers[tokens.charAt(offset)]
            : header.variables.get(tokens.from(offset));
    if (variable == null) {
      throw tokens.error("no $var declares the identifier " + Quoted.of(tokens.from(offset)) + ".");
    }
    hasValues = true;
    endsOnValue = true;
    return variable;
  }

  @Override
  public boolean isPipe() {
    return lines.isPipe();
  }

  @Override
  public void endAfter(Duration patience) {
    lines.endAfter(patience);
  }

  @Override
  public double progress() {
    return lines.progress();
  }

  @Override
  public Optional<String> doubt() {
    return header.nanosOf(1) < Duration.ofSeconds(1).toNanos()
        ? Optional.empty()
        : Optional.of(
            "The time scale is 1 s or more, which hides every timing fault. In Verilog, begin the source with `timescale 1ns/1ps.");
  }

  @Override
  public Optional<String> truncation() {
    boolean unclosedTrace = endsOnValue && !header.settings.isEmpty();
    return lines
        .truncation()
        .or(
            () ->
                unclosedTrace
                    ? Optional.of("it lacks the time that ends a trace when the display closes")
                    : Optional.empty());
  }

  @Override
  public void close() {
    lines.close();
  }
}
