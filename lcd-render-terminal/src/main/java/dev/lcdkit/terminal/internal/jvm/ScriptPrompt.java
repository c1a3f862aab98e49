package dev.lcdkit.terminal.internal.jvm;

/**
 * While one is open, the process is asking its user something for a script. Standard output is kept
 * for the answer, so the view is drawn on standard error; and to quit is to give no answer.
 */
public final class ScriptPrompt implements AutoCloseable {
  private static volatile boolean open;

  private ScriptPrompt() {}

  public static ScriptPrompt open() {
    open = true;
    return new ScriptPrompt();
  }

  public static boolean isOpen() {
    return open;
  }

  /** Returns the status with which the process ends when the user quits the view. */
  public static int quitStatus() {
    return open ? 1 : 0;
  }

  private static void end() {
    open = false;
  }

  @Override
  public void close() {
    end();
  }
}
