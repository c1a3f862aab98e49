package dev.lcdkit.internal.display;

import dev.lcdkit.config.OnClose;
import dev.lcdkit.error.DeviceException;
import dev.lcdkit.internal.display.buffer.ScreenBuffer;
import dev.lcdkit.screen.CursorStyle;
import java.lang.System.Logger.Level;

/** Leaves the glass as {@code on-close} says. */
final class Closing {
  private static final int ATTEMPTS = 3;

  private Closing() {}

  static void leaveGlass(OnClose onClose, ScreenBuffer buffer, Sender sender) {
    if (onClose == OnClose.KEEP) {
      // The failure was reported when it happened, so a second one is not.
      if (sender.hasFailed()) {
        tryToPaint(sender);
      }
      return;
    }
    buffer.clear();
    buffer.cursor.style = CursorStyle.HIDDEN;
    if (onClose == OnClose.OFF) {
      buffer.displayOn = false;
      buffer.backlightOn = false;
    }
    sender.commit();
    // No later update will heal the screen.
    for (int attempt = 1; attempt < ATTEMPTS; attempt++) {
      if (tryToPaint(sender)) {
        return;
      }
    }
    sender.paint();
  }

  private static boolean tryToPaint(Sender sender) {
    try {
      sender.paint();
      return true;
    } catch (DeviceException e) {
      System.getLogger("dev.lcdkit").log(Level.DEBUG, "Painting failed at closing", e);
      return false;
    }
  }
}
