package dev.lcdkit.event;

/** A listener's place. Keep it to stop listening before the display closes. */
public interface Registration extends AutoCloseable {

  /** Removes the listener. A call to it that has begun runs to its end. */
  @Override
  void close();
}
