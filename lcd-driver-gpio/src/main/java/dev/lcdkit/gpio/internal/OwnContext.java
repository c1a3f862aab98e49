package dev.lcdkit.gpio.internal;

import com.pi4j.Pi4J;
import com.pi4j.context.Context;
import com.pi4j.io.IOType;
import dev.lcdkit.config.LcdConfig;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.ServiceConfigurationError;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The context of displays whose application gave none. It must drive real hardware. It is never
 * shut down, because that would close the GPIO chip for every other context in the JVM; between
 * displays it holds no pin and no thread.
 */
public final class OwnContext implements ContextSource {
  public static final OwnContext SHARED =
      new OwnContext(
          Machine.local(),
          () -> Pi4J.newContextBuilder().autoDetectProviders().disableShutdownHook().build(),
          Gpiod::linesOf);

  private final Machine machine;
  private final Supplier<Context> factory;
  private final Function<String, Lines> linesOfProvider;
  private @Nullable Context context;

  public OwnContext(
      Machine machine, Supplier<Context> factory, Function<String, Lines> linesOfProvider) {
    this.machine = machine;
    this.factory = factory;
    this.linesOfProvider = linesOfProvider;
  }

  @Override
  public Machine machine() {
    return machine;
  }

  /** Returns the context, fit or not. */
  public synchronized Context get() {
    if (context == null) {
      context = build();
    }
    return context;
  }

  @Override
  public synchronized Context forPins() {
    machine.requirePi();
    machine.requireGpio();
    if (context == null || !drivesPins(context)) {
      // Another context's shutdown may have closed the chip. A new context opens it again.
      context = build();
      linesOf(context).openChip();
    }
    if (!drivesPins(context)) {
      throw Providers.noneUsable(context, IOType.DIGITAL_OUTPUT, machine);
    }
    return context;
  }

  @Override
  public Context forI2c(LcdConfig config) {
    machine.requireBoardFor(config.setting("i2c.bus"));
    machine.requireI2c(config.i2cBus());
    Context found = get();
    if (Providers.idOf(found, IOType.I2C).filter(Providers::drivesHardware).isEmpty()) {
      throw Providers.noneUsable(found, IOType.I2C, machine);
    }
    return found;
  }

  @Override
  public Lines linesOf(Context of) {
    return Providers.idOf(of, IOType.DIGITAL_OUTPUT).map(linesOfProvider).orElse(Lines.NONE);
  }

  @Override
  public Optional<String> kernelDriverAt(int bus, int address) {
    return machine.kernelDriverAt(bus, address);
  }

  @Override
  public OptionalInt kilohertzOf(int bus) {
    return machine.kilohertzOf(bus);
  }

  private boolean drivesPins(Context candidate) {
    return Providers.idOf(candidate, IOType.DIGITAL_OUTPUT)
            .filter(Providers::drivesHardware)
            .isPresent()
        && linesOf(candidate).isChipOpen();
  }

  private Context build() {
    try {
      return factory.get();
    } catch (RuntimeException | LinkageError | ServiceConfigurationError e) {
      throw Failures.of("Pi4J could not start", e, Failures.NATIVE_CURE);
    }
  }
}
