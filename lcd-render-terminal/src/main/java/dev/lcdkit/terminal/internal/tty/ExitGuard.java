package dev.lcdkit.terminal.internal.tty;

import dev.lcdkit.terminal.internal.jvm.ViewThreads;
import java.lang.Thread.UncaughtExceptionHandler;
import org.jspecify.annotations.Nullable;

/** Runs an action when the JVM shuts down, and before an uncaught exception is printed. */
final class ExitGuard implements UncaughtExceptionHandler {
  private final Runnable action;
  private final Thread hook;
  private final @Nullable UncaughtExceptionHandler earlier =
      Thread.getDefaultUncaughtExceptionHandler();

  ExitGuard(Runnable action) {
    this.action = action;
    hook = ViewThreads.lasting(action, "lcdkit-terminal-restore");
  }

  /** Returns false if the JVM is shutting down already. */
  boolean arm() {
    try {
      Runtime.getRuntime().addShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      return false;
    }
    Thread.setDefaultUncaughtExceptionHandler(this);
    return true;
  }

  void disarm() {
    if (equals(Thread.getDefaultUncaughtExceptionHandler())) {
      Thread.setDefaultUncaughtExceptionHandler(earlier);
    }
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      // The hook runs, and finds nothing left to do.
    }
  }

  @Override
  public void uncaughtException(Thread thread, Throwable failure) {
    action.run();
    if (earlier != null) {
      earlier.uncaughtException(thread, failure);
    } else {
      // The root group prints as the JVM does, now that this handler is out of the way.
      thread.getThreadGroup().uncaughtException(thread, failure);
    }
  }
}
