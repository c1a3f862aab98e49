package dev.lcdkit.sim.internal.capture;

import dev.lcdkit.error.FileException;
import dev.lcdkit.internal.files.Quoted;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Rows of samples, as PulseView, sigrok-cli and Saleae Logic export them. */
final class CsvCapture implements Capture {
  private final TextLines lines;
  private final CsvHeader header;
  private final CsvClock clock;
  private final Levels levels = new Levels();
  private int[] lineOfChannel = {};
  private int[] routed = {};
  private boolean onRow;

  CsvCapture(TextLines lines, OptionalDouble samplePeriod) {
    this.lines = lines;
    header = new CsvHeader(lines);
    clock = new CsvClock(lines, header, samplePeriod);
    onRow = header.hasRow;
  }

  @Override
  public List<Channel> channels() {
    return header.channels;
  }

  @Override
  public OptionalDouble samplePeriod() {
    return header.samplePeriod;
  }

  @Override
  public void route(int[] lineOfChannel) {
    this.lineOfChannel = lineOfChannel.clone();
    routed = IntStream.range(0, lineOfChannel.length).filter(i -> lineOfChannel[i] != 0).toArray();
  }

  @Override
  public @Nullable Sample next() {
    while (onRow || lines.next()) {
      onRow = false;
      String line = lines.text();
      List<String> fields = CsvRow.split(line, header.separator);
      if (fields.isEmpty() || CsvRow.isComment(line) || line.startsWith("FRAME-")) {
        continue;
      }
      try {
        Sample sample = sample(fields);
        lines.markWhole();
        return sample;
      } catch (FileException e) {
        if (!lines.isUnfinished()) {
          throw e;
        }
      }
    }
    return null;
  }

  private Sample sample(List<String> fields) {
    if (fields.size() != header.columns()) {
      throw lines.error(
          "the row has "
              + fields.size()
              + " fields, but there are "
              + header.columns()
              + " columns.");
    }
    int first = header.columns() - header.channels.size();
    for (int channel : routed) {
      String field = fields.get(first + channel);
      // A spreadsheet may have given the levels decimals.
      boolean single = field.length() == 1 || field.matches("[01][.,]0+");
      if (!single || !levels.set(lineOfChannel[channel], field.charAt(0))) {
        throw lines.error(
            Quoted.of(field)
                + " in column "
                + Quoted.of(header.channels.get(channel).name())
                + " is no logic level. Export digital channels, as 0 and 1.");
      }
    }
    return levels.at(clock.nanosOf(fields.get(0)));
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
  public Optional<String> truncation() {
    return lines.truncation();
  }

  @Override
  public void close() {
    lines.close();
  }
}
