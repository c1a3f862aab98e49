/** Displays, text, widgets, configuration and the backend SPI. Start at {@code dev.lcdkit.Lcd}. */
@SuppressWarnings("module") // dev.lcdkit.sim is compiled later.
module dev.lcdkit {
  requires static java.desktop;
  requires static com.google.guice;
  requires static org.jspecify;

  exports dev.lcdkit;
  exports dev.lcdkit.bus;
  exports dev.lcdkit.config;
  exports dev.lcdkit.controller;
  exports dev.lcdkit.error;
  exports dev.lcdkit.event;
  exports dev.lcdkit.graphics;
  exports dev.lcdkit.guice;
  exports dev.lcdkit.internal.clock to
      dev.lcdkit.sim;
  exports dev.lcdkit.internal.files to
      dev.lcdkit.examples,
      dev.lcdkit.sim;
  exports dev.lcdkit.internal.driver to
      dev.lcdkit.examples;
  exports dev.lcdkit.internal.driver.common to
      dev.lcdkit.examples;
  exports dev.lcdkit.keys;
  exports dev.lcdkit.internal.menu to
      dev.lcdkit.examples;
  exports dev.lcdkit.menu;
  exports dev.lcdkit.screen;
  exports dev.lcdkit.spi;
  exports dev.lcdkit.text;
  exports dev.lcdkit.widget;

  uses dev.lcdkit.spi.Backend;
}
