package dev.lcdkit.gpio.internal;

import dev.lcdkit.error.DeviceException;

/** Turns what Pi4J throws into messages. */
final class Failures {
  static final String NATIVE_CURE =
      "Its native libraries need Raspberry Pi OS Bookworm or later, a Pi 2 or later, and a java.io.tmpdir that allows execution.";

  private Failures() {}

  /** Pi4J wraps each failure several times, and only the innermost says what happened. */
  static Throwable rootOf(Throwable failure) {
    Throwable root = failure;
    while (root.getCause() != null) {
      root = root.getCause();
    }
    return root;
  }

  static DeviceException of(String problem, Throwable failure, String cure) {
    Throwable root = rootOf(failure);
    String reason = root.getMessage() != null ? root.getMessage() : root.getClass().getSimpleName();
    return new DeviceException(problem + " (" + reason + "). " + cure, failure);
  }

  static DeviceException contextShutDown() {
    return new DeviceException(
        "The Pi4J context has been shut down. Close displays before their context, and open new ones on a new context.");
  }

  static DeviceException ofPin(int pin, String action, RuntimeException failure) {
    return of(
        "GPIO" + pin + " could not be " + action,
        failure,
        "Check that nothing else uses the pin; 'dmesg' may say more.");
  }

  static DeviceException chipClosed() {
    return new DeviceException(
        "Another Pi4J context was shut down, which closed the GPIO chip under this display. Open the display again, and give it that context with GpioBackend.using.");
  }
}
