package dev.lcdkit.terminal.internal.window;

import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.spi.Backend;
import dev.lcdkit.spi.I2cPort;
import dev.lcdkit.spi.PinPort;
import dev.lcdkit.terminal.internal.pane.ViewedPort;

/** The {@code window} backend: an emulator on real time, shown live on the desktop. */
public final class WindowBackend implements Backend {

  /** For {@link java.util.ServiceLoader}. */
  public WindowBackend() {}

  @Override
  public String name() {
    return "window";
  }

  @Override
  public boolean isAvailable() {
    return DesktopAccess.obstacle().isEmpty();
  }

  @Override
  public PinPort openPins(LcdConfig config) {
    return ViewedPort.pins(config, DesktopAccess::show);
  }

  @Override
  public I2cPort openI2c(LcdConfig config) {
    return ViewedPort.i2c(config, DesktopAccess::show);
  }
}
