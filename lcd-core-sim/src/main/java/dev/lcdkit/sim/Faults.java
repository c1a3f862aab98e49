package dev.lcdkit.sim;

import static java.util.Objects.requireNonNull;

import dev.lcdkit.config.Line;
import dev.lcdkit.error.UsageException;
import dev.lcdkit.sim.internal.board.Board;
import dev.lcdkit.sim.internal.board.Cable;
import dev.lcdkit.sim.internal.expander.I2cWire;
import dev.lcdkit.spi.PinPort;
import java.time.Duration;
import java.util.Objects;
import java.util.Random;

/**
 * Breaks an emulated module as relays, long wires and brown-outs break real ones. Use it to test
 * that a program heals its screen. Call it between updates; {@link #afterPulses} reaches into one.
 *
 * <pre>{@code
 * emulator.faults().strayPulse();
 * emulator.faults().afterPulses(3).flipBit(Line.D6);
 * }</pre>
 */
public final class Faults {
  private final Emulator emulator;
  private final Board board;
  private final EmulatorPorts ports;
  private final int pulses;

  Faults(Emulator emulator, Board board, EmulatorPorts ports, int pulses) {
    this.emulator = emulator;
    this.board = board;
    this.ports = ports;
    this.pulses = pulses;
  }

  /** Returns faults that strike once the host has sent so many more E pulses. */
  public Faults afterPulses(int count) {
    return new Faults(emulator, board, ports, notNegative(count));
  }

  /**
   * Gives the chip an E pulse that the host never sent. On 4 wires its nibbles fall out of step.
   */
  public void strayPulse() {
    strike(() -> board.strayPulse(emulator.now()));
  }

  /** Keeps the host's next E pulse from the chip. */
  public void lostPulse() {
    strike(() -> board.cable().loseNextPulse());
  }

  /** Inverts a line for the length of the next E pulse. */
  public void flipBit(Line line) {
    requireNonNull(line, "line");
    strike(() -> board.cable().flipDuringNextPulse(line));
  }

  /**
   * Takes the module's power away and gives it back. A backpack is reset with it.
   *
   * @param seed picks the junk that fills CGRAM, or a graphic module's memory
   */
  public void powerCut(long seed) {
    strike(() -> powerOn(seed));
  }

  /**
   * Pulls the module's cable until {@link #repair()}, which powers it up afresh. Meanwhile it holds
   * no text, and on I2C nothing answers. On I2C another thread may be driving it.
   */
  public void unplug() {
    rewire(
        () -> {
          if (emulator.config().bus().isI2c()) {
            ports.wire().unplug();
          }
          board.cable().unplug(emulator.config().wiring().backlightActive());
          board.powerOn(emulator.now(), null);
        });
  }

  private void powerOn(long seed) {
    if (emulator.config().bus().isI2c()) {
      ports.wire().powerOn();
    }
    board.powerOn(emulator.now(), new Random(seed));
  }

  /** Runs the chip's oscillator at another frequency until {@link #repair()}. */
  public void slowOscillator(int kilohertz) {
    if (kilohertz < 1) {
      throw new UsageException(
          "An oscillator cannot run at " + kilohertz + " kHz. Give 1 or more.");
    }
    strike(() -> setOscillator(kilohertz));
  }

  /** Shorts a line to the supply until {@link #repair()}. */
  public void stuckHigh(Line line) {
    requireNonNull(line, "line");
    rewire(() -> board.cable().stick(line, line.bit()));
  }

  /** Shorts a line to ground until {@link #repair()}. */
  public void stuckLow(Line line) {
    requireNonNull(line, "line");
    rewire(() -> board.cable().stick(line, 0));
  }

  /** Cuts a line until {@link #repair()}. The chip pulls RS, R/W and data high; E stays low. */
  public void openLine(Line line) {
    requireNonNull(line, "line");
    rewire(() -> board.cable().stick(line, Cable.FLOATING));
  }

  /** Crosses one pair of lines until {@link #repair()}. */
  public void swapLines(Line one, Line other) {
    requireNonNull(one, "one");
    requireNonNull(other, "other");
    rewire(() -> board.cable().swap(one, other));
  }

  /**
   * Posts the host's pin writes until {@link #repair()}, as a Raspberry Pi 4 does: every other one
   * lands late, with any that follow right behind it. {@link PinPort#readBack()} waits for them.
   *
   * @param delay from zero to one second
   */
  public void postedWrites(Duration delay) {
    Objects.requireNonNull(delay, "delay");
    if (delay.isNegative() || delay.compareTo(Duration.ofSeconds(1)) > 0) {
      throw new UsageException("A write cannot land " + delay + " late. Give zero to one second.");
    }
    ports.requirePins();
    strike(() -> ports.postWrites(delay.toNanos()));
  }

  /** Lets so many more I2C bytes through, then fails one transfer at the next byte. */
  public void i2cFailure(int afterBytes) {
    I2cWire wire = ports.wire();
    int bytes = notNegative(afterBytes);
    strike(() -> wire.failAfter(bytes));
  }

  /** Mends the wires and the oscillator, and drops faults yet to strike. The garbling stays. */
  public void repair() {
    boolean wasUnplugged = board.cable().isUnplugged();
    board.cable().mend();
    ports.postWrites(0);
    board.redrive(emulator.afterHoldTime());
    setOscillator(emulator.config().simKilohertz());
    if (wasUnplugged) {
      powerOn(0);
    }
    if (emulator.config().bus().isI2c()) {
      ports.wire().mend();
    }
  }

  private void setOscillator(int kilohertz) {
    board.chips().forEach(chip -> chip.setKilohertz(kilohertz));
  }

  private void rewire(Runnable change) {
    strike(
        () -> {
          change.run();
          board.redrive(emulator.afterHoldTime());
        });
  }

  private void strike(Runnable fault) {
    board.cable().after(pulses, fault);
  }

  private static int notNegative(int count) {
    if (count < 0) {
      throw new UsageException("A fault cannot strike after " + count + " steps. Give 0 or more.");
    }
    return count;
  }
}
