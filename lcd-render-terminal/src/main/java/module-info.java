/**
 * The {@code terminal} and {@code window} backends. Start at {@code
 * dev.lcdkit.terminal.TerminalBackend}.
 */
@SuppressWarnings("module") // dev.lcdkit.examples is compiled later.
module dev.lcdkit.terminal {
  requires transitive com.googlecode.lanterna;
  requires transitive dev.lcdkit.sim;
  requires jdk.unsupported; // The only way to hear of a resize.
  requires static java.desktop;
  requires static org.jspecify;

  exports dev.lcdkit.terminal;
  exports dev.lcdkit.terminal.internal.jvm to
      dev.lcdkit.examples;
  exports dev.lcdkit.terminal.internal.window to
      dev.lcdkit.examples;

  provides dev.lcdkit.spi.Backend with
      dev.lcdkit.terminal.TerminalBackend,
      dev.lcdkit.terminal.internal.window.WindowBackend;
}
