package dev.lcdkit.internal.display;

import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.internal.keys.Keypad;
import dev.lcdkit.internal.port.Ports;
import dev.lcdkit.keys.Keys;
import dev.lcdkit.spi.InputPort;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Joins keys to their display: to its ports, its bus and its locks. */
final class DisplayKeys {
  private final LcdConfig config;
  private final IntUnaryOperator expander;
  private final Tasks tasks;
  private final @Nullable InputPort own;
  private final @Nullable InputPort inputs;
  private @Nullable Keypad keypad;
  private boolean closed;

  /** Claims the pins. The rest waits for the first use, so that printing alone pays nothing. */
  DisplayKeys(LcdConfig config, Ports ports, IntUnaryOperator expander, Tasks tasks) {
    this.config = config;
    this.expander = expander;
    this.tasks = tasks;
    own = ports.main().unwrap(InputPort.class).orElse(null);
    inputs =
        own != null || config.keyWiring().pins().isEmpty()
            ? own
            : ports.open(backend -> backend.openInputs(config));
  }

  /** For inputs that came with the main port, of which {@link Ports} knows nothing. */
  void beforeWithdrawal(Runnable closeDisplay) {
    if (own != null) {
      own.beforeWithdrawal(closeDisplay);
    }
  }

  Keys get() {
    return keypad().keys();
  }

  private synchronized Keypad keypad() {
    if (keypad == null) {
      keypad = new Keypad(config.keyWiring(), tasks.clock(), inputs, expander, tasks);
      if (closed) {
        close();
      }
    }
    return keypad;
  }

  /** Once this returns, the ports may be closed. */
  synchronized void close() {
    closed = true;
    if (keypad != null) {
      if (tasks.updates().isExiting()) {
        keypad.expectHalt();
      }
      keypad.close();
    }
  }
}
