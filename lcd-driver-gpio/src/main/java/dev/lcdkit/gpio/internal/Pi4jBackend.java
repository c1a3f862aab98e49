package dev.lcdkit.gpio.internal;

import com.pi4j.context.Context;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.error.DeviceException;
import dev.lcdkit.spi.Backend;
import dev.lcdkit.spi.I2cPort;
import dev.lcdkit.spi.InputPort;
import dev.lcdkit.spi.LcdClock;
import dev.lcdkit.spi.PinPort;
import dev.lcdkit.spi.PwmPort;
import java.util.Optional;
import java.util.function.Supplier;

/** The {@code gpio} backend. It refuses a wrong configuration before it looks at the machine. */
public final class Pi4jBackend implements Backend {
  private final ContextSource contexts;
  private final Supplier<LcdClock> clocks;
  private final Pi4jVersions versions;

  /** Uses the context that displays share when the application gives none. */
  public Pi4jBackend() {
    this(OwnContext.SHARED, LcdClock::system);
  }

  public Pi4jBackend(Context context) {
    this(new GivenContext(context, Machine.local(), Gpiod::linesOf), LcdClock::system);
  }

  public Pi4jBackend(ContextSource contexts, Supplier<LcdClock> clocks) {
    this(contexts, clocks, Pi4jVersions.LOADED);
  }

  public Pi4jBackend(ContextSource contexts, Supplier<LcdClock> clocks, Pi4jVersions versions) {
    this.versions = versions;
    this.contexts = contexts;
    this.clocks = clocks;
  }

  @Override
  public String name() {
    return GpioService.NAME;
  }

  @Override
  public PinPort openPins(LcdConfig config) {
    config
        .wiring()
        .pins()
        .forEach(
            (line, pin) -> new PinClaim(pin, line, Pi4jPins.settingOf(config, line)).checkRange());
    checkKeys(config);
    return versions.explaining(() -> claimPins(config));
  }

  @Override
  public I2cPort openI2c(LcdConfig config) {
    checkKeys(config);
    return versions.explaining(() -> claimDevice(config));
  }

  @Override
  public InputPort openInputs(LcdConfig config) {
    checkKeys(config);
    Context context = contexts.forPins();
    return Pi4jInputs.open(context, contexts.linesOf(context), config, clocks.get());
  }

  @Override
  public PwmPort openPwm(LcdConfig config) {
    return SysfsPwm.open(contexts.machine(), config, clocks.get());
  }

  private PinPort claimPins(LcdConfig config) {
    Context context = contexts.forPins();
    return Pi4jPins.open(context, contexts.linesOf(context), config, clocks.get());
  }

  private I2cPort claimDevice(LcdConfig config) {
    Context context = contexts.forI2c(config);
    Optional<String> driver = contexts.kernelDriverAt(config.i2cBus(), config.i2cAddress());
    if (driver.isPresent()) {
      // Pi4J would fail once, and send every later transfer to the address used before.
      throw new DeviceException(
          Pi4jI2c.place(config.i2cBus(), config.i2cAddress())
              + " is in use by the kernel's "
              + driver.get()
              + " driver. Remove its dtoverlay from /boot/firmware/config.txt, or correct "
              + config.setting("i2c.address")
              + ".");
    }
    return Pi4jI2c.open(context, config, clocks.get(), contexts.kilohertzOf(config.i2cBus()));
  }

  private static void checkKeys(LcdConfig config) {
    config
        .keyWiring()
        .pins()
        .forEach((line, pin) -> new PinClaim(pin, line, config.settingOf(line)).checkRange());
  }
}
