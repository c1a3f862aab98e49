package dev.lcdkit.internal.driver.ks0108;

import dev.lcdkit.config.Line;
import dev.lcdkit.config.Polarity;
import dev.lcdkit.config.Wiring;
import dev.lcdkit.internal.bus.ModuleBus;
import dev.lcdkit.internal.driver.common.ChipMemory;
import java.util.stream.Stream;

/** A KS0108's memory, for testing the wires. */
final class Ks0108Memory extends ChipMemory {
  Ks0108Memory(ModuleBus bus, int chip, Wiring wiring) {
    super(
        bus,
        chip,
        new Shape(Ks0108Writer.PAGES, Ks0108Writer.COLUMNS, select(chip, wiring), false));
  }

  /** Returns the line to suspect when a chip is silent: the first that is active for it. */
  private static Line select(int chip, Wiring wiring) {
    int levels = wiring.selectLevels().get(chip);
    boolean high = wiring.selectActive() == Polarity.HIGH;
    return Stream.of(Line.CS1, Line.CS2, Line.CS3)
        .filter(line -> wiring.lines().contains(line) && line.isHigh(levels) == high)
        .findFirst()
        .orElse(Line.CS1);
  }

  @Override
  protected void startBlank() {
    bus.reset(Ks0108Driver.RESET);
    instruct(Ks0108Writer.OFF);
  }

  @Override
  public void seekToWrite(int page, int offset) {
    instruct(Ks0108Writer.SET_PAGE | page);
    instruct(Ks0108Writer.SET_COLUMN | offset);
  }

  /** The output lags one read behind. */
  @Override
  public void seekToRead(int page, int offset) {
    seekToWrite(page, offset);
    read();
  }
}
