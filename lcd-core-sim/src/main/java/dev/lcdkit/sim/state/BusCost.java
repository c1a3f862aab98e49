package dev.lcdkit.sim.state;

import static java.util.Objects.requireNonNull;

import java.time.Duration;

/**
 * What an update cost on the bus. Assert on it to keep a screen cheap and free of flicker.
 *
 * @param instructions instruction bytes written
 * @param dataBytes data bytes written
 * @param reads status and data bytes read
 * @param i2cBytes bytes to or from the expander, without address bytes
 * @param elapsed the time it took on the emulator's clock
 */
public record BusCost(
    long instructions, long dataBytes, long reads, long i2cBytes, Duration elapsed) {
  /** Refuses null. */
  public BusCost {
    requireNonNull(elapsed, "elapsed");
  }

  /** Returns the bytes written to the module, of either kind. */
  public long writes() {
    return instructions + dataBytes;
  }
}
