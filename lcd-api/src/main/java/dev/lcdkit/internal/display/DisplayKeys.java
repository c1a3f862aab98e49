package dev.lcdkit.internal.display;

import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.internal.bus.ModuleBus;
import dev.lcdkit.internal.keys.Keypad;
import dev.lcdkit.keys.Keys;
import dev.lcdkit.spi.InputPort;
import dev.lcdkit.spi.LcdClock;
import org.jspecify.annotations.Nullable;

/** Joins keys to their display: to its ports, its bus and its locks. */
final class DisplayKeys {
  private static final long RETRY_NANOS = 1_000_000;

  private final LcdConfig config;
  private final ModuleBus bus;
  private final Updates updates;
  private final @Nullable InputPort inputs;
  private @Nullable Keypad keypad;
  private boolean closed;

  /** Claims the pins. The rest waits for the first use, so that printing alone pays nothing. */
  DisplayKeys(LcdConfig config, ModuleBus bus, Updates updates) {
    this.config = config;
    this.bus = bus;
    this.updates = updates;
    InputPort own = bus.ports().main().unwrap(InputPort.class).orElse(null);
    inputs =
        own != null || config.keyWiring().pins().isEmpty()
            ? own
            : bus.ports().open(backend -> backend.openInputs(config));
  }

  void beforeWithdrawal(Runnable closeDisplay) {
    if (inputs != null) {
      inputs.beforeWithdrawal(closeDisplay);
    }
  }

  Keys get() {
    return keypad().keys();
  }

  private synchronized Keypad keypad() {
    if (keypad == null) {
      keypad =
          new Keypad(
              config.keyWiring(),
              bus.clock(),
              inputs,
              this::readExpander,
              task -> offLock(task, 0));
      if (closed) {
        keypad.close();
      }
    }
    return keypad;
  }

  /** The only use of the display's bus, and so of the lock that guards it. */
  private int readExpander(int pins) {
    return updates.query(() -> updates.isOpen() ? bus.readInputs(pins) : pins);
  }

  /** A painter that sleeps on a virtual clock runs what falls due, and so would run listeners. */
  private void offLock(Runnable task, long delay) {
    LcdClock clock = bus.clock();
    clock.schedule(
        clock.nanos() + delay,
        () -> {
          if (updates.isLockedByCaller()) {
            offLock(task, RETRY_NANOS);
          } else {
            task.run();
          }
        });
  }

  /** Once this returns, the ports may be closed. */
  synchronized void close() {
    closed = true;
    if (keypad != null) {
      keypad.close();
    }
  }
}
