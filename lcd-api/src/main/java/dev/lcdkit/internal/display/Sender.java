package dev.lcdkit.internal.display;

import dev.lcdkit.bus.Bus;
import dev.lcdkit.bus.Register;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.OnOpen;
import dev.lcdkit.internal.bus.ModuleBus;
import dev.lcdkit.internal.driver.common.Driver;
import java.time.Duration;
import java.util.function.Consumer;

/**
 * Gets the contents onto the glass through failures and raw calls. The caller serialises all calls.
 */
final class Sender {
  private final LcdConfig config;
  private final ModuleBus bus;
  private final Driver driver;
  private State state = State.NOT_STARTED;

  /** Whether the application's last call was a raw one. */
  private boolean inRawRun;

  /** What is known of the chips. */
  private enum State {
    NOT_STARTED,
    /** They hold what was last painted. */
    IN_STEP,
    /** Raw calls have had them since the last paint, and the driver followed each. */
    RAW,
    /** A raw call could not be followed, so the next paint starts them afresh. */
    LOST_TRACK,
    /** The device failed, so nothing is believed and the next call of any kind starts afresh. */
    FAILED
  }

  Sender(LcdConfig config, ModuleBus bus, Driver driver) {
    this.config = config;
    this.bus = bus;
    this.driver = driver;
  }

  /** Takes the contents as an update left them. */
  void commit() {
    inRawRun = false;
    driver.contents().plan();
  }

  void paint() {
    if (state == State.NOT_STARTED) {
      start();
    } else if (state == State.LOST_TRACK || state == State.FAILED) {
      heal(Driver.POWER_ON);
      return;
    }
    sendDifference();
  }

  /** Paints everything afresh, after waiting for a chip whose power may have just returned. */
  void heal(Duration settle) {
    state = State.FAILED;
    driver.resynchronise(settle);
    sendDifference();
  }

  boolean hasFailed() {
    return state == State.FAILED;
  }

  private void start() {
    if (config.onOpen() == OnOpen.CLEAR) {
      driver.start();
    } else {
      driver.resynchronise(Driver.POWER_ON);
      if (config.readAllowed()) {
        driver.adoptReadBack();
      }
    }
    commit();
  }

  private void sendDifference() {
    state = State.FAILED;
    driver.sendDifference();
    bus.flush(driver.contents().buffer().backlightOn);
    state = State.IN_STEP;
  }

  void writeRaw(int chip, Register register, int value, Duration asked) {
    Duration time = driver.raw().timeFor(register, value, asked);
    boolean followed = follows(chip, register, value, time);
    try {
      useRaw(chip, followed, raw -> raw.write(register, value, time));
    } finally {
      // As with any other call, what was written is kept even if the device failed.
      if (followed) {
        driver.raw().adoptWrite(chip, register, value);
        driver.contents().plan();
      }
    }
  }

  int readRaw(int chip, Register register, Duration asked) {
    Duration time = driver.raw().timeFor(register, 0, asked);
    boolean followed = follows(chip, Register.DATA, 0, time);
    int[] value = new int[1];
    useRaw(chip, followed || register != Register.DATA, raw -> value[0] = raw.read(register, time));
    if (register == Register.DATA && followed) {
      driver.raw().adoptRead(chip);
    }
    return value[0];
  }

  private boolean follows(int chip, Register register, int value, Duration executionTime) {
    if (!inRawRun) {
      driver.raw().begin();
      inRawRun = true;
    }
    return state != State.LOST_TRACK
        && driver.raw().canFollow(chip, register, value, executionTime);
  }

  private void useRaw(int chip, boolean followed, Consumer<Bus> call) {
    if (state != State.RAW && state != State.LOST_TRACK) {
      paint();
      state = State.FAILED;
      driver.raw().resume();
      bus.flush();
      state = State.RAW;
    }
    State after = followed ? state : State.LOST_TRACK;
    state = State.FAILED;
    call.accept(after == State.RAW ? driver.raw().mirror(chip) : bus.chip(chip));
    bus.flush();
    state = after;
  }
}
