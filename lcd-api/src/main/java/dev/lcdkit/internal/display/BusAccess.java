package dev.lcdkit.internal.display;

import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.internal.bus.ModuleBus;
import dev.lcdkit.internal.port.Turns;
import org.jspecify.annotations.Nullable;

/**
 * The right to use a module's bus: its lock among threads, and its turn among processes. Whoever
 * also needs the lock of {@link Updates} takes that first.
 */
final class BusAccess {
  private final ModuleBus bus;
  private final DisplayLock lock;
  private final @Nullable Turns turns;

  BusAccess(LcdConfig config, ModuleBus bus, Runnable afterTakeover) {
    this.bus = bus;
    lock = new DisplayLock(afterTakeover);
    turns = Turns.of(config, bus.ports().main()).orElse(null);
  }

  /** Returns whether another process may have used the module since this one last did. */
  boolean take() {
    if (turns != null) {
      turns.hold();
    }
    lock.lock();
    boolean fresh = turns != null && turns.takeFresh();
    if (fresh) {
      bus.distrust();
    }
    return fresh;
  }

  void giveBack() {
    if (turns != null && lock.holds() == 1) {
      bus.drain();
    }
    lock.unlock();
    if (turns != null) {
      turns.release();
    }
  }

  /** Holds the turn alone, so that no lock need be held while another process has it. */
  void inOneTurn(Runnable work) {
    if (turns == null) {
      work.run();
      return;
    }
    turns.hold();
    try {
      work.run();
    } finally {
      turns.release();
    }
  }

  /** Closes the ports once the bus is free; on another thread, if it is not free soon. */
  void close(Runnable first) {
    if (ExitHook.isShuttingDown()) {
      lock.lock();
    } else if (!lock.tryLock()) {
      bus.clock().schedule(bus.clock().nanos(), () -> close(first));
      return;
    }
    try {
      first.run();
      bus.ports().close();
    } finally {
      lock.unlock();
      if (turns != null) {
        turns.close();
      }
    }
  }
}
