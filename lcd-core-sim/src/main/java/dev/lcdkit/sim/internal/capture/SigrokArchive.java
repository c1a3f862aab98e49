package dev.lcdkit.sim.internal.capture;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.lcdkit.error.FileException;
import dev.lcdkit.internal.files.Quoted;
import dev.lcdkit.internal.files.TextFile;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import org.jspecify.annotations.Nullable;

/** The zip file of a sigrok session: its metadata, and its chunks of samples as one stream. */
final class SigrokArchive implements AutoCloseable {
  private static final String METADATA = "metadata";

  private final Path file;

  /** Null if the directory at the end is lost; the entries are then read from the front. */
  private final @Nullable ZipFile zip;

  private final List<ZipEntry> chunks = new ArrayList<>();
  private final CRC32 checksum = new CRC32();
  private InputStream in = InputStream.nullInputStream();
  private String samplesName = "";
  private int chunksOpened;
  private long leftInChunk;
  private long total;
  private long unpacked;
  private @Nullable String truncation;

  SigrokArchive(Path file) throws IOException {
    this.file = file;
    zip = withDirectory(file);
    if (zip == null) {
      truncation = "the directory at the end of the archive is missing";
      in = new ZipInputStream(new BufferedInputStream(Files.newInputStream(file)), ISO_8859_1);
    }
  }

  private static @Nullable ZipFile withDirectory(Path file) throws IOException {
    try {
      return new ZipFile(file.toFile(), ISO_8859_1);
    } catch (ZipException | EOFException e) {
      return null;
    }
  }

  TextFile metadata() throws IOException {
    String name = file + ":" + METADATA;
    ZipEntry entry = zip == null ? null : zip.getEntry(METADATA);
    if (zip != null && entry != null) {
      try (InputStream text = zip.getInputStream(entry)) {
        return TextFile.read(name, text);
      }
    } else if (zip == null && skipTo(METADATA)) {
      return TextFile.read(name, in);
    }
    throw error(
        "the archive has no metadata, so it is no sigrok session. From Saleae Logic, export CSV.");
  }

  /** Finds the samples: one entry of that name in old sessions, numbered ones in new. */
  void findSamples(String name) {
    samplesName = name;
    if (zip == null) {
      return;
    }
    ZipEntry whole = zip.getEntry(name);
    ZipEntry chunk = whole != null ? whole : zip.getEntry(name + "-1");
    while (chunk != null) {
      chunks.add(chunk);
      total += Math.min(Math.max(0, chunk.getSize()), CaptureLimits.UNPACKED_BYTES + 1);
      chunk = whole != null ? null : zip.getEntry(name + "-" + (chunks.size() + 1));
    }
    checkSize(total);
    if (zip.stream().filter(entry -> entry.getName().startsWith(name + "-")).count()
        > chunks.size()) {
      truncation = "chunk " + (chunks.size() + 1) + " of its samples is missing";
    }
  }

  /** Reads some bytes of samples; returns -1 at their end. */
  int read(byte[] buffer, int offset) throws IOException {
    try {
      int count = chunksOpened == 0 ? -1 : in.read(buffer, offset, buffer.length - offset);
      while (count < 0 && nextChunk()) {
        count = in.read(buffer, offset, buffer.length - offset);
      }
      if (count > 0) {
        account(buffer, offset, count);
      }
      return count;
    } catch (EOFException | ZipException e) {
      if (zip != null) {
        throw e;
      }
      return -1;
    }
  }

  private void account(byte[] buffer, int offset, int count) throws ZipException {
    unpacked += count;
    checkSize(unpacked);
    checksum.update(buffer, offset, count);
    leftInChunk -= count;
    if (zip != null && leftInChunk < 0) {
      throw new ZipException("a chunk is larger than its stated size");
    }
  }

  private boolean nextChunk() throws IOException {
    if (zip == null) {
      return skipTo(samplesName + "-" + ++chunksOpened);
    }
    if (chunksOpened > 0 && checksum.getValue() != chunks.get(chunksOpened - 1).getCrc()) {
      throw new ZipException("chunk " + chunksOpened + " has a wrong checksum");
    }
    if (chunksOpened == chunks.size()) {
      return false;
    }
    in.close();
    ZipEntry chunk = chunks.get(chunksOpened++);
    in = zip.getInputStream(chunk);
    leftInChunk = chunk.getSize();
    checksum.reset();
    return true;
  }

  private boolean skipTo(String name) throws IOException {
    ZipInputStream entries = (ZipInputStream) in;
    for (ZipEntry entry = entries.getNextEntry(); entry != null; entry = entries.getNextEntry()) {
      if (entry.getName().equals(name) || entry.getName().equals(samplesName)) {
        return true;
      }
      checkSize(unpacked + Math.max(0, entry.getSize()));
      unpacked += entries.skip(CaptureLimits.UNPACKED_BYTES + 1 - unpacked);
      checkSize(entries.read() < 0 ? unpacked : Long.MAX_VALUE);
    }
    return false;
  }

  private void checkSize(long bytes) {
    if (bytes > CaptureLimits.UNPACKED_BYTES) {
      throw error(
          "its samples unpack to more than "
              + (CaptureLimits.UNPACKED_BYTES >> 30)
              + " GiB. Export it as VCD, which has no such limit.");
    }
  }

  double progress() {
    return total == 0 ? 0 : (double) unpacked / total;
  }

  Optional<String> truncation() {
    return Optional.ofNullable(truncation);
  }

  FileException error(String problem) {
    return new FileException(Quoted.of(file) + ": " + problem);
  }

  FileException damaged(Exception cause) {
    return new FileException(
        Quoted.of(file)
            + " is damaged: "
            + Quoted.of(String.valueOf(cause.getMessage()))
            + ". Save or copy it again.",
        cause);
  }

  @Override
  public void close() {
    try (ZipFile closing = zip) {
      in.close();
    } catch (IOException e) {
      throw TextFile.unreadable(file, e);
    }
  }
}
