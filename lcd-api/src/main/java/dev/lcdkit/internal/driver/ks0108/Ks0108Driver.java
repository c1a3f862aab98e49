package dev.lcdkit.internal.driver.ks0108;

import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.Line;
import dev.lcdkit.config.Timing;
import dev.lcdkit.config.Wiring;
import dev.lcdkit.internal.bus.BusTiming;
import dev.lcdkit.internal.bus.ChipLines;
import dev.lcdkit.internal.bus.ModuleBus;
import dev.lcdkit.internal.display.buffer.Contents;
import dev.lcdkit.internal.driver.common.ChipMemory;
import dev.lcdkit.internal.driver.common.Driver;
import dev.lcdkit.internal.driver.common.MountedDots;
import dev.lcdkit.internal.driver.common.RawCalls;
import dev.lcdkit.internal.port.Ports;
import java.time.Duration;
import java.util.List;

/** Keeps a row of KS0108s equal to a canvas. They share one E, and select lines tell them apart. */
public final class Ks0108Driver extends Driver {
  /** tWH and tWL are 450, tC 1000, tASU 140 and tAH 10. */
  private static final BusTiming TIMING = new BusTiming(500, 500, 200, 100);

  /**
   * tRS is 1 µs. Only the status can be read until the reset has run, for a time that no datasheet
   * gives.
   */
  static final ModuleBus.Reset RESET =
      new ModuleBus.Reset(Duration.ofNanos(2_000), Duration.ofMillis(10));

  private final Wiring wiring;
  private final MountedDots dots;
  private final Ks0108Writer[] writers;
  private final Duration executionTime;
  private final RawCalls raw;

  public Ks0108Driver(LcdConfig config, Ports ports) {
    super(config, ports, TIMING, lines(config.wiring()));
    wiring = config.wiring();
    writers = new Ks0108Writer[bus.chipCount()];
    dots = new MountedDots(config, writers.length * Ks0108Writer.COLUMNS, 8 * Ks0108Writer.PAGES);
    executionTime = executionTime(config.timing());
    for (int chip = 0; chip < writers.length; chip++) {
      writers[chip] = new Ks0108Writer(bus.chip(chip), executionTime);
    }
    raw = new Ks0108RawCalls(dots, writers, executionTime);
  }

  private static List<ChipLines> lines(Wiring wiring) {
    return wiring.selectLevels().stream().map(levels -> new ChipLines(Line.E, levels)).toList();
  }

  /** At most three clocks. The datasheet allows a 20 µs period and tests at 250 kHz. */
  public static Duration executionTime(Timing timing) {
    int kilohertz =
        timing.equals(Timing.SAFE) ? 50 : timing.equals(Timing.NOMINAL) ? 250 : timing.kilohertz();
    return Duration.ofNanos((3_000L + kilohertz - 1) / kilohertz * 1_000);
  }

  @Override
  public Contents contents() {
    return dots.contents();
  }

  @Override
  public void start() {
    resynchronise(POWER_ON);
    bus.reset(RESET);
  }

  @Override
  public void resynchronise(Duration settle) {
    // No pulse on the reset line: it would turn the display off.
    bus.restart(settle, executionTime);
    for (Ks0108Writer writer : writers) {
      writer.forget();
    }
  }

  @Override
  public void readBack() {
    for (Ks0108Writer writer : writers) {
      writer.readBack();
    }
  }

  @Override
  public void forgetAddresses() {
    for (Ks0108Writer writer : writers) {
      writer.column = Ks0108Writer.UNKNOWN;
      writer.page = Ks0108Writer.UNKNOWN;
    }
  }

  @Override
  public void adoptReadBack() {
    for (int chip = 0; chip < writers.length; chip++) {
      for (int at = 0; at < writers[chip].ram.length; at++) {
        int x = chip * Ks0108Writer.COLUMNS + at % Ks0108Writer.COLUMNS;
        int page = at / Ks0108Writer.COLUMNS;
        if (!dots.isOurs(x, page)) {
          dots.drawByte(x, page, writers[chip].ram[at]);
        }
      }
    }
  }

  @Override
  public void sendDifference() {
    long now = bus.clock().nanos();
    for (int chip = 0; chip < writers.length; chip++) {
      Ks0108Writer writer = writers[chip];
      if (!dots.contents().buffer().displayOn) {
        writer.control(Ks0108Writer.OFF);
      }
      for (int page = 0; page < Ks0108Writer.PAGES; page++) {
        for (int column = 0; column < Ks0108Writer.COLUMNS; column++) {
          int x = chip * Ks0108Writer.COLUMNS + column;
          if (dots.isOurs(x, page)) {
            writer.put(column, page, dots.shownByte(x, page, now));
          }
        }
      }
      writer.scrollTo(dots.startLine());
      if (dots.contents().buffer().displayOn) {
        writer.control(Ks0108Writer.ON);
      }
    }
  }

  @Override
  public RawCalls raw() {
    return raw;
  }

  @Override
  public ChipMemory memory(int chip) {
    return new Ks0108Memory(bus, chip, wiring);
  }
}
