/** The pin-level emulator and the {@code sim} backend. Start at {@code dev.lcdkit.sim.Emulator}. */
@SuppressWarnings("module") // The modules that it exports to are compiled later.
module dev.lcdkit.sim {
  requires transitive dev.lcdkit;
  requires static java.desktop;
  requires static org.jspecify;
  requires static org.junit.jupiter.api;
  requires static org.junit.platform.commons;

  exports dev.lcdkit.sim;
  exports dev.lcdkit.sim.internal.artwork to
      dev.lcdkit.terminal;
  exports dev.lcdkit.sim.internal.contact to
      dev.lcdkit.terminal;
  exports dev.lcdkit.sim.internal.controller to
      dev.lcdkit.examples,
      dev.lcdkit.terminal;
  exports dev.lcdkit.sim.internal.description to
      dev.lcdkit.examples,
      dev.lcdkit.terminal;
  exports dev.lcdkit.sim.junit;
  exports dev.lcdkit.sim.picture;
  exports dev.lcdkit.sim.replay;
  exports dev.lcdkit.sim.state;

  opens dev.lcdkit.sim.junit; // JUnit makes the extension by reflection.

  provides dev.lcdkit.spi.Backend with
      dev.lcdkit.sim.internal.provider.SimBackend;
}
