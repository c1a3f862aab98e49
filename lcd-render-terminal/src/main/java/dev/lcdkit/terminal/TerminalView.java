package dev.lcdkit.terminal;

import static java.util.Objects.requireNonNull;

import com.googlecode.lanterna.terminal.Terminal;
import dev.lcdkit.error.DeviceException;
import dev.lcdkit.error.UsageException;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.terminal.internal.pane.Pane;
import dev.lcdkit.terminal.internal.session.TerminalSession;
import dev.lcdkit.terminal.internal.tty.BorrowedTerminal;
import dev.lcdkit.terminal.internal.tty.ProcessTerminal;
import dev.lcdkit.terminal.internal.window.DesktopAccess;

/**
 * Shows an emulator of your own in the terminal or the window, with keys and a status line of your
 * own. Use it when you drive the emulator's pins or its clock yourself; a display needs only {@code
 * backend=terminal}.
 *
 * <pre>{@code
 * try (TerminalView view = TerminalView.open(emulator)) {
 *   view.onKey('n', "next second", () -> emulator.advance(Duration.ofSeconds(1)));
 *   view.setStatus("Paused");
 *   finished.await();
 * }
 * }</pre>
 *
 * <p>Any thread may call any method. Views and displays that are open at once are stacked.
 */
public final class TerminalView implements AutoCloseable {
  private final Pane pane;

  private TerminalView(Pane pane) {
    this.pane = pane;
  }

  /**
   * Shows an emulator on the terminal that standard output leads to; without one, in a window.
   *
   * @throws DeviceException if there is neither such a terminal nor a desktop
   */
  public static TerminalView open(Emulator emulator) {
    return new TerminalView(
        TerminalBackend.show(ProcessTerminal.INSTANCE, requireNonNull(emulator, "emulator")));
  }

  /** Shows an emulator on a terminal of yours, as {@link TerminalBackend#on} does. */
  public static TerminalView open(Emulator emulator, Terminal terminal) {
    requireNonNull(emulator, "emulator");
    return new TerminalView(TerminalSession.show(new BorrowedTerminal(terminal), emulator));
  }

  /**
   * Shows an emulator in the window, as {@code backend=window} does.
   *
   * @throws DeviceException if there is no desktop
   */
  public static TerminalView openWindow(Emulator emulator) {
    return new TerminalView(DesktopAccess.show(requireNonNull(emulator, "emulator")));
  }

  /**
   * Runs an action whenever a key is pressed, in place of any earlier one for that key. It runs on
   * the thread that reads the keys, so it should be short.
   *
   * @param key a printable character or a space
   * @param label a word or two for the line that lists the keys
   * @throws UsageException for a control character, or the view's own q, i or t
   */
  public void onKey(char key, String label, Runnable action) {
    pane.bind(key, label, action);
  }

  /** Shows a line of text under the module; an empty one shows none. */
  public void setStatus(String text) {
    pane.setStatus(text);
  }

  /**
   * Takes the module off the terminal. The last to close restores the terminal, and prints the last
   * screens there. In the window it stays if its {@code on-close} is {@code keep}. A second call
   * does nothing.
   */
  @Override
  public void close() {
    pane.close();
  }
}
