package dev.lcdkit.internal.display;

import dev.lcdkit.error.DeviceException;
import dev.lcdkit.error.LcdException;
import dev.lcdkit.internal.clock.RealTime;
import dev.lcdkit.spi.LcdClock;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * Sends the newest picture from a task on the display's clock, one attempt at a time, and tries
 * again with back-off while the device is missing.
 */
final class BackgroundDelivery implements Delivery {
  private static final long FIRST_BACK_OFF = 100_000_000;
  private static final long LONGEST_BACK_OFF = 1_000_000_000;

  /** Healing a 128x64 behind an expander takes over a second. */
  private static final long LONGEST_FLUSH = 5_000_000_000L;

  private final Sender sender;
  private final Updates updates;
  private final Tasks tasks;
  private final ReentrantLock lock = new ReentrantLock();
  private final Condition attemptEnded = lock.newCondition();

  /** Counts the pictures asked for, and holds the count of the last one shown. */
  private long wanted;

  private long shown;
  private long attemptsBegun;
  private long attemptsEnded;
  private @Nullable Duration settle;
  private LcdClock.@Nullable Alarm next;

  /** Zero while the device answers. */
  private long backOff;

  private boolean stopped;
  private volatile boolean exiting;

  BackgroundDelivery(Sender sender, Updates updates, Tasks tasks) {
    this.sender = sender;
    this.updates = updates;
    this.tasks = tasks;
  }

  /** On the caller's thread, so that a backend's refusal of the configuration is thrown. */
  @Override
  public void start() {
    wanted++;
    attempt();
  }

  @Override
  public void show() {
    if (exiting) {
      // The JVM would halt without waiting for the task.
      new ImmediateDelivery(sender, updates).tryToPaint();
    }
    ask(null);
  }

  @Override
  public void heal(Duration settleTime) {
    ask(settleTime);
  }

  @Override
  public void absorb(DeviceException failure) {
    ask(null);
  }

  private void ask(@Nullable Duration settleTime) {
    lock.lock();
    try {
      wanted++;
      if (settleTime != null && (settle == null || settle.isZero())) {
        settle = settleTime;
      }
      if (next == null) {
        attemptAfter(0);
      }
    } finally {
      lock.unlock();
    }
  }

  private void attemptAfter(long delay) {
    cancelNext();
    if (!isSending() && !stopped) {
      next = tasks.at(tasks.clock().nanos() + delay, this::attempt);
    }
  }

  private void cancelNext() {
    if (next != null) {
      next.cancel();
      next = null;
    }
  }

  private boolean isSending() {
    return attemptsEnded < attemptsBegun;
  }

  private void attempt() {
    long picture;
    Duration healing;
    lock.lock();
    try {
      if (isSending() || stopped) {
        return;
      }
      cancelNext();
      attemptsBegun++;
      picture = wanted;
      healing = settle;
      settle = null;
    } finally {
      lock.unlock();
    }
    boolean sent = false;
    try {
      sent = send(healing);
    } finally {
      end(picture, sent);
    }
  }

  private boolean send(@Nullable Duration healing) {
    try {
      sender.paintAside(updates, healing);
    } catch (RuntimeException e) {
      if (attemptsBegun == 1 && !(e instanceof DeviceException)) {
        stopped = true;
        throw e;
      } else if (backOff == 0) {
        System.getLogger("dev.lcdkit")
            .log(
                Level.WARNING,
                "The display is not connected, and shows the newest picture once it is: "
                    + e.getMessage(),
                e instanceof LcdException ? null : e);
      }
      return false;
    }
    if (backOff > 0) {
      System.getLogger("dev.lcdkit").log(Level.INFO, "The display is connected.");
    }
    return true;
  }

  private void end(long picture, boolean sent) {
    lock.lock();
    try {
      attemptsEnded++;
      shown = sent ? picture : shown;
      backOff = sent ? 0 : Math.min(Math.max(FIRST_BACK_OFF, 2 * backOff), LONGEST_BACK_OFF);
      if (shown < wanted) {
        attemptAfter(backOff);
      }
      attemptEnded.signalAll();
    } finally {
      lock.unlock();
    }
  }

  @Override
  public boolean flush() {
    return flush(1);
  }

  /** Waits for the glass, or until so many attempts from now have failed. */
  private boolean flush(int attempts) {
    boolean interrupted = false;
    lock.lock();
    try {
      long picture = wanted;
      long lastAttempt = attemptsBegun + attempts;
      long left = LONGEST_FLUSH;
      while (shown < picture && attemptsEnded < lastAttempt && left > 0 && !stopped) {
        if (isSending() || tasks.clock() instanceof RealTime) {
          attemptAfter(0);
          try {
            left = attemptEnded.awaitNanos(left);
          } catch (InterruptedException e) {
            interrupted = true;
          }
        } else {
          attemptHere();
        }
      }
      return shown >= picture;
    } finally {
      lock.unlock();
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** Virtual time stands still while its thread waits. */
  private void attemptHere() {
    lock.unlock();
    try {
      attempt();
    } finally {
      lock.lock();
    }
  }

  @Override
  public void beforeExit() {
    exiting = true;
    flush();
  }

  @Override
  public void finish(boolean changed) {
    if (changed) {
      ask(null);
    }
    flush(Closing.ATTEMPTS);
    lock.lock();
    try {
      stopped = true;
      cancelNext();
      attemptEnded.signalAll();
    } finally {
      lock.unlock();
    }
  }
}
