/** The {@code terminal} backend. Start at {@code dev.lcdkit.terminal.TerminalBackend}. */
module dev.lcdkit.terminal {
  requires transitive com.googlecode.lanterna;
  requires transitive dev.lcdkit.sim;
  requires jdk.unsupported; // The only way to hear of a resize.
  requires static org.jspecify;

  exports dev.lcdkit.terminal;

  provides dev.lcdkit.spi.Backend with
      dev.lcdkit.terminal.TerminalBackend;
}
