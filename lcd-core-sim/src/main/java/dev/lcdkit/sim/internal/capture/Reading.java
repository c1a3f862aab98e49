package dev.lcdkit.sim.internal.capture;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lcdkit.error.FileException;
import dev.lcdkit.internal.input.Quoted;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** What every reader of a capture needs to know about files. */
final class Reading {
  private Reading() {}

  /** A capture starts with a byte-order mark or with ASCII, half of which is zero in UTF-16. */
  static Charset encodingOf(byte[] head) {
    if (head.length >= 2 && (head[0] == (byte) 0xFF || head[1] == 0)) {
      return StandardCharsets.UTF_16LE;
    }
    boolean big = head.length >= 2 && (head[0] == (byte) 0xFE || head[0] == 0);
    return big ? StandardCharsets.UTF_16BE : UTF_8;
  }

  static FileException unreadable(Path file, IOException cause) {
    return new FileException(
        cause instanceof NoSuchFileException
            ? "There is no file " + Quoted.of(file) + ". Check the path."
            : "Cannot read " + Quoted.of(file) + ": " + Quoted.of(cause) + ".",
        cause);
  }
}
