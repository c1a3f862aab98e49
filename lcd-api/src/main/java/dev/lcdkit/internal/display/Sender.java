package dev.lcdkit.internal.display;

import dev.lcdkit.bus.Bus;
import dev.lcdkit.bus.Register;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.OnOpen;
import dev.lcdkit.error.DeviceException;
import dev.lcdkit.internal.backlight.Dimmers;
import dev.lcdkit.internal.backlight.Light;
import dev.lcdkit.internal.bus.ModuleBus;
import dev.lcdkit.internal.driver.common.Driver;
import dev.lcdkit.internal.port.Wires;
import java.time.Duration;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Gets the contents onto the glass through failures and raw calls. The caller holds the lock of
 * {@link Updates}, except where a method says otherwise.
 */
final class Sender {
  private final LcdConfig config;
  private final ModuleBus bus;
  private final Driver driver;
  private final Dimmers dimmers;
  private final Connection connection;
  private final BusAccess access;
  private volatile State state = State.NOT_STARTED;

  /** Whether what {@code on-open=keep} reads back has yet to join the contents. */
  private boolean adopting;

  /** Whether the application's last call was a raw one. */
  private boolean inRawRun;

  /** Whether an update has yet to be queued: it is left to the background, or missed its turn. */
  private volatile boolean pending;

  /** What is known of the chips. */
  private enum State {
    NOT_STARTED,
    /** The driver knows what they hold. */
    IN_STEP,
    /** Raw calls have had them since the last paint, and the driver followed each. */
    RAW,
    /** A raw call could not be followed, so the next paint starts them afresh. */
    LOST_TRACK,
    /** The device failed, so nothing is believed and the next call of any kind starts afresh. */
    FAILED,
    CLOSED
  }

  Sender(LcdConfig config, Driver driver, Connection connection) {
    this.config = config;
    this.driver = driver;
    this.connection = connection;
    bus = driver.bus;
    dimmers = new Dimmers(config, bus.ports());
    access = new BusAccess(config, bus, this::fail);
    adopting = config.onOpen() == OnOpen.KEEP && config.readAllowed();
  }

  /** Takes the contents as an update left them. */
  void commit() {
    inRawRun = false;
    pending = true;
    driver.contents().plan();
  }

  void paint() {
    queue().run();
  }

  /** Paints everything afresh, after waiting for a chip whose power may have just returned. */
  void heal(Duration settle) {
    onBus(
        () -> {
          // A failure may have garbled what a routine refresh leaves alone.
          resynchronise(state == State.FAILED ? Driver.POWER_ON : settle);
          paint();
        });
  }

  /**
   * Paints, holding the lock of the updates only while the difference is worked out. Called with no
   * lock.
   *
   * @param settle as for {@link #heal}; null to send only the difference
   */
  void paintAside(Updates updates, @Nullable Duration settle) {
    noting(
        () ->
            access.inOneTurn(
                () -> {
                  onBus(() -> prepare(settle));
                  updates.query(this::queue).run();
                }));
  }

  private void prepare(@Nullable Duration settle) {
    if (state == State.FAILED) {
      // Power may return at any moment, so the wait for it counts only once the device answers.
      driver.resynchronise(Duration.ZERO);
      bus.flush();
      // Nothing is read, unless it is to be kept: that takes longer than writing it all.
      resynchronise(Driver.POWER_ON, adopting);
    } else if (settle != null) {
      resynchronise(settle);
    }
    getInStep();
    bus.flush();
  }

  /** Takes the bus and queues the difference. The result sends it and frees the bus. */
  private Runnable queue() {
    take();
    try {
      use(
          () -> {
            getInStep();
            if (adopting) {
              adopting = false;
              driver.adoptReadBack();
              driver.contents().plan();
            }
            driver.sendDifference();
            pending = false;
            state = State.IN_STEP;
          });
    } catch (Throwable e) {
      access.giveBack();
      throw e;
    }
    Light light = Light.of(driver.contents().buffer());
    return () -> {
      try {
        use(
            () -> {
              bus.flush(light.hue());
              dimmers.show(light);
            });
        connection.set(true);
      } finally {
        access.giveBack();
      }
    };
  }

  private void getInStep() {
    if (state == State.NOT_STARTED && config.onOpen() == OnOpen.CLEAR) {
      driver.start();
      state = State.IN_STEP;
    } else if (state != State.IN_STEP && state != State.RAW) {
      resynchronise(Driver.POWER_ON);
    }
  }

  private void resynchronise(Duration settle) {
    resynchronise(settle, config.readAllowed());
  }

  private void resynchronise(Duration settle, boolean readBack) {
    dimmers.forget();
    driver.resynchronise(settle);
    if (readBack) {
      driver.readBack();
    }
    state = State.IN_STEP;
  }

  /** Called with no lock. */
  boolean isBehind() {
    return pending || state == State.FAILED;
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
    return (pending || state != State.LOST_TRACK)
        && driver.raw().canFollow(chip, register, value, executionTime);
  }

  private void useRaw(int chip, boolean followed, Consumer<Bus> call) {
    onBus(
        () -> {
          if (pending || (state != State.RAW && state != State.LOST_TRACK)) {
            paint();
            driver.raw().resume();
            bus.flush();
            state = State.RAW;
          }
          state = followed ? state : State.LOST_TRACK;
          call.accept(state == State.RAW ? driver.raw().mirror(chip) : bus.chip(chip));
          bus.flush();
        });
  }

  /** As {@link Wires#readInputs}; all are high once it is closed. Called with no lock. */
  int readInputs(int pins) {
    int[] levels = {pins};
    onBus(() -> levels[0] = bus.ports().wires().readInputs(pins));
    return levels[0];
  }

  /** Releases the ports. Called with no lock. */
  void close() {
    access.close(() -> state = State.CLOSED);
  }

  private void onBus(Runnable traffic) {
    if (state != State.CLOSED) {
      take();
      try {
        use(traffic);
      } finally {
        access.giveBack();
      }
    }
  }

  private void take() {
    noting(
        () -> {
          if (access.take()) {
            driver.forgetAddresses();
            dimmers.distrust();
            state = state == State.RAW ? State.IN_STEP : state;
          }
        });
  }

  /** Runs while the bus is held. If that throws, the next call starts the chips afresh. */
  private void use(Runnable traffic) {
    try {
      if (state != State.CLOSED) {
        noting(traffic);
      }
    } catch (Throwable e) {
      fail();
      throw e;
    }
  }

  private void fail() {
    state = state == State.CLOSED ? state : State.FAILED;
  }

  private void noting(Runnable work) {
    try {
      work.run();
    } catch (DeviceException e) {
      connection.set(false);
      throw e;
    }
  }
}
