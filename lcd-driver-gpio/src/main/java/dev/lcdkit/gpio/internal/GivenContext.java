package dev.lcdkit.gpio.internal;

import com.pi4j.context.Context;
import com.pi4j.io.IOType;
import dev.lcdkit.config.LcdConfig;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;

/** The application's context. Its providers are the application's choice, so a mock will do. */
public final class GivenContext implements ContextSource {
  private final Context context;
  private final Machine machine;
  private final Function<String, Lines> linesOfProvider;

  public GivenContext(Context context, Machine machine, Function<String, Lines> linesOfProvider) {
    this.context = context;
    this.machine = machine;
    this.linesOfProvider = linesOfProvider;
  }

  @Override
  public Machine machine() {
    return machine;
  }

  @Override
  public Context forPins() {
    requireRunning();
    if (!drivesPins()) {
      // Pi4J drops a provider that could not start, and only logs why.
      machine.requirePi();
      machine.requireGpio();
      linesOf(context).openChip();
    }
    if (!drivesPins()) {
      throw Providers.noneUsable(context, IOType.DIGITAL_OUTPUT, machine);
    }
    return context;
  }

  private boolean drivesPins() {
    return Providers.idOf(context, IOType.DIGITAL_OUTPUT).isPresent()
        && linesOf(context).isChipOpen();
  }

  @Override
  public Context forI2c(LcdConfig config) {
    requireRunning();
    if (Providers.idOf(context, IOType.I2C).isEmpty()) {
      throw Providers.noneUsable(context, IOType.I2C, machine);
    }
    if (usesKernelI2c()) {
      machine.requireI2c(config.i2cBus());
    }
    return context;
  }

  @Override
  public Lines linesOf(Context of) {
    return Providers.idOf(of, IOType.DIGITAL_OUTPUT).map(linesOfProvider).orElse(Lines.NONE);
  }

  @Override
  public Optional<String> kernelDriverAt(int bus, int address) {
    return usesKernelI2c() ? machine.kernelDriverAt(bus, address) : Optional.empty();
  }

  @Override
  public OptionalInt kilohertzOf(int bus) {
    return usesKernelI2c() ? machine.kilohertzOf(bus) : OptionalInt.empty();
  }

  private boolean usesKernelI2c() {
    return Providers.idOf(context, IOType.I2C).filter(Providers::usesDeviceFiles).isPresent();
  }

  private void requireRunning() {
    if (context.isShutdown()) {
      throw Failures.contextShutDown();
    }
  }
}
