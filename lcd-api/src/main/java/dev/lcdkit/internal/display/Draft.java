package dev.lcdkit.internal.display;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The changes that a widget asks for, gathered off the lock to be made as one update. */
final class Draft {
  private final List<Runnable> changes = new ArrayList<>();

  /** Of the painter that is running. */
  Phase phase = Phase.IDLE;

  /** Of the update that the changes will be. */
  Phase kind = Phase.JOINABLE;

  @Nullable Runnable closing;

  /** Gathers what a painter asks for, or nothing if it throws. */
  void gather(String call, Phase within, Consumer<Executor> painter) {
    Phase outer = phase;
    if (within == Phase.EXCLUSIVE || outer == Phase.EXCLUSIVE) {
      outer.checkIdle(call);
      kind = Phase.EXCLUSIVE;
    }
    int before = changes.size();
    phase = within;
    try {
      painter.accept(changes::add);
    } catch (Throwable e) {
      changes.subList(before, changes.size()).clear();
      throw e;
    } finally {
      phase = outer;
    }
  }

  void replay(Executor executor) {
    changes.forEach(executor::execute);
  }
}
