package dev.lcdkit.sim.internal.board;

import dev.lcdkit.config.BusType;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.Line;
import dev.lcdkit.config.Polarity;
import dev.lcdkit.config.Wiring;
import dev.lcdkit.screen.Rgb;
import dev.lcdkit.sim.internal.chip.BusLog;
import dev.lcdkit.sim.internal.chip.Chip;
import dev.lcdkit.sim.internal.chip.ChipSet;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * A module seen from its header: routes each edge to the checker and to the chips that it reaches.
 * One thread drives it at a time.
 */
public final class Board implements Header {
  private static final int DATA = 0xFF;
  private static final int RW = Line.RW.bit();
  private static final int E = Line.E.bit();
  private static final int E2 = Line.E2.bit();
  private static final int STROBES = E | E2;
  private static final int ADDRESS =
      Line.RS.bit() | RW | Line.CS1.bit() | Line.CS2.bit() | Line.CS3.bit();
  private static final int RARE = Line.RESET.bit() | Cable.LEDS;

  /** Where the levels come from. */
  public enum Source {
    /** A driver, which reads what the chips put out. */
    HOST,
    /** A recording, whose data lines already show what a real chip put out. */
    RECORDING
  }

  private final BusLog log;
  private final Wiring wiring;
  private final Source source;
  private final ChipSet chipSet;
  private final Chip[] chips;
  private final Cable cable;
  private final BusChecker checker;
  private final @Nullable SerialReceiver serial;
  private final int connectedData;

  private int levels;
  private int hostLevels;
  private int hostDriven;
  private int chipOutput = DATA;
  private long lastEdge;

  public Board(LcdConfig config, ChipSet chipSet, Source source, BusLog log) {
    this.log = log;
    this.source = source;
    wiring = config.wiring();
    this.chipSet = chipSet;
    // Within a controller on I2C, each byte counts as a pulse on eight lines, for faults to strike.
    cable = new Cable(config.bus() == BusType.I2C ? DATA | Line.RS.bit() | E : wiring.connected());
    checker = new BusChecker(chipSet.busLimits, log);
    connectedData = wiring.connected() & DATA;
    chips = new Chip[chipSet.chips()];
    Arrays.setAll(chips, index -> chipSet.newChip(index, log));
    serial = config.bus() == BusType.SERIAL ? new SerialReceiver(chips[0], checker) : null;
  }

  public List<Chip> chips() {
    return List.of(chips);
  }

  public Cable cable() {
    return cable;
  }

  /** Returns the time of the latest change on the header. */
  public long lastEdge() {
    return lastEdge;
  }

  public int hostLevels() {
    return hostLevels;
  }

  /** Returns the light that the backlight's switches let through: all of it, if it has none. */
  public Rgb switchedLight() {
    int first = letThrough(Line.BACKLIGHT);
    return wiring.lines().contains(Line.GREEN)
        ? new Rgb(first, letThrough(Line.GREEN), letThrough(Line.BLUE))
        : new Rgb(first, first, first);
  }

  private int letThrough(Line led) {
    boolean lit = led.isHigh(levels) == (wiring.backlightActive() == Polarity.HIGH);
    return lit || !wiring.lines().contains(led) ? 0xFF : 0;
  }

  @Override
  public void rest(int restingLevels) {
    hostLevels = restingLevels;
    levels = cable.toModule(restingLevels);
  }

  @Override
  public void drive(int newHostLevels, int driven, long time) {
    hostLevels = newHostLevels;
    int before = levels;
    int now = cable.toModule(newHostLevels);
    int changed = before ^ now;
    boolean newlyDriven = (driven & ~hostDriven) != 0;
    hostDriven = driven;
    levels = now;
    lastEdge = time;
    if (serial != null) {
      followSerial(serial, changed, time);
    } else {
      followParallel(before, newlyDriven, time);
    }
    cable.settle();
  }

  private void followSerial(SerialReceiver receiver, int changed, long time) {
    if ((changed & RARE) != 0) {
      resetOrBacklightChanged(changed, time);
    }
    receiver.follow(changed, levels, time);
  }

