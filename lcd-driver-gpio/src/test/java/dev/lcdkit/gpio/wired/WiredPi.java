package dev.lcdkit.gpio.wired;

import com.pi4j.Pi4J;
import com.pi4j.context.Context;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.gpio.internal.GivenContext;
import dev.lcdkit.gpio.internal.Lines;
import dev.lcdkit.gpio.internal.Machine;
import dev.lcdkit.gpio.internal.OwnContext;
import dev.lcdkit.gpio.internal.Pi4jBackend;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.spi.Backend;
import dev.lcdkit.spi.LcdClock;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;

/**
 * A Raspberry Pi for tests: real Pi4J contexts whose providers lead to emulators on one virtual
 * clock, and a folder that stands for its file system.
 */
public final class WiredPi {
  public final WiredHeader header = new WiredHeader();
  public final WiredI2c i2c = new WiredI2c();
  public final WiredPwm pwm;

  private final LcdClock clock = Emulator.create(LcdConfig.builder().build()).clock();
  private final Path root;
  private final Set<Path> forbidden = new HashSet<>();
  private final Machine machine;
  private String pinProvider = "gpiod-digital-output";
  private String i2cProvider = "linuxfs-i2c";

  public WiredPi(Path root) {
    this.root = root;
    pwm = new WiredPwm(root, clock);
    machine = new Machine(root, device -> !forbidden.contains(device), pwm);
    write("proc/device-tree/model", "Raspberry Pi 5 Model B Rev 1.0\0");
    write("dev/gpiochip0", "");
    write("dev/i2c-1", "");
  }

  /** Connects a module as a configuration says. */
  public Emulator attach(LcdConfig config) {
    Emulator emulator = Emulator.builder(config).clock(clock).build();
    if (config.bus().isI2c()) {
      i2c.attach(config.i2cAddress(), emulator.i2c());
      int leds = config.backlight().chipAddress();
      emulator.i2c().neighbor(leds).ifPresent(chip -> i2c.attach(leds, chip));
    } else {
      header.attach(emulator);
    }
    header.attachKeys(emulator);
    pwm.attach(emulator);
    return emulator;
  }

  /** Gives the providers of later contexts other ids; an empty id leaves a provider out. */
  public void nameProviders(String pins, String bus) {
    pinProvider = pins;
    i2cProvider = bus;
  }

  public Context newContext() {
    var builder = Pi4J.newContextBuilder();
    if (!pinProvider.isEmpty()) {
      builder.add(header.provider(pinProvider));
      builder.add(header.inputProvider(pinProvider.replace("output", "input")));
    }
    if (!i2cProvider.isEmpty()) {
      builder.add(i2c.provider(i2cProvider));
    }
    return builder.build();
  }

  public OwnContext ownContext() {
    return new OwnContext(machine, this::newContext, this::linesOf);
  }

  /** Returns what {@code backend=gpio} would be on this board. */
  public Backend backend() {
    return new Pi4jBackend(ownContext(), () -> clock);
  }

  /** Returns what {@code GpioBackend.using} would be on this board. */
  public Backend using(Context context) {
    return new Pi4jBackend(new GivenContext(context, machine, this::linesOf), () -> clock);
  }

  public void forbid(String device) {
    forbidden.add(root.resolve(device));
  }

  public void write(String file, String content) {
    try {
      Files.createDirectories(root.resolve(file).getParent());
      Files.writeString(root.resolve(file), content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public void delete(String file) {
    try {
      Files.delete(root.resolve(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Lines linesOf(String providerId) {
    return providerId.startsWith("gpiod-") ? header : Lines.NONE;
  }
}
