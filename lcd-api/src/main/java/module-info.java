/** Displays, text, widgets, configuration and the backend SPI. Start at {@code dev.lcdkit.Lcd}. */
module dev.lcdkit {
  requires static java.desktop;
  requires static org.jspecify;

  exports dev.lcdkit.error;
  exports dev.lcdkit.graphics;
  exports dev.lcdkit.text;
}
