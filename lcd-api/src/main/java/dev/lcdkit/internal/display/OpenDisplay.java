package dev.lcdkit.internal.display;

import dev.lcdkit.bus.Bus;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.Line;
import dev.lcdkit.config.Polarity;
import dev.lcdkit.internal.bus.ModuleBus;
import dev.lcdkit.internal.display.buffer.Contents;
import dev.lcdkit.internal.driver.Drivers;
import dev.lcdkit.internal.driver.common.Controller;
import dev.lcdkit.internal.driver.common.Driver;
import dev.lcdkit.internal.port.Ports;
import dev.lcdkit.keys.Keys;
import dev.lcdkit.spi.Backend;

/** The parts of one open display, from its opening to its closing. */
public final class OpenDisplay {
  public final LcdConfig config;
  public final Contents contents;
  public final Updates updates;
  private final ModuleBus bus;
  private final Sender sender;
  private final Refresher refresher;
  private final DisplayKeys keys;

  private OpenDisplay(LcdConfig config, ModuleBus bus, Driver driver) {
    this.config = config;
    this.bus = bus;
    contents = driver.contents();
    contents.buffer().backlightOn =
        Line.BACKLIGHT.isHigh(config.wiring().initialLevels())
            == (config.wiring().backlightActive() == Polarity.HIGH);
    sender = new Sender(config, bus, driver);
    updates = new Updates(config, contents, this::show);
    refresher = new Refresher(config, bus.clock(), contents, updates, sender);
    keys = new DisplayKeys(config, bus, updates);
  }

  /** Opens the ports and starts the chips. If that fails, releases what it took. */
  public static OpenDisplay open(LcdConfig config, Backend backend) {
    Controller controller = Drivers.of(config);
    ModuleBus bus = new ModuleBus(config, backend, controller.lines());
    OpenDisplay display;
    try {
      display = new OpenDisplay(config, bus, controller.driver(bus));
      display.sender.paint();
    } catch (Throwable e) {
      try {
        bus.close();
      } catch (RuntimeException alsoFailed) {
        e.addSuppressed(alsoFailed);
      }
      throw e;
    }
    display.refresher.start();
    Runnable close = display::close;
    bus.ports().main().beforeWithdrawal(close);
    display.keys.beforeWithdrawal(close);
    return display;
  }

  public Ports ports() {
    return bus.ports();
  }

  public Keys keys() {
    return keys.get();
  }

  public int chipCount() {
    return bus.chipCount();
  }

  public Bus rawBus(int chip) {
    return new RawBus(config, updates, sender, chip);
  }

  public void recover() {
    updates.runAlone("recover", () -> sender.heal(Driver.POWER_ON));
  }

  private void show() {
    sender.commit();
    refresher.paint();
  }

  public void close() {
    updates.close(
        () -> {
          keys.close();
          refresher.stop();
          try {
            Closing.leaveGlass(config.onClose(), contents.buffer(), sender);
          } finally {
            bus.close();
          }
        });
  }
}
