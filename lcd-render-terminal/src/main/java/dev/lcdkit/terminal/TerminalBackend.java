package dev.lcdkit.terminal;

import static java.util.Objects.requireNonNull;

import com.googlecode.lanterna.terminal.Terminal;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.spi.Backend;
import dev.lcdkit.spi.I2cPort;
import dev.lcdkit.spi.PinPort;
import dev.lcdkit.terminal.internal.pane.Pane;
import dev.lcdkit.terminal.internal.pane.ViewedPort;
import dev.lcdkit.terminal.internal.session.TerminalSession;
import dev.lcdkit.terminal.internal.tty.BorrowedTerminal;
import dev.lcdkit.terminal.internal.tty.ProcessTerminal;
import dev.lcdkit.terminal.internal.tty.TerminalSource;
import dev.lcdkit.terminal.internal.window.DesktopAccess;

/**
 * The {@code terminal} backend: an emulator on real time, shown live. {@code backend=terminal}
 * finds it by itself; name this class only to draw on a Lanterna terminal of your own.
 *
 * <pre>{@code
 * CharacterDisplay lcd = Lcd.open(config, TerminalBackend.on(new DefaultVirtualTerminal()));
 * }</pre>
 */
public final class TerminalBackend implements Backend {
  private final TerminalSource source;

  /** Draws on the terminal that standard output leads to; without one, in a window. */
  public TerminalBackend() {
    this(ProcessTerminal.INSTANCE);
  }

  private TerminalBackend(TerminalSource source) {
    this.source = source;
  }

  /**
   * Returns a backend that draws on a terminal of yours, and reads its keys, while a display is
   * open. Closing the terminal is left to you.
   */
  public static TerminalBackend on(Terminal terminal) {
    return new TerminalBackend(new BorrowedTerminal(terminal));
  }

  @Override
  public String name() {
    return "terminal";
  }

  /** Tells whether standard output is a terminal that can be drawn on; a given one always is. */
  @Override
  public boolean isAvailable() {
    return source.isUsable();
  }

  @Override
  public PinPort openPins(LcdConfig config) {
    requireNonNull(config, "config");
    return ViewedPort.pins(config, emulator -> show(source, emulator));
  }

  @Override
  public I2cPort openI2c(LcdConfig config) {
    requireNonNull(config, "config");
    return ViewedPort.i2c(config, emulator -> show(source, emulator));
  }

  /** With no desktop either, it is the terminal that reports the failure. */
  static Pane show(TerminalSource source, Emulator emulator) {
    return !source.isUsable() && DesktopAccess.obstacle().isEmpty()
        ? DesktopAccess.show(emulator)
        : TerminalSession.show(source, emulator);
  }
}
