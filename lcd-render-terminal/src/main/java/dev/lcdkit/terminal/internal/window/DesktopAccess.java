package dev.lcdkit.terminal.internal.window;

import dev.lcdkit.error.DeviceException;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.terminal.internal.jvm.JvmExit;
import dev.lcdkit.terminal.internal.pane.Pane;
import java.util.Optional;

/** The way in to the window. It names no AWT class, so it loads where there is none. */
public final class DesktopAccess {
  private static volatile boolean used;

  private DesktopAccess() {}

  /** Returns why no window can open here, if that is so. */
  public static Optional<String> obstacle() {
    if (ModuleLayer.boot().findModule("java.desktop").isEmpty()) {
      return Optional.of(
          "this Java lacks the java.desktop module (add --add-modules java.desktop)");
    }
    // AWT cannot start during the exit, and nobody would see the window.
    return JvmExit.hasBegun() ? Optional.of("the JVM is shutting down") : ModuleWindow.obstacle();
  }

  /** Shows an emulator under those that the window shows already. */
  public static Pane show(Emulator emulator) {
    if (JvmExit.hasBegun()) {
      return Pane.unseen(emulator);
    }
    Optional<String> obstacle = obstacle();
    if (obstacle.isPresent()) {
      throw new DeviceException(
          "The window backend cannot open a window: "
              + obstacle.get()
              + ". Use backend=terminal in a terminal, or backend=sim, which needs neither.");
    }
    used = true;
    return WindowSession.show(emulator);
  }

  /** Tells whether the window is open, and so keeps the JVM alive until the user closes it. */
  public static boolean hasWindow() {
    return used && WindowSession.isRunning();
  }
}
