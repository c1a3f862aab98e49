package dev.lcdkit.internal.display;

/** Runs an action when the JVM shuts down, and never holds the shutdown up for long. */
final class ExitHook {
  private static final long LONGEST_MILLIS = 8_000;

  private final Thread hook;

  ExitHook(Runnable action) {
    hook = thread(() -> runBounded(action));
    try {
      Runtime.getRuntime().addShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      // Opened by another hook, which is left to close it.
    }
  }

  void cancel() {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException shuttingDown) {
      // The hook runs, and finds nothing left to do.
    }
  }

  static boolean isShuttingDown() {
    try {
      Runtime.getRuntime().removeShutdownHook(Thread.currentThread());
      return false;
    } catch (IllegalStateException shuttingDown) {
      return true;
    }
  }

  private static void runBounded(Runnable action) {
    Thread worker = thread(action);
    worker.start();
    try {
      worker.join(LONGEST_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** In the root group, since a host such as Maven destroys the program's own before the end. */
  private static Thread thread(Runnable work) {
    ThreadGroup root = Thread.currentThread().getThreadGroup();
    while (root.getParent() != null) {
      root = root.getParent();
    }
    Thread thread = new Thread(root, work, "lcdkit-exit");
    thread.setDaemon(true);
    return thread;
  }
}
