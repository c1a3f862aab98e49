package dev.lcdkit.sim.internal.capture;

import dev.lcdkit.error.FileException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A sigrok session (.sr): every sample, as a little-endian word with a bit for each channel. */
final class SigrokCapture implements Capture {
  private final SigrokArchive archive;
  private final SigrokMetadata metadata;
  private final int unit;
  private final byte[] buffer = new byte[1 << 16];

  /** For each byte of a sample, the lines that each of its values sets; null if it has none. */
  private final int[] @Nullable [] linesOfByte;

  private int filled;
  private int at;
  private long samplesBefore;
  private int levels = -1;
  private boolean ended;

  private SigrokCapture(SigrokArchive archive, SigrokMetadata metadata) {
    this.archive = archive;
    this.metadata = metadata;
    unit = metadata.unitSize();
    linesOfByte = new int[unit][];
    archive.findSamples(metadata.samplesName());
  }

  static SigrokCapture open(Path file, OptionalDouble samplePeriod) throws IOException {
    SigrokArchive archive = new SigrokArchive(file);
    try {
      return new SigrokCapture(archive, SigrokMetadata.read(archive.metadata(), samplePeriod));
    } catch (IOException | IllegalArgumentException e) {
      archive.close();
      throw archive.damaged(e);
    } catch (FileException e) {
      archive.close();
      throw e;
    }
  }

  @Override
  public List<Channel> channels() {
    return metadata.channels();
  }

  @Override
  public OptionalDouble samplePeriod() {
    return OptionalDouble.of(metadata.samplePeriod());
  }

  @Override
  public void route(int[] lineOfChannel) {
    for (int channel = 0; channel < lineOfChannel.length; channel++) {
      if (lineOfChannel[channel] != 0) {
        int bit = channels().get(channel).net();
        int[] table = Objects.requireNonNullElseGet(linesOfByte[bit / 8], () -> new int[256]);
        for (int value = 0; value < table.length; value++) {
          table[value] |= (value >> (bit % 8) & 1) * lineOfChannel[channel];
        }
        linesOfByte[bit / 8] = table;
      }
    }
  }

  @Override
  public @Nullable Sample next() {
    while (!ended) {
      if (filled - at < unit) {
        ended = !fill();
        // An idle bus too yields a sample, so that progress shows and the end has its time.
        if (levels >= 0) {
          return sample(samplesBefore - 1);
        }
        continue;
      }
      int index = at / unit;
      int previous = levels;
      levels = decode();
      skipRepeats();
      if (levels != previous) {
        return sample(samplesBefore + index);
      }
    }
    return null;
  }

  private Sample sample(long index) {
    double nanos = index * metadata.samplePeriod();
    if (nanos > CaptureLimits.NANOS) {
      throw archive.error(CaptureLimits.TOO_LATE);
    }
    return new Sample(Math.round(nanos), levels, 0);
  }

  private int decode() {
    int lines = 0;
    for (int i = 0; i < unit; i++) {
      int[] table = linesOfByte[i];
      lines |= table == null ? 0 : table[buffer[at + i] & 0xFF];
    }
    return lines;
  }

  /** Nearly every sample equals the one before, and the JDK compares many bytes at a time. */
  private void skipRepeats() {
    int same = Arrays.mismatch(buffer, at + unit, filled, buffer, at, filled - unit);
    at += unit + (same < 0 ? filled - unit - at : same) / unit * unit;
  }

  private boolean fill() {
    samplesBefore += at / unit;
    filled -= at;
    System.arraycopy(buffer, at, buffer, 0, filled);
    at = 0;
    try {
      int count = archive.read(buffer, filled);
      filled += Math.max(0, count);
      return count >= 0;
    } catch (IOException | IllegalArgumentException e) {
      throw archive.damaged(e);
    }
  }

  @Override
  public double progress() {
    return archive.progress();
  }

  @Override
  public Optional<String> truncation() {
    return archive
        .truncation()
        .or(() -> filled > 0 ? Optional.of("it ends within a sample") : Optional.empty());
  }

  @Override
  public void close() {
    archive.close();
  }
}
