package dev.lcdkit.internal.driver.ks0108;

import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.internal.bus.ModuleBus;
import dev.lcdkit.internal.display.buffer.Contents;
import dev.lcdkit.internal.driver.common.Driver;
import dev.lcdkit.internal.driver.common.MountedDots;
import dev.lcdkit.internal.driver.common.RawCalls;
import java.time.Duration;

/** Keeps a row of KS0108s equal to a canvas. */
final class Ks0108Driver implements Driver {
  private final ModuleBus bus;
  private final MountedDots dots;
  private final Ks0108Writer[] writers;
  private final Duration executionTime;
  private final RawCalls raw;

  Ks0108Driver(LcdConfig config, ModuleBus bus) {
    this.bus = bus;
    writers = new Ks0108Writer[bus.chipCount()];
    dots = new MountedDots(config, writers.length * Ks0108Writer.COLUMNS, 8 * Ks0108Writer.PAGES);
    executionTime = Ks0108Controller.executionTime(config.timing());
    for (int chip = 0; chip < writers.length; chip++) {
      writers[chip] = new Ks0108Writer(bus.chip(chip), executionTime);
    }
    raw = new Ks0108RawCalls(dots, writers, executionTime);
  }

  @Override
  public Contents contents() {
    return dots.contents();
  }

  @Override
  public void start() {
    bus.restart(POWER_ON, executionTime);
    Ks0108Controller.reset(bus);
    for (Ks0108Writer writer : writers) {
      writer.forget();
    }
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
}
