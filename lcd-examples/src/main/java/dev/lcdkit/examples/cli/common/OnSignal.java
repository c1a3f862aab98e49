package dev.lcdkit.examples.cli.common;

/** Runs an action if the JVM is told to end, by SIGTERM or Ctrl-C, before this is closed. */
public final class OnSignal implements AutoCloseable {
  private final Thread hook;

  public OnSignal(Runnable action) {
    hook = new Thread(action, "lcd-end");
    Runtime.getRuntime().addShutdownHook(hook);
  }

  @Override
  public void close() {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException alreadyRunning) {
      // The JVM is shutting down, and the action will finish the job.
    }
  }
}
