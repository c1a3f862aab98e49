package dev.lcdkit.internal.driver.ks0108;

import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.Line;
import dev.lcdkit.config.Polarity;
import dev.lcdkit.config.Timing;
import dev.lcdkit.internal.bus.BusTiming;
import dev.lcdkit.internal.bus.ModuleBus;
import dev.lcdkit.internal.bus.ParallelLines;
import dev.lcdkit.internal.driver.common.ChipMemory;
import dev.lcdkit.internal.driver.common.Controller;
import dev.lcdkit.internal.driver.common.Driver;
import java.time.Duration;
import java.util.stream.Stream;

/** KS0108s side by side, which share one E line and are told apart by select lines. */
public record Ks0108Controller(LcdConfig config) implements Controller {
  /** tWH and tWL are 450, tC 1000, tASU 140 and tAH 10. */
  private static final BusTiming TIMING = new BusTiming(500, 500, 200, 100);

  /** tRS: the reset must be low for a microsecond. */
  private static final Duration RESET = Duration.ofNanos(2_000);

  /** Only the status can be read until the reset has run, for a time that no datasheet gives. */
  private static final Duration AFTER_RESET = Duration.ofMillis(10);

  /** At most three clocks. The datasheet allows a 20 µs period and tests at 250 kHz. */
  public static Duration executionTime(Timing timing) {
    int kilohertz =
        timing.equals(Timing.SAFE) ? 50 : timing.equals(Timing.NOMINAL) ? 250 : timing.kilohertz();
    return Duration.ofNanos((3_000L + kilohertz - 1) / kilohertz * 1_000);
  }

  static void reset(ModuleBus bus) {
    bus.reset(RESET, AFTER_RESET);
  }

  @Override
  public ParallelLines lines() {
    return new ParallelLines(
        TIMING,
        config.wiring().selectLevels().stream()
            .map(levels -> new ParallelLines.ChipLines(Line.E, levels))
            .toList());
  }

  /** Returns the line to suspect when a chip is silent: the first that is active for it. */
  private Line select(int chip) {
    int levels = config.wiring().selectLevels().get(chip);
    boolean high = config.wiring().selectActive() == Polarity.HIGH;
    return Stream.of(Line.CS1, Line.CS2, Line.CS3)
        .filter(line -> config.wiring().lines().contains(line) && line.isHigh(levels) == high)
        .findFirst()
        .orElse(Line.CS1);
  }

  @Override
  public Driver driver(ModuleBus bus) {
    return new Ks0108Driver(config, bus);
  }

  @Override
  public ChipMemory memory(ModuleBus bus, int chip) {
    return new Ks0108Memory(bus, chip, select(chip));
  }
}
