package dev.lcdkit.internal.display;

import dev.lcdkit.bus.Bus;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.error.DeviceException;
import dev.lcdkit.internal.bus.ModuleBus;
import dev.lcdkit.internal.display.buffer.Contents;
import dev.lcdkit.internal.driver.Drivers;
import dev.lcdkit.internal.driver.common.Driver;
import dev.lcdkit.internal.port.Ports;
import dev.lcdkit.keys.Keys;
import dev.lcdkit.spi.Backend;

/** The parts of one open display, from its opening to its closing. */
public final class OpenDisplay {
  public final LcdConfig config;
  public final Contents contents;
  public final Updates updates;
  public final Connection connection;
  private final ModuleBus bus;
  private final Sender sender;
  private final Delivery delivery;
  private final Refresher refresher;
  private final DisplayKeys keys;
  private final Closing closing;

  private OpenDisplay(LcdConfig config, Driver driver) {
    this.config = config;
    bus = driver.bus;
    contents = driver.contents();
    contents.buffer().backlightOn = config.backlight().isOn();
    contents.buffer().backlightColor = config.backlight().color();
    contents.buffer().backlightBrightness = config.backlight().brightness();
    updates = new Updates(config, contents, this::show);
    Tasks tasks = new Tasks(bus.clock(), updates);
    connection = new Connection(tasks);
    sender = new Sender(config, driver, connection);
    delivery =
        switch (config.updates()) {
          case IMMEDIATE -> new ImmediateDelivery(sender, updates);
          case BACKGROUND -> new BackgroundDelivery(sender, updates, tasks);
        };
    refresher = new Refresher(config, contents, tasks, delivery);
    keys = new DisplayKeys(config, bus.ports(), this::readInputs, tasks);
    closing = new Closing(config.onClose(), contents.buffer(), updates, sender, delivery);
  }

  /** Opens the ports and starts the chips. If that fails, releases what it took. */
  public static OpenDisplay open(LcdConfig config, Backend backend) {
    Ports ports = new Ports(config, backend);
    Runnable release = ports::close;
    try {
      OpenDisplay display = new OpenDisplay(config, Drivers.of(config, ports));
      release = display.sender::close;
      display.start();
      return display;
    } catch (Throwable e) {
      try {
        release.run();
      } catch (RuntimeException alsoFailed) {
        e.addSuppressed(alsoFailed);
      }
      throw e;
    }
  }

  private void start() {
    sender.commit();
    delivery.start();
    updates.locked(refresher::start);
    closing.first(() -> updates.locked(refresher::stop));
    closing.first(keys::close);
    closing.watchForExit(config.updates());
    ports().beforeWithdrawal(this::close);
    keys.beforeWithdrawal(this::close);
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
    return new RawBus(config, updates, sender, delivery, chip);
  }

  public void recover() {
    updates.runAlone("recover", () -> delivery.heal(Driver.POWER_ON));
  }

  public boolean flush() {
    return updates.checkAlone("flush") && delivery.flush();
  }

  /** Runs an action when the display closes. Returns what calls that off. */
  public Runnable whenClosing(Runnable stop) {
    return closing.first(stop);
  }

  public void close() {
    closing.close();
  }

  private void show() {
    sender.commit();
    refresher.show();
  }

  private int readInputs(int pins) {
    try {
      return sender.readInputs(pins);
    } catch (DeviceException e) {
      delivery.absorb(e);
      return pins; // No button of a missing device is down.
    }
  }
}
