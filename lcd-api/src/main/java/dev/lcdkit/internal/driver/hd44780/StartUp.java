package dev.lcdkit.internal.driver.hd44780;

import dev.lcdkit.config.FontSize;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.internal.bus.ModuleBus;
import dev.lcdkit.internal.driver.common.Driver;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Initialisation by instruction, which works from either mode and from half-way through a byte. */
final class StartUp {
  /** The datasheet asks for more than 4.1 ms. */
  private static final Duration AFTER_FIRST = Duration.ofNanos(4_200_000);

  /** The datasheet asks for more than 100 µs. */
  private static final Duration AFTER_SECOND = Duration.ofNanos(110_000);

  private final ModuleBus bus;
  private final Variant variant;
  private final ExecutionTimes times;

  /** The function set that the module needs. */
  final int function;

  StartUp(ModuleBus bus, LcdConfig config, Variant variant, DdramMap map) {
    this.bus = bus;
    this.variant = variant;
    times = variant.times(config.timing());
    function =
        (bus.isWide() ? 0x30 : 0x20)
            | (map.twoLines ? 0x08 : 0)
            | (config.font() == FontSize.DOTS_5X10 ? 0x04 : 0);
  }

  /** Returns the single pulses that take a chip from any state to the width of its wiring. */
  static List<Integer> pulses(Variant variant, boolean wide, int eightBitMode) {
    List<Integer> pulses =
        new ArrayList<>(
            variant.zeroNibbles() > 0 && !wide
                ? Collections.nCopies(variant.zeroNibbles(), 0x00)
                : Collections.nCopies(3, eightBitMode));
    if (!wide) {
      pulses.add(0x20);
    }
    return pulses;
  }

  /** As the datasheet has it, or on I2C the vendors, for a screen that is about to be cleared. */
  void fromScratch() {
    run(Driver.POWER_ON, variant.hasOwnI2c() ? function : 0x30);
  }

  /** On eight wires a plain 30 would drop the second line for milliseconds, which shows. */
  void unseen(Duration settle) {
    run(settle, function | 0x10);
  }

  private void run(Duration settle, int eightBitMode) {
    bus.restart(settle, times.clear());
    // The first pulse may complete a stray byte, at worst a Return Home.
    Duration wait = longer(AFTER_FIRST, times.clear());
    int sent = 0;
    for (int pulse : pulses(variant, bus.isWide(), eightBitMode)) {
      bus.pulseAll(pulse, wait);
      wait = ++sent == 1 && pulse != 0 ? longer(AFTER_SECOND, times.ordinary()) : times.ordinary();
    }
  }

  private static Duration longer(Duration one, Duration other) {
    return one.compareTo(other) > 0 ? one : other;
  }
}
