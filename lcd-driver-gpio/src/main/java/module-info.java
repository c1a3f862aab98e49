/** The {@code gpio} backend: a Raspberry Pi's pins and I2C through Pi4J. */
@SuppressWarnings("module") // The module that gets the probe is compiled later.
module dev.lcdkit.gpio {
  requires transitive com.pi4j;
  requires transitive dev.lcdkit;
  // Pi4J finds its plugins as services, so an application may leave one out or bring another.
  requires static com.pi4j.library.gpiod;
  requires static org.jspecify;

  exports dev.lcdkit.gpio;
  exports dev.lcdkit.gpio.probe to
      dev.lcdkit.examples;

  provides dev.lcdkit.spi.Backend with
      dev.lcdkit.gpio.internal.GpioService;
}
