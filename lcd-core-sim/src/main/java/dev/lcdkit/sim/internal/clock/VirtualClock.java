package dev.lcdkit.sim.internal.clock;

import static java.util.Objects.requireNonNull;

import dev.lcdkit.internal.clock.FailureKeeper;
import dev.lcdkit.spi.LcdClock;
import java.time.Instant;
import java.util.List;
import java.util.PriorityQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Time that passes only when someone waits, and then at once. */
public final class VirtualClock implements LcdClock, FailureKeeper {
  private static final long NOON_1_JANUARY_2000 = 946_728_000L;

  private final AtomicLong now = new AtomicLong();
  private final PriorityQueue<Task> tasks = new PriorityQueue<>();
  private final List<Throwable> unreported = new CopyOnWriteArrayList<>();
  private long scheduled;

  private record Task(long deadline, long order, Runnable work) implements Comparable<Task> {
    @Override
    public int compareTo(Task other) {
      return deadline != other.deadline
          ? Long.compare(deadline, other.deadline)
          : Long.compare(order, other.order);
    }
  }

  @Override
  public long nanos() {
    return now.get();
  }

  @Override
  public Instant instant() {
    return Instant.ofEpochSecond(NOON_1_JANUARY_2000, nanos());
  }

  @Override
  public void waitUntil(long deadline) {
    long seen = now.get();
    while (seen < deadline && !now.compareAndSet(seen, deadline)) {
      seen = now.get();
    }
  }

  @Override
  public void sleepUntil(long deadline) throws InterruptedException {
    while (!Thread.interrupted()) {
      Task due = takeDue(deadline);
      waitUntil(due == null ? deadline : due.deadline());
      if (due == null) {
        return;
      }
      due.work().run();
    }
    throw new InterruptedException();
  }

  @Override
  public synchronized Alarm schedule(long deadline, Runnable work) {
    Task task = new Task(deadline, scheduled++, requireNonNull(work, "task"));
    tasks.add(task);
    return () -> cancel(task);
  }

  @Override
  public List<Throwable> unreported() {
    return unreported;
  }

  private synchronized void cancel(Task task) {
    tasks.remove(task);
  }

  private synchronized @Nullable Task takeDue(long deadline) {
    Task first = tasks.peek();
    return first != null && first.deadline() <= deadline ? tasks.poll() : null;
  }
}
