package dev.lcdkit.internal.display;

import dev.lcdkit.error.DeviceException;
import java.lang.System.Logger.Level;
import java.time.Duration;

/** Each call sends its own update, and throws if the device fails. */
record ImmediateDelivery(Sender sender, Updates updates) implements Delivery {
  @Override
  public void start() {
    updates.locked(sender::paint);
  }

  @Override
  public void show() {
    sender.paint();
  }

  @Override
  public void heal(Duration settle) {
    sender.heal(settle);
  }

  @Override
  public void absorb(DeviceException failure) {
    throw failure;
  }

  /** The failure was reported when it happened, so a second one is not. */
  @Override
  public boolean flush() {
    return !sender.isBehind() || tryToPaint();
  }

  @Override
  public void finish(boolean changed) {
    if (!changed) {
      flush();
      return;
    }
    for (int attempt = 1; attempt < Closing.ATTEMPTS; attempt++) {
      if (tryToPaint()) {
        return;
      }
    }
    updates.locked(sender::paint);
  }

  boolean tryToPaint() {
    try {
      updates.locked(sender::paint);
      return true;
    } catch (DeviceException e) {
      System.getLogger("dev.lcdkit").log(Level.DEBUG, "The display could not be painted", e);
      return false;
    }
  }
}
