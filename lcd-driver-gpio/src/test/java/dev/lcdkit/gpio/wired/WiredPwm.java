package dev.lcdkit.gpio.wired;

import dev.lcdkit.gpio.internal.Machine;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.spi.LcdClock;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Stands for /sys/class/pwm: it refuses what the kernel refuses, and udev comes late. */
public final class WiredPwm implements Machine.Attributes {
  private final Path chips;
  private final LcdClock clock;
  private final List<String> writes = new ArrayList<>();
  private final List<Emulator> modules = new ArrayList<>();
  private Duration udevDelay = Duration.ofMillis(100);
  private long oursAt;

  WiredPwm(Path root, LcdClock clock) {
    chips = root.resolve("sys/class/pwm");
    this.clock = clock;
  }

  void attach(Emulator module) {
    if (module.config().backlight().pwmPin().isPresent()) {
      modules.add(module);
    }
  }

  public void addChip(String name, String device) {
    try {
      Path chip = Files.createDirectories(chips.resolve(name));
      Files.createSymbolicLink(chip.resolve("device"), Path.of("../../..", device));
      Files.createFile(chip.resolve("export"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Sets how long a new channel's files stay root's. */
  public void delayUdev(Duration delay) {
    udevDelay = delay;
  }

  /** Returns the writes that were taken since the last call, as in {@code pwmchip0/export=1}. */
  public List<String> takeWrites() {
    List<String> taken = List.copyOf(writes);
    writes.clear();
    return taken;
  }

  @Override
  public boolean mayWrite(Path file) {
    return Files.exists(file) && (file.endsWith("export") || clock.nanos() >= oursAt);
  }

  @Override
  public void write(Path file, String value) throws IOException {
    if (!mayWrite(file)) {
      throw new AccessDeniedException(file.toString());
    } else if (file.endsWith("export")) {
      export(file.resolveSibling("pwm" + value));
    } else {
      apply(file, value);
    }
    writes.add(chips.relativize(file) + "=" + value);
  }

  private void export(Path channel) throws IOException {
    Files.createDirectory(channel);
    for (String name : List.of("period", "duty_cycle", "enable")) {
      Files.writeString(channel.resolve(name), "0\n");
    }
    Files.writeString(channel.resolve("polarity"), "normal\n");
    oursAt = clock.nanos() + udevDelay.toNanos();
  }

  private void apply(Path file, String value) throws IOException {
    long period = Long.parseLong(after("period", file, value));
    long duty = Long.parseLong(after("duty_cycle", file, value));
    boolean enabled = after("enable", file, value).equals("1");
    if (period == 0 || duty > period || (enabled && file.endsWith("polarity"))) {
      throw new IOException("Invalid argument");
    }
    Machine.Attributes.KERNEL.write(file, value);
    double share = (double) duty / period;
    double high = after("polarity", file, value).equals("normal") ? share : 1 - share;
    modules.forEach(
        module -> module.backend().openPwm(module.config()).setDuty(enabled ? high : 0));
  }

  /** Returns what an attribute would hold after a write to one of its channel's files. */
  private static String after(String name, Path written, String value) throws IOException {
    return written.endsWith(name) ? value : Files.readString(written.resolveSibling(name)).strip();
  }
}
