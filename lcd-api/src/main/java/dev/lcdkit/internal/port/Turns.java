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
import java.util.ArrayList;
import java.util.List;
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
  private static final int ADDRESSES = 128;

  /** Bounded, since the thread that has the turn may need a lock of the caller's. */
  private static final long BEFORE_JOINING_NANOS = 10_000_000;

  private final I2cPort port;
  private final int address;

  /** Other processes run on real time, whatever the display's clock. */
  private final LcdClock clock = LcdClock.system();

  private final List<Thread> holders = new ArrayList<>();
  private @Nullable FileChannel file;
  private @Nullable FileLock lock;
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
  public void hold() {
    // Threads that always joined each other's turn would never let it end.
    long joinAt = clock.nanos() + BEFORE_JOINING_NANOS;
    while (isAnotherThreads() && clock.nanos() < joinAt) {
      clock.waitUntil(clock.nanos() + RETRY_NANOS);
    }
    beginOrJoin();
  }

  private synchronized boolean isAnotherThreads() {
    return !holders.isEmpty() && !holders.contains(Thread.currentThread());
  }

  private synchronized void beginOrJoin() {
    if (holders.isEmpty()) {
      port.lockFile().ifPresent(this::lock);
      fresh = true;
    }
    holders.add(Thread.currentThread());
  }

  /** Tells, once for each turn, that another process may have had the device. */
  public synchronized boolean takeFresh() {
    boolean was = fresh;
    fresh = false;
    return was;
  }

  public synchronized void release() {
    holders.remove(Thread.currentThread());
    if (holders.isEmpty() && lock != null) {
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

  /** Whoever is next holds a second byte, so that a busy process cannot keep cutting in. */
  private void lock(Path path) {
    long giveUpAt = clock.nanos() + PATIENCE_NANOS;
    try {
      if (file == null) {
        file = FileChannel.open(path, StandardOpenOption.WRITE);
      }
      FileLock next = await(file, ADDRESSES + address, giveUpAt);
      if (next != null) {
        lock = await(file, address, giveUpAt);
        next.release();
      }
    } catch (IOException e) {
      close();
      throw new DeviceException(
          "Cannot lock " + path + " to share the display: " + e + ". Check its permissions.", e);
    }
    if (lock == null) {
      throw new DeviceException(
          "Another process has kept this display locked for 3 s, through "
              + path
              + ". Resume or end it; 'lslocks' names it.");
    }
  }

  /** A blocking lock could not be bounded, and an interrupt would close its file. */
  private @Nullable FileLock await(FileChannel channel, int position, long giveUpAt)
      throws IOException {
    FileLock taken = tryLock(channel, position);
    while (taken == null && clock.nanos() <= giveUpAt) {
      clock.waitUntil(clock.nanos() + RETRY_NANOS);
      taken = tryLock(channel, position);
    }
    return taken;
  }

  private static @Nullable FileLock tryLock(FileChannel channel, int position) throws IOException {
    try {
      return channel.tryLock(position, 1, false);
    } catch (OverlappingFileLockException heldInThisProcess) {
      return null;
    }
  }
}
