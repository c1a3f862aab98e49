package dev.lcdkit.sim.internal.capture;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** An open recording whose header has been read. Call {@link #route}, then {@link #next}. */
public interface Capture extends AutoCloseable {

  /** Returns the recorded one-bit signals. */
  List<Channel> channels();

  /** Returns the nanoseconds from one sample to the next; empty if the file does not say. */
  OptionalDouble samplePeriod();

  /** Returns the configuration that a trace of ours carries. */
  default Map<String, String> settings() {
    return Map.of();
  }

  /** Gives each channel, by its index, the bit of the line it carries, or 0 to leave it out. */
  void route(int[] lineOfChannel);

  /** Returns the next moment, in time order, or null at the end. */
  @Nullable Sample next();

  /** Returns how much has been read, from 0 to 1; always 0 for a pipe. */
  double progress();

  /** Tells whether {@link #next} may have to wait for a writer. */
  default boolean isPipe() {
    return false;
  }

  /** Takes a pipe to end after so much more real time, whatever its writer does. */
  default void endAfter(Duration patience) {}

  /** Returns a reason in the header to doubt the times. */
  default Optional<String> doubt() {
    return Optional.empty();
  }

  /** Tells why the file seems to have been cut short. Ask at the end. */
  Optional<String> truncation();

  @Override
  void close();
}
