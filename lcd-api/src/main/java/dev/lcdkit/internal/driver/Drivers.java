package dev.lcdkit.internal.driver;

import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.internal.driver.common.ChipMemory;
import dev.lcdkit.internal.driver.common.Driver;
import dev.lcdkit.internal.driver.hd44780.Hd44780Driver;
import dev.lcdkit.internal.driver.hd44780.Variant;
import dev.lcdkit.internal.driver.ks0108.Ks0108Driver;
import dev.lcdkit.internal.driver.st7920.St7920Driver;
import dev.lcdkit.internal.port.Ports;
import dev.lcdkit.spi.Backend;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The one place outside a controller's folder that names it. */
public final class Drivers {
  private Drivers() {}

  public static Driver of(LcdConfig config, Ports ports) {
    return switch (config.controller()) {
      case HD44780 -> new Hd44780Driver(config, ports, Variant.HD44780);
      case WS0010 -> new Hd44780Driver(config, ports, Variant.WS0010);
      case AIP31068 -> new Hd44780Driver(config, ports, Variant.AIP31068);
      case ST7032 -> new Hd44780Driver(config, ports, Variant.ST7032);
      case KS0108 -> new Ks0108Driver(config, ports);
      case ST7920 -> new St7920Driver(config, ports);
    };
  }

  /** Opens a module below any display, lends each chip's memory to a test, and closes it. */
  public static <T> T testMemory(
      LcdConfig config, Backend backend, Function<List<ChipMemory>, T> test) {
    Ports ports = new Ports(config, backend);
    try {
      Driver driver = of(config, ports);
      return test.apply(
          IntStream.range(0, driver.bus.chipCount()).mapToObj(driver::memory).toList());
    } finally {
      ports.close();
    }
  }
}
