package dev.lcdkit.internal.port;

import dev.lcdkit.spi.I2cPort;
import dev.lcdkit.spi.Port;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An I2C device that could not be opened, as when its bus is not there yet. Each use tries again.
 */
final class AwaitedI2cPort implements I2cPort {
  private final Supplier<I2cPort> opener;
  private volatile @Nullable I2cPort port;
  private Runnable closeDisplay = () -> {};

  AwaitedI2cPort(Supplier<I2cPort> opener) {
    this.opener = opener;
  }

  private I2cPort opened() {
    I2cPort opened = port;
    if (opened == null) {
      opened = opener.get();
      opened.beforeWithdrawal(closeDisplay);
      port = opened;
    }
    return opened;
  }

  @Override
  public void write(byte[] bytes, int length) {
    opened().write(bytes, length);
  }

  @Override
  public OptionalInt kilohertz() {
    I2cPort opened = port;
    return opened == null ? OptionalInt.empty() : opened.kilohertz();
  }

  @Override
  public OptionalInt readRegister(int register) {
    return opened().readRegister(register);
  }

  @Override
  public int read() {
    return opened().read();
  }

  @Override
  public Optional<Path> lockFile() {
    return opened().lockFile();
  }

  @Override
  public <T> Optional<T> unwrap(Class<T> type) {
    return Optional.ofNullable(port).flatMap(opened -> opened.unwrap(type));
  }

  @Override
  public void beforeWithdrawal(Runnable closeDisplay) {
    this.closeDisplay = closeDisplay;
    Optional.ofNullable(port).ifPresent(opened -> opened.beforeWithdrawal(closeDisplay));
  }

  @Override
  public void close() {
    Optional.ofNullable(port).ifPresent(Port::close);
  }
}