  private void followParallel(int before, boolean newlyDriven, long time) {
    int now = levels;
    int changed = before ^ now;
    // Lines that move with E count as moving after its fall and before its rise.
    if ((changed & before & STROBES) != 0) {
      fall(changed & before & STROBES, before, time);
    }
    if ((changed & ADDRESS) != 0) {
      addressChanged(changed & ADDRESS, before & now, time);
    }
    if ((changed & DATA) != 0) {
      checker.dataChanged(time);
    }
    if ((changed & RARE) != 0) {
      resetOrBacklightChanged(changed, time);
    }
    int rose = changed & now & STROBES;
    if (rose != 0) {
      rise(rose, time);
    }
    if ((now & RW) != 0
        && (now & STROBES) != 0
        && (rose != 0 || newlyDriven || (changed & RW) != 0)) {
      answer(time);
    }
  }

  /** Returns the I2C end of a controller that has its own. */
  public I2cReceiver newI2cReceiver() {
    return new I2cReceiver(this, log);
  }

  /** Hands RS and a whole byte to the chip, with none of the times of a parallel bus. */
  void deliver(int byteLevels, long time) {
    int strobed = cable.toModule(byteLevels | E);
    hostLevels = byteLevels;
    levels = cable.toModule(byteLevels);
    lastEdge = time;
    if ((strobed & ~levels & E) != 0) {
      chips[0].strobe(strobed & ~RW, time);
    }
    cable.settle();
  }

  /** Lets a change in the cable reach the chips. */
  public void redrive(long time) {
    if (!wiring.lines().isEmpty()) {
      drive(hostLevels, hostDriven, time);
    }
  }

  @Override
  public int sample(long time) {
    boolean answering = serial == null && (levels & RW) != 0 && (levels & STROBES) != 0;
    if (answering) {
      checker.sampled(time);
    }
    return cable.toHost(answering ? chipOutput : DATA);
  }

  /** Pulses E at the chips, as interference does, with the other lines as they are. */
  public void strayPulse(long time) {
    if (serial != null) {
      serial.clock(levels, time);
      return;
    }
    for (int i = 0; i < chips.length; i++) {
      if (chipSet.reaches(i, STROBES, levels)) {
        chips[i].output(levels, time);
        chips[i].strobe(levels, time);
      }
    }
  }

  /** Restarts the chips as when power returns. */
  public void powerOn(long time, @Nullable Random junk) {
    synchronized (log) {
      for (Chip chip : chips) {
        chip.powerOn(time, junk);
      }
      if (serial != null) {
        serial.reset();
      }
      log.changed();
    }
  }

  private void fall(int strobes, int before, long time) {
    checker.fell((strobes & E) != 0 ? 0 : 1, before, time);
    for (int i = 0; i < chips.length; i++) {
      if (chipSet.reaches(i, strobes, before)) {
        if (source == Source.RECORDING && (before & RW) != 0) {
          chips[i].observeRead(before);
        }
        chips[i].strobe(before, time);
      }
    }
  }

  private void rise(int strobes, long time) {
    if ((strobes & E) != 0) {
      checker.rose(0, time);
    }
    if ((strobes & E2) != 0) {
      checker.rose(1, time);
    }
  }

  private void addressChanged(int lines, int stillHigh, long time) {
    if ((stillHigh & STROBES) != 0) {
      checker.addressChangedDuringPulse(lines, time);
    } else {
      checker.addressChanged(lines, time);
    }
  }

  private void answer(long time) {
    int answering = 0;
    chipOutput = DATA;
    for (int i = 0; i < chips.length; i++) {
      if (chipSet.reaches(i, levels, levels)) {
        chipOutput &= chips[i].output(levels, time);
        answering++;
      }
    }
    if (answering > 1) {
      checker.contention(
          time,
          (chips.length == 2 ? "Both" : "Several")
              + " controllers were read at once, and fought over the data lines. Read one at a time.");
    } else if (answering == 1 && source == Source.HOST && (hostDriven & connectedData) != 0) {
      checker.contention(
          time,
          "The host drove the data lines while R/W and E were high, when the chip drives them too. Make them inputs before E rises.");
    }
  }

  private void resetOrBacklightChanged(int changed, long time) {
    synchronized (log) {
      if (Line.RESET.isHigh(changed)) {
        checker.resetChanged(levels, time);
        for (Chip chip : chips) {
          chip.followReset(levels);
        }
      }
      log.changed();
    }
  }
}
