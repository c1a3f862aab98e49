package dev.lcdkit.sim.internal.capture;

import dev.lcdkit.internal.files.Quoted;
import dev.lcdkit.internal.files.TextFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The {@code metadata} entry of a sigrok session.
 *
 * @param channels the logic channels; each one's net is its bit within a sample
 * @param unitSize the bytes in a sample
 * @param samplePeriod in nanoseconds
 * @param samplesName what the entries that hold the samples are called, less their numbers
 */
record SigrokMetadata(
    List<Channel> channels, int unitSize, double samplePeriod, String samplesName) {
  private static final Pattern PROBE = Pattern.compile("probe([1-9]\\d{0,8})");
  private static final int WIDEST_SAMPLE = CaptureLimits.CHANNELS / 8;

  static SigrokMetadata read(TextFile text, OptionalDouble givenPeriod) {
    Map<Integer, String> names = new TreeMap<>();
    OptionalDouble period = givenPeriod;
    String samplesName = "logic-1";
    int unitSize = 1;
    int widestLine = 1;
    int widest = 0;
    for (int number = 1; number <= text.lineCount(); number++) {
      if (text.line(number).equals("[device 2]")) {
        break;
      }
      String[] pair = text.line(number).split("=", 2);
      String key = pair[0].strip();
      String value = pair.length == 2 ? pair[1].strip() : "";
      Matcher probe = PROBE.matcher(key);
      if (probe.matches()) {
        int bit = Integer.parseInt(probe.group(1)) - 1;
        names.put(bit, value);
        widestLine = bit >= widest ? number : widestLine;
        widest = Math.max(widest, bit);
      } else if (key.equals("capturefile")) {
        samplesName = value;
      } else if (key.equals("samplerate") && SampleRate.periodOf(value).isPresent()) {
        period = SampleRate.periodOf(value);
      } else if (key.equals("unitsize")) {
        unitSize = value.matches("\\d{1,9}") ? Integer.parseInt(value) : 0;
        if (unitSize == 0) {
          throw text.error(number, Quoted.of(value) + " is no size of a sample.");
        } else if (unitSize > WIDEST_SAMPLE) {
          throw text.error(number, CaptureLimits.TOO_MANY_CHANNELS);
        }
      }
    }
    if (widest >= 8 * unitSize) {
      throw text.error(widestLine, "that probe lies outside a sample of " + unitSize + " bytes.");
    }
    if (period.isEmpty()) {
      throw text.error(text.lineCount(), SampleRate.missing());
    }
    List<Channel> channels = new ArrayList<>();
    names.forEach((bit, name) -> channels.add(new Channel("", name, bit)));
    return new SigrokMetadata(channels, unitSize, period.getAsDouble(), samplesName);
  }
}
