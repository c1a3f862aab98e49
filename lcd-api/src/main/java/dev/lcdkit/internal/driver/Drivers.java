package dev.lcdkit.internal.driver;

import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.internal.bus.ModuleBus;
import dev.lcdkit.internal.driver.common.ChipMemory;
import dev.lcdkit.internal.driver.common.Controller;
import dev.lcdkit.internal.driver.hd44780.Hd44780Controller;
import dev.lcdkit.internal.driver.hd44780.Variant;
import dev.lcdkit.internal.driver.ks0108.Ks0108Controller;
import dev.lcdkit.internal.driver.st7920.St7920Controller;
import dev.lcdkit.spi.Backend;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The one place outside a controller's folder that names it. */
public final class Drivers {
  private Drivers() {}

  public static Controller of(LcdConfig config) {
    return switch (config.controller()) {
      case HD44780 -> new Hd44780Controller(config, Variant.HD44780);
      case WS0010 -> new Hd44780Controller(config, Variant.WS0010);
      case AIP31068 -> new Hd44780Controller(config, Variant.AIP31068);
      case ST7032 -> new Hd44780Controller(config, Variant.ST7032);
      case KS0108 -> new Ks0108Controller(config);
      case ST7920 -> new St7920Controller(config);
    };
  }

  /** Opens a module below any display, lends each chip's memory to a test, and closes it. */
  public static <T> T testMemory(
      LcdConfig config, Backend backend, Function<List<ChipMemory>, T> test) {
    Controller controller = of(config);
    ModuleBus bus = new ModuleBus(config, backend, controller.lines());
    try {
      return test.apply(
          IntStream.range(0, bus.chipCount()).mapToObj(i -> controller.memory(bus, i)).toList());
    } finally {
      bus.close();
    }
  }
}
