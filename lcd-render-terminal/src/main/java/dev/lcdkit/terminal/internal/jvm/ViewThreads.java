package dev.lcdkit.terminal.internal.jvm;

/** Makes the threads of a view. */
public final class ViewThreads {
  private ViewThreads() {}

  /**
   * Returns a daemon in the caller's group, where a host such as Maven interrupts it at the end.
   */
  public static Thread daemon(Runnable work, String name) {
    Thread thread = new Thread(work, name);
    thread.setDaemon(true);
    return thread;
  }

  /** Returns a daemon in the root group, which no host destroys before the JVM ends. */
  public static Thread lasting(Runnable work, String name) {
    ThreadGroup root = Thread.currentThread().getThreadGroup();
    while (root.getParent() != null) {
      root = root.getParent();
    }
    Thread thread = new Thread(root, work, name);
    thread.setDaemon(true);
    return thread;
  }
}
