package dev.lcdkit.gpio.internal;

import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.Setting;
import dev.lcdkit.error.DeviceException;
import dev.lcdkit.spi.LcdClock;
import dev.lcdkit.spi.PwmPort;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A Raspberry Pi's hardware PWM, through the kernel's files. Pi4J's own differs in every version,
 * and turns the output off at each change. Closing leaves the channel running, so that the light
 * stays.
 */
final class SysfsPwm implements PwmPort {
  /** 1 kHz shows no flicker, and any transistor follows it. */
  private static final long PERIOD_NANOS = 1_000_000;

  /** A new channel's files are root's until udev has seen them, which takes about 100 ms. */
  private static final long PATIENCE_NANOS = 2_000_000_000L;

  private static final long RETRY_NANOS = 10_000_000;

  /** The block behind a Pi 5's header, which has a channel for each of the four pins. */
  private static final String RP1 = "1f00098000.pwm";

  private final Machine machine;
  private final Setting setting;
  private final Path channel;

  private SysfsPwm(Machine machine, Setting setting, Path channel) {
    this.machine = machine;
    this.setting = setting;
    this.channel = channel;
  }

  static PwmPort open(Machine machine, LcdConfig config, LcdClock clock) {
    machine.requirePi();
    int pin = config.backlight().pwmPin().orElseThrow();
    Setting setting = config.setting("backlight.pwm");
    Path chip = chipOf(machine).orElseThrow(() -> notEnabled(pin, setting));
    int number = pin % 2 + (pin >= 18 && deviceOf(chip).endsWith(RP1) ? 2 : 0);
    SysfsPwm pwm = new SysfsPwm(machine, setting, chip.resolve("pwm" + number));
    if (!Files.isDirectory(pwm.channel)) {
      pwm.export(chip.resolve("export"), number);
    }
    pwm.awaitRights(clock);
    return pwm;
  }

  /** A Pi 5 has several, one of them the fan's, and their numbers change with the kernel. */
  private static Optional<Path> chipOf(Machine machine) {
    if (!machine.description().matches(".*(Pi|Module) 5.*")) {
      return Optional.of(machine.file("sys/class/pwm/pwmchip0")).filter(Files::isDirectory);
    }
    try (Stream<Path> chips = Files.list(machine.file("sys/class/pwm"))) {
      return chips.filter(chip -> deviceOf(chip).endsWith(RP1)).findFirst();
    } catch (IOException noPwm) {
      return Optional.empty();
    }
  }

  private static String deviceOf(Path chip) {
    try {
      return Files.readSymbolicLink(chip.resolve("device")).toString();
    } catch (IOException noDevice) {
      return "";
    }
  }

  private static DeviceException notEnabled(int pin, Setting setting) {
    return new DeviceException(
        "Hardware PWM is not enabled, and "
            + setting
            + " needs it. Add 'dtoverlay=pwm,pin="
            + pin
            + ",func="
            + (pin < 18 ? 4 : 2)
            + "' to /boot/firmware/config.txt, and restart.");
  }

  private void export(Path file, int number) {
    if (!machine.attributes().mayWrite(file)) {
      throw noRights(file);
    }
    try {
      write(file, number);
    } catch (DeviceException e) {
      // Another process may have been quicker.
      if (!Files.isDirectory(channel)) {
        throw e;
      }
    }
  }

  private void awaitRights(LcdClock clock) {
    long giveUpAt = clock.nanos() + PATIENCE_NANOS;
    for (String name : List.of("period", "duty_cycle", "polarity", "enable")) {
      while (!machine.attributes().mayWrite(channel.resolve(name))) {
        if (clock.nanos() >= giveUpAt) {
          throw noRights(channel.resolve(name));
        }
        clock.waitUntil(clock.nanos() + RETRY_NANOS);
      }
    }
  }

  private DeviceException noRights(Path file) {
    return new DeviceException(
        "No permission to write "
            + machine.nameOf(file)
            + ", for "
            + setting
            + ". Run 'sudo usermod -aG gpio "
            + System.getProperty("user.name")
            + "', then log in again. In a container, /sys must be writable.");
  }

  @Override
  public void setDuty(double share) {
    setUp();
    write(channel.resolve("duty_cycle"), Math.round(share * PERIOD_NANOS));
    if (!holds("enable", 1)) {
      write(channel.resolve("enable"), 1);
    }
  }

  /** Changes only what differs, so that a light which an earlier run left on does not blink. */
  private void setUp() {
    if (!holds("period", PERIOD_NANOS)) {
      // The kernel refuses a duty beyond the period, and anything at all while that is 0.
      if (!holds("duty_cycle", 0)) {
        write(channel.resolve("duty_cycle"), 0);
      }
      write(channel.resolve("period"), PERIOD_NANOS);
    }
    if (!holds("polarity", "normal")) {
      write(channel.resolve("enable"), 0);
      write(channel.resolve("polarity"), "normal");
    }
  }

  private boolean holds(String name, Object value) {
    try {
      return Files.readString(channel.resolve(name)).strip().equals(value.toString());
    } catch (IOException unreadable) {
      return false;
    }
  }

  private void write(Path file, Object value) {
    try {
      machine.attributes().write(file, value.toString());
    } catch (IOException e) {
      throw Failures.of(
          "The backlight's PWM did not take " + value + " in " + machine.nameOf(file),
          e,
          "Check that nothing else uses the channel, such as the audio jack, and " + setting + ".");
    }
  }
}
