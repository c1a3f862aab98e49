package dev.lcdkit.internal.display;

import dev.lcdkit.event.Registration;
import dev.lcdkit.internal.clock.FailureKeeper;
import dev.lcdkit.internal.clock.Listeners;
import java.util.function.Consumer;

/** Whether the device answered when it was last used, and who is told when that changes. */
public final class Connection {
  private final Listeners<Boolean> listeners;
  private volatile boolean connected = true;

  Connection(Tasks tasks) {
    listeners =
        new Listeners<>(
            tasks,
            failure -> {
              if (tasks.clock() instanceof FailureKeeper keeper) {
                keeper.unreported().add(failure);
              }
            });
  }

  public boolean isConnected() {
    return connected;
  }

  public Registration listen(Consumer<? super Boolean> listener) {
    return listeners.add(listener);
  }

  synchronized void set(boolean now) {
    if (now != connected) {
      connected = now;
      listeners.post(now);
    }
  }
}
