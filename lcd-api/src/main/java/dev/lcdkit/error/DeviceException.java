package dev.lcdkit.error;

/**
 * The pins, the I2C bus or the terminal failed, or the display did not answer. Catch it to carry
 * on: an open display keeps what was written, and its next update repairs the screen.
 */
public final class DeviceException extends LcdException {
  private static final long serialVersionUID = 1;

  /** The message names the device and the cure. */
  public DeviceException(String message) {
    super(message, null);
  }

  /** As {@link #DeviceException(String)}, with the failure underneath. */
  public DeviceException(String message, Throwable cause) {
    super(message, cause);
  }
}
