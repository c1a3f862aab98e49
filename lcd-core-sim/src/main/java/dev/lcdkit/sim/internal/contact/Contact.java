package dev.lcdkit.sim.internal.contact;

import java.util.random.RandomGenerator;

/** A switch that bounces: for a while after each move, any reading may go either way. */
public final class Contact {
  private final RandomGenerator random;
  private boolean closed;
  private long settlesAt = Long.MIN_VALUE;

  public Contact(RandomGenerator random) {
    this.random = random;
  }

  /** Opens or closes it now, to bounce for a random time of up to {@code mostBounceNanos}. */
  public void move(boolean close, long now, long mostBounceNanos) {
    if (close != closed) {
      closed = close;
      settlesAt = now + random.nextLong(mostBounceNanos + 1);
    }
  }

  public boolean isSettled(long now) {
    return now >= settlesAt;
  }

  public boolean isClosed(long now) {
    return isSettled(now) ? closed : random.nextBoolean();
  }
}
