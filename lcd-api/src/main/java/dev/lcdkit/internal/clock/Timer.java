package dev.lcdkit.internal.clock;

import java.lang.System.Logger.Level;
import java.util.PriorityQueue;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs tasks at their deadlines on daemon threads. One thread is always free to wait for the next
 * task, so a slow one holds up no other, and the last ends as soon as nothing is left to run.
 */
public final class Timer {
  /** One waits for the next deadline; the other saves starting a thread for each task. */
  private static final int MOST_IDLE = 2;

  private final LongSupplier clock;
  private final ReentrantLock lock = new ReentrantLock();
  private final Condition changed = lock.newCondition();
  private final PriorityQueue<Task> tasks = new PriorityQueue<>();
  private long scheduled;
  private int idle;
  private int busy;
  private @Nullable Task awaited;

  private record Task(long deadline, long order, Runnable work) implements Comparable<Task> {
    @Override
    public int compareTo(Task other) {
      return deadline != other.deadline
          ? Long.compare(deadline, other.deadline)
          : Long.compare(order, other.order);
    }
  }

  public Timer(LongSupplier clock) {
    this.clock = clock;
  }

  /** Returns what calls the task off. */
  public Runnable schedule(long deadline, Runnable work) {
    lock.lock();
    try {
      Task task = new Task(deadline, scheduled++, work);
      tasks.add(task);
      haveOneWait();
      return () -> cancel(task);
    } finally {
      lock.unlock();
    }
  }

  @SuppressWarnings("ReferenceEquality") // A record's equals would link method handles at run time.
  private void cancel(Task task) {
    lock.lock();
    try {
      if (tasks.removeIf(each -> each == task)) {
        changed.signalAll();
      }
    } finally {
      lock.unlock();
    }
  }

  private void haveOneWait() {
    if (tasks.isEmpty() || isAwaited(tasks.element())) {
      return;
    }
    if (idle > 0) {
      changed.signal();
      return;
    }
    Thread thread = new Thread(this::work, "lcdkit-clock");
    thread.setDaemon(true);
    thread.start();
    idle++;
  }

  private boolean isAwaited(Task task) {
    return awaited != null && awaited.order() == task.order();
  }

  private void work() {
    for (Task task = next(0); task != null; task = next(1)) {
      try {
        task.work().run();
      } catch (Throwable e) { // Kotlin throws checked exceptions unannounced.
        System.getLogger("dev.lcdkit").log(Level.ERROR, "A scheduled task failed", e);
      }
    }
  }

  /** Waits for a task to fall due. Returns null if this thread is not needed. */
  private @Nullable Task next(int finished) {
    lock.lock();
    try {
      busy -= finished;
      idle += finished;
      while (idle <= MOST_IDLE && (busy > 0 || !tasks.isEmpty())) {
        if (!tasks.isEmpty() && tasks.element().deadline() <= clock.getAsLong()) {
          Task due = tasks.remove();
          busy++;
          idle--;
          haveOneWait();
          return due;
        }
        await();
      }
      idle--;
      changed.signalAll();
      return null;
    } finally {
      lock.unlock();
    }
  }

  @SuppressWarnings("WaitNotInLoop") // Its caller loops.
  private void await() {
    Task first = tasks.peek();
    if (first == null || isAwaited(first)) {
      changed.awaitUninterruptibly();
      return;
    }
    awaited = first;
    try {
      changed.awaitNanos(first.deadline() - clock.getAsLong());
    } catch (InterruptedException e) {
      // A task's interrupt is no reason to drop the other tasks.
    } finally {
      awaited = isAwaited(first) ? null : awaited;
    }
  }
}
