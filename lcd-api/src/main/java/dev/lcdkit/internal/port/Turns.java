package dev.lcdkit.internal.port;

import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.OnOpen;
import dev.lcdkit.error.DeviceException;
import dev.lcdkit.spi.I2cPort;
import dev.lcdkit.spi.LcdClock;
import dev.lcdkit.spi.Port;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Turns on a device that other processes use too, kept by a lock on one byte of a file. Holds are
 * counted, so all of one display's threads share its turn.
 */
public final class Turns {
  /** Far longer than the longest turn, which is a start-up. */
  private static final long PATIENCE_NANOS = 3_000_000_000L;

  private static final long RETRY_NANOS = 500_000;

  private final I2cPort port;
  private final int address;

  /** Other processes run on real time, whatever the display's clock. */
  private final LcdClock clock = LcdClock.system();

  private @Nullable FileChannel file;
  private @Nullable FileLock lock;
  private int holds;
  private boolean fresh;

  private Turns(I2cPort port, int address) {
    this.port = port;
    this.address = address;
  }

  /** Returns the turns of a module that others may share: one on I2C whose text is kept. */
  public static Optional<Turns> of(LcdConfig config, Port port) {
    return config.onOpen() == OnOpen.KEEP && config.bus().isI2c()
        ? Optional.of(new Turns((I2cPort) port, config.i2cAddress()))
        : Optional.empty();
  }

  /** Waits for the turn. Unless this throws, call {@link #release}. */
  public synchronized void hold() {
    if (holds == 0) {
      port.lockFile().ifPresent(this::lock);
      fresh = true;
    }
    holds++;
  }

  /** Tells, once for each turn, that another process may have had the device. */
  public synchronized boolean takeFresh() {
    boolean was = fresh;
    fresh = false;
    return was;
  }

  public synchronized void release() {
    if (--holds == 0 && lock != null) {
      try {
        lock.release();
      } catch (IOException e) {
        close(); // That releases it too.
      }
      lock = null;
    }
  }

  public synchronized void close() {
    try (FileChannel closing = file) {
      file = null;
      lock = null;
    } catch (IOException e) {
      System.getLogger("dev.lcdkit").log(Level.DEBUG, "The lock file did not close", e);
    }
  }

  private void lock(Path path) {
    long giveUpAt = clock.nanos() + PATIENCE_NANOS;
    while (!tryLock(path)) {
      if (clock.nanos() > giveUpAt) {
        throw new DeviceException(
            "Another process has kept this display locked for 3 s, through "
                + path
                + ". Resume or end it; 'lslocks' names it.");
      }
      clock.waitUntil(clock.nanos() + RETRY_NANOS);
    }
  }

  /** A blocking lock could not be bounded, and an interrupt would close its file. */
  private boolean tryLock(Path path) {
    try {
      if (file == null) {
        file = FileChannel.open(path, StandardOpenOption.WRITE);
      }
      lock = file.tryLock(address, 1, false);
      return lock != null;
    } catch (OverlappingFileLockException heldInThisProcess) {
      return false;
    } catch (IOException e) {
      close();
      throw new DeviceException(
          "Cannot lock " + path + " to share the display: " + e + ". Check its permissions.", e);
    }
  }
}
