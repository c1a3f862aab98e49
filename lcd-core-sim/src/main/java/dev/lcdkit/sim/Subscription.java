package dev.lcdkit.sim;

/** A listener on an {@link Emulator}. Keep it to stop listening. */
public interface Subscription extends AutoCloseable {

  /** Removes the listener. */
  @Override
  void close();
}
