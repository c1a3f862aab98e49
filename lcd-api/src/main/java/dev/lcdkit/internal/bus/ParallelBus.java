package dev.lcdkit.internal.bus;

import dev.lcdkit.bus.Register;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.Line;
import dev.lcdkit.error.DeviceException;
import dev.lcdkit.internal.port.Ports;
import dev.lcdkit.internal.port.Wires;
import dev.lcdkit.spi.LcdClock;
import java.util.List;

/** Bytes over four or eight data lines, each sent by the clock or by the busy flag. */
final class ParallelBus implements ByteBus {
  private static final int BUSY_FLAG = 0x80;
  private static final long SHORTEST_TIME_OUT = 20_000_000;

  /** A poll over I2C takes about this many byte times, so shorter waits are simply sat out. */
  private static final int STEPS_IN_A_POLL = 16;

  private final Wires wires;
  private final EnablePulses pulses;
  private final LcdConfig config;
  private final LcdClock clock;
  private final boolean wide;
  private final long[] readyAt;

  /** The execution time that the busy flag may cut short, or 0 for a timed wait. */
  private final long[] pollable;

  ParallelBus(Ports ports, BusTiming timing, List<ChipLines> chips, LcdConfig config) {
    clock = ports.clock();
    wires = ports.wires();
    pulses = new EnablePulses(wires, timing, chips, config);
    this.config = config;
    wide = config.wiring().lines().contains(Line.D0);
    readyAt = new long[chips.size()];
    pollable = new long[readyAt.length];
  }

  @Override
  public boolean isWide() {
    return wide;
  }

  @Override
  public void restart(long quietNanos) {
    pulses.restart();
    holdUntil(wires.now() + quietNanos);
  }

  @Override
  public void reset(long lowNanos, long quietNanos) {
    long low = pulses.set(Line.RESET.bit(), 0, 0);
    holdUntil(pulses.set(Line.RESET.bit(), Line.RESET.bit(), low + lowNanos) + quietNanos);
  }

  @Override
  public void setBacklight(int levels) {
    pulses.set(BACKLIGHT_LINES, levels, 0);
  }

  /** An expander pays a byte for each change of RS, and is too slow to keep a chip waiting. */
  @Override
  public boolean interleaves() {
    return wires.step() == 0;
  }

  @Override
  public void flush() {
    pulses.stopReading();
    wires.flush();
  }

  @Override
  public void distrust() {
    pulses.distrust();
  }

  @Override
  public void drain() {
    for (long ready : readyAt) {
      // A transfer takes an address and two bytes to end a pulse.
      clock.waitUntil(clock.nanos() + ready - wires.now() - 3 * wires.step());
    }
  }

  /** Keeps every controller waiting until a wire time, without asking it. */
  private void holdUntil(long time) {
    for (int chip = 0; chip < readyAt.length; chip++) {
      readyAt[chip] = Math.max(readyAt[chip], time);
      pollable[chip] = 0;
    }
  }

  @Override
  public void pulse(int chip, int value, long busyNanos) {
    readyAt[chip] =
        pulses.write(chip, Register.INSTRUCTION, wide ? value : value & 0xF0, readyAt[chip])
            + busyNanos;
    pollable[chip] = 0;
  }

  @Override
  public void write(int chip, Register register, int value, long busyNanos) {
    long ready = whenReady(chip);
    long fell = pulses.write(chip, register, wide ? value : value & 0xF0, ready);
    if (!wide) {
      fell = pulses.write(chip, register, value << 4 & 0xF0, 0);
    }
    occupy(chip, fell, busyNanos);
  }

  @Override
  public int read(int chip, Register register, long busyNanos) {
    if (register == Register.INSTRUCTION) {
      return readByte(chip, register, 0);
    }
    // The data is fetched as E rises, so unlike a write this may not start a step early.
    int value = readByte(chip, register, whenReady(chip) + wires.step());
    occupy(chip, wires.now(), busyNanos);
    return value;
  }

  private int readByte(int chip, Register register, long ready) {
    int first = pulses.read(chip, register, ready);
    return wide ? first : (first & 0xF0) | (pulses.read(chip, register, 0) & 0xF0) >> 4;
  }

  private void occupy(int chip, long from, long busyNanos) {
    readyAt[chip] = from + busyNanos;
    pollable[chip] =
        config.readAllowed() && busyNanos > STEPS_IN_A_POLL * wires.step() ? busyNanos : 0;
  }

  private long whenReady(int chip) {
    if (pollable[chip] > 0) {
      poll(chip, pollable[chip]);
      pollable[chip] = 0;
      readyAt[chip] = 0;
    }
    return readyAt[chip];
  }

  private void poll(int chip, long expected) {
    long timeOut = Math.max(SHORTEST_TIME_OUT, 10 * expected);
    long giveUpAt = wires.now() + timeOut;
    // Even the fastest chip needs about half the time of the slowest.
    long next = readyAt[chip] - expected / 2;
    while (true) {
      // Judged before the read, so that a pause of this thread is never blamed on the chip.
      boolean lastTry = wires.now() > giveUpAt;
      if ((readByte(chip, Register.INSTRUCTION, next) & BUSY_FLAG) == 0) {
        return;
      } else if (lastTry) {
        flush();
        throw new DeviceException(
            "The display's busy flag stayed set for "
                + timeOut / 1_000_000
                + " ms. Check its power and the E, R/W and D7"
                + " wires (./lcd doctor helps), or use timed waits in place of "
                + config.setting("read")
                + ".");
      }
      next = wires.now() + expected / 16;
    }
  }
}
