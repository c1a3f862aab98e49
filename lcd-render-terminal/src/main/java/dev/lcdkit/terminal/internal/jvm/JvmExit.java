package dev.lcdkit.terminal.internal.jvm;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Keeps a view from hanging the JVM's exit, whose caller holds its locks for ever. */
public final class JvmExit {
  private static final Thread NEVER_A_HOOK = ViewThreads.lasting(() -> {}, "lcdkit-probe");

  private JvmExit() {}

  public static boolean hasBegun() {
    try {
      Runtime.getRuntime().removeShutdownHook(NEVER_A_HOOK);
      return false;
    } catch (IllegalStateException shuttingDown) {
      return true;
    }
  }

  /** Does some work. Once the exit has begun, it waits for it only so long. */
  public static void run(Duration patience, Runnable work) {
    if (hasBegun()) {
      CompletableFuture.runAsync(work, task -> ViewThreads.lasting(task, "lcdkit-exit").start())
          .completeOnTimeout(null, patience.toNanos(), TimeUnit.NANOSECONDS)
          .join();
    } else {
      work.run();
    }
  }
}
