package dev.lcdkit.internal.driver.ks0108;

import dev.lcdkit.config.Line;
import dev.lcdkit.internal.bus.ModuleBus;
import dev.lcdkit.internal.driver.common.ChipMemory;

/** A KS0108's memory, for testing the wires. */
final class Ks0108Memory extends ChipMemory {
  Ks0108Memory(ModuleBus bus, int chip, Line select) {
    super(bus, chip, new Shape(Ks0108Writer.PAGES, Ks0108Writer.COLUMNS, select, false));
  }

  @Override
  protected void startBlank() {
    Ks0108Controller.reset(bus);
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
