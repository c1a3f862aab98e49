package dev.lcdkit.internal.port;

import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.error.ConfigException;
import dev.lcdkit.internal.files.Quoted;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.lang.System.Logger.Level;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Opens the file that {@code trace} names, or one beside it if another display is writing that. */
final class TraceFile {
  private TraceFile() {}

  /** Refuses a bad path before a pin moves, and without yet emptying an earlier trace. */
  static void checkWritable(LcdConfig config) {
    // Closing a pipe would send its reader away.
    if (config.trace().isPresent() && !isPipeOrDevice(config.trace().get())) {
      try {
        new FileOutputStream(config.trace().get().toFile(), true).close();
      } catch (IOException e) {
        throw unwritable(config, e);
      }
    }
  }

  /** Returns a stream and not a channel, which an interrupt would close. */
  static OutputStream open(LcdConfig config, Path named) {
    try {
      if (isPipeOrDevice(named)) {
        return new FileOutputStream(named.toFile());
      }
      for (int number = 1; ; number++) {
        Path path = number == 1 ? named : numbered(named, number);
        RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw");
        if (claim(file)) {
          if (number > 1) {
            System.getLogger("dev.lcdkit")
                .log(
                    Level.INFO,
                    config.setting("trace")
                        + " is being written by another display, so this one's goes to "
                        + Quoted.of(path.toString())
                        + ".");
          }
          file.setLength(0);
          return new FileOutputStream(file.getFD());
        }
        file.close();
      }
    } catch (IOException e) {
      throw unwritable(config, e);
    }
  }

  /** Locks a byte that no trace reaches, since on Windows a lock also keeps readers out. */
  private static boolean claim(RandomAccessFile file) {
    try {
      return file.getChannel().tryLock(Long.MAX_VALUE - 1, 1, false) != null;
    } catch (OverlappingFileLockException inThisProcess) {
      return false;
    } catch (IOException noLocksOnThisFileSystem) {
      return true;
    }
  }

  private static Path numbered(Path file, int number) {
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
    return file.resolveSibling(name.substring(0, dot) + "-" + number + name.substring(dot));
  }

  private static boolean isPipeOrDevice(Path file) {
    return Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file);
  }

  private static ConfigException unwritable(LcdConfig config, IOException cause) {
    return new ConfigException(
        config.setting("trace")
            + ": that file cannot be written. Name one in a folder that exists and that you may write to.",
        cause);
  }
}
