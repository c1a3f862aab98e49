package dev.lcdkit.sim.internal.capture;

import dev.lcdkit.internal.files.Quoted;
import dev.lcdkit.internal.files.TextFile;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What stands above a CSV capture's samples: sigrok's comments, a title, the columns' labels. */
final class CsvHeader {
  private static final int MOST_LINES = 1000;
  private static final Pattern CHANNELS = Pattern.compile("[;#] *Channels \\([^)]*\\):(.*)");
  private static final Pattern RATE = Pattern.compile("(?i)[;#] *Sample ?rate: *([^,;\\t\"]*).*");
  private static final Pattern SAMPLE = Pattern.compile("[-+]?[.,]?\\d[-+\\d.,:eETZ]*|[xX]");

  final List<Channel> channels = new ArrayList<>();
  OptionalDouble samplePeriod = OptionalDouble.empty();
  char separator = ',';

  /** The label of the column of times, which is the first; empty if there is none. */
  String timeLabel = "";

  /** Whether the reader was left on a row of samples, rather than at the end of the file. */
  boolean hasRow;

  private final TextLines lines;
  private List<String> names = List.of();
  private List<String> labels = List.of();

  CsvHeader(TextLines lines) {
    this.lines = lines;
    int count = 0;
    do {
      hasRow = read(TextFile.trim(lines.text()));
    } while (!hasRow && ++count < MOST_LINES && lines.next());
    if (count == MOST_LINES || (labels.isEmpty() && names.isEmpty())) {
      throw lines.error(
          "no channel names were found. A capture is a VCD, a sigrok session, or CSV under a row"
              + " such as Time [s],RS,E,D4,D5,D6,D7.");
    }
    nameChannels();
  }

  /** Returns how many fields a row has. */
  int columns() {
    return channels.size() + (timeLabel.isEmpty() ? 0 : 1);
  }

  /** Returns true on reaching the samples. */
  private boolean read(String line) {
    if (CsvRow.isComment(line)) {
      comment(line.replace("\"", ""));
      return false;
    }
    if (SampleRate.announcedIn(line).isPresent()) {
      samplePeriod = SampleRate.announcedIn(line);
      return false;
    }
    char candidate = CsvRow.separatorOf(line);
    List<String> fields = CsvRow.split(line, candidate);
    if (fields.size() < 2) {
      return false;
    }
    if (fields.size() > CaptureLimits.CHANNELS + 1) {
      throw lines.error(CaptureLimits.TOO_MANY_CHANNELS);
    }
    boolean samples = SAMPLE.matcher(fields.get(0)).matches() && !isNumbering(fields);
    if (!samples || labels.isEmpty()) {
      separator = candidate;
    }
    // A title, a row of units or a stray line is no wider than the row of labels.
    if (!samples && fields.size() > labels.size()) {
      if (fields.stream().anyMatch(field -> field.length() > CaptureLimits.NAME_LENGTH)) {
        throw lines.error(CaptureLimits.NAME_TOO_LONG);
      }
      labels = fields;
    } else if (!samples && !lines.isUnfinished()) {
      throw lines.error(Quoted.of(fields.get(0)) + " is neither a time nor a level.");
    }
    return samples;
  }

  /** Some analysers call their channels 0, 1, 2 and so on. */
  private boolean isNumbering(List<String> fields) {
    return labels.isEmpty()
        && fields.size() > 2
        && IntStream.range(0, fields.size()).allMatch(i -> fields.get(i).equals(String.valueOf(i)));
  }

  private void comment(String line) {
    Matcher listed = CHANNELS.matcher(line);
    Matcher rate = RATE.matcher(line);
    if (listed.matches()) {
      names = CsvRow.split(listed.group(1), CsvRow.separatorOf(listed.group(1)));
    } else if (rate.matches()) {
      samplePeriod = SampleRate.periodOf(rate.group(1));
    }
  }

  private void nameChannels() {
    List<String> columns = labels;
    if (labels.isEmpty()) {
      columns = names;
      timeLabel = CsvRow.split(lines.text(), separator).size() > names.size() ? "Time" : "";
    } else if (CsvClock.isTimeLabel(labels.get(0))) {
      timeLabel = labels.get(0);
      columns = labels.subList(1, labels.size());
    }
    // sigrok falls back on this unit when it learnt the rate too late to count time.
    if (timeLabel.equals("samples") && columns.contains("logic")) {
      throw lines.error(
          "sigrok wrote 0 for every time. Export again without time=true, or replay the file that it read.");
    }
    if (columns.size() > CaptureLimits.CHANNELS) {
      throw lines.error(CaptureLimits.TOO_MANY_CHANNELS);
    }
    for (String label : columns) {
      if (CsvClock.isTimeLabel(label)) {
        throw lines.error(
            Quoted.of(label)
                + " is not the first column. Export one column of times, at the left.");
      }
      // By default sigrok labels a column with its unit, and names it only in a comment.
      int index = channels.size();
      boolean unit = label.equalsIgnoreCase("logic");
      String name = !unit ? label : index < names.size() ? names.get(index) : "Channel " + index;
      channels.add(new Channel("", name, index));
    }
  }
}
