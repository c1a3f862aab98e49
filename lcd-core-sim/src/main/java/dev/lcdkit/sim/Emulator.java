package dev.lcdkit.sim;

import static java.util.Objects.requireNonNull;

import dev.lcdkit.Display;
import dev.lcdkit.config.BusType;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.Line;
import dev.lcdkit.error.UsageException;
import dev.lcdkit.sim.internal.backlight.Lamp;
import dev.lcdkit.sim.internal.board.Board;
import dev.lcdkit.sim.internal.chip.BusLog;
import dev.lcdkit.sim.internal.chip.Chip;
import dev.lcdkit.sim.internal.chip.ChipSet;
import dev.lcdkit.sim.internal.clock.VirtualClock;
import dev.lcdkit.sim.internal.contact.Hand;
import dev.lcdkit.sim.internal.controller.Controllers;
import dev.lcdkit.sim.internal.description.ChipState;
import dev.lcdkit.sim.internal.expander.I2cWire;
import dev.lcdkit.sim.state.BusCost;
import dev.lcdkit.sim.state.Transfer;
import dev.lcdkit.spi.Backend;
import dev.lcdkit.spi.I2cPort;
import dev.lcdkit.spi.InputPort;
import dev.lcdkit.spi.LcdClock;
import dev.lcdkit.spi.PinPort;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A module that sees only pin levels and time. Use it to look at what a program shows, or wire any
 * driver to its {@link #pins()} or {@link #i2c()}.
 *
 * <pre>{@code
 * try (CharacterDisplay lcd = Lcd.open(LcdConfig.builder().backend("sim").build())) {
 *   lcd.setLine(0, "Hello");
 *   System.out.println(Emulator.of(lcd).snapshot());
 * }
 * }</pre>
 *
 * <p>One thread at a time may drive it, while any number take snapshots.
 */
public final class Emulator {
  private static final long HOLD_NANOS = 100;

  private final LcdConfig config;
  private final LcdClock clock;
  private final BusLog log;
  private final ChipSet chipSet;
  private final Board board;
  private final Lamp lamp;
  private final EmulatorPorts ports;
  private final Contacts contacts;

  private Emulator(Builder builder) {
    config = builder.config;
    clock = builder.clock != null ? builder.clock : new VirtualClock();
    log = new BusLog(builder.resolution);
    chipSet = Controllers.chipSet(config);
    board = new Board(config, chipSet, builder.source, log);
    lamp = new Lamp(config.backlight(), board, log);
    board.rest(builder.levels);
    start(builder.start);
    Hand hand = new Hand(config.keyWiring());
    contacts = new Contacts(config.keyWiring(), hand, clock);
    I2cWire wire = config.bus().isI2c() ? new I2cWire(config, board, lamp, hand, clock) : null;
    ports = new EmulatorPorts(this, board, lamp, wire, hand, clock);
  }

  /** Returns a module that has just been powered, on virtual time, wired as configured. */
  public static Emulator create(LcdConfig config) {
    requireNonNull(config, "config");
    return builder(config).build();
  }

  /**
   * Returns the emulator behind a display on the {@code sim} or {@code terminal} backend.
   *
   * @throws UsageException if the display is on any other
   */
  public static Emulator of(Display display) {
    requireNonNull(display, "display");
    return display
        .unwrap(Emulator.class)
        .orElseThrow(
            () ->
                new UsageException(
                    "This display has no emulator: "
                        + display.config().setting("backend")
                        + ". Use sim or terminal."));
  }

  /** Returns a builder, to choose the clock or the state at the start. */
  public static Builder builder(LcdConfig config) {
    requireNonNull(config, "config");
    return new Builder(config);
  }

  private void start(StartState start) {
    boolean junk = start == StartState.POWER_ON && chipSet.startsWithJunk();
    board.powerOn(clock.nanos(), junk ? new Random(0) : null);
    if (start != StartState.POWER_ON) {
      BusType width = start == StartState.READY ? BusType.EIGHT_BIT : BusType.FOUR_BIT;
      board.chips().forEach(chip -> chip.preset(width));
    }
  }

  /** Returns the configuration that says what this module is. */
  public LcdConfig config() {
    return config;
  }

  /** Returns the clock by which the module judges each edge. */
  public LcdClock clock() {
    return clock;
  }

  /** Returns a backend for {@code Lcd.open} that leads here. The module outlives each display. */
  public Backend backend() {
    return ports;
  }

  /** Returns the header of a directly wired module. Nothing waits for you: use {@link #clock()}. */
  public PinPort pins() {
    return ports.pins();
  }

  /** Returns the expander of a module on I2C. Each transfer takes its time on the wire. */
  public I2cPort i2c() {
    return ports.i2c();
  }

  /** Returns the pins of the buttons and the encoder, but for those on the expander. */
  public InputPort inputs() {
    return ports.inputs();
  }

  /** Returns the means to press the buttons and turn the encoder. */
  public Contacts keys() {
    return contacts;
  }

  /** Returns the means to break this module. */
  public Faults faults() {
    return new Faults(this, board, ports, 0);
  }

  /** Lets time pass, running the animations and refreshes that fall due. */
  public void advance(Duration time) {
    requireNonNull(time, "time");
    try {
      clock.sleep(time);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Returns the module as it is now. */
  public Snapshot snapshot() {
    synchronized (log) {
      List<ChipState> chips = board.chips().stream().map(Chip::state).toList();
      return new Snapshot(
          new Snapshot.Parts(
              config,
              chipSet,
              chipSet.glass(chips),
              chips,
              lamp.glow(),
              log.violations(),
              log.violationCount()),
          now());
    }
  }

  /** Runs an action and returns what it cost on the bus. */
  public BusCost measure(Runnable action) {
    requireNonNull(action, "action");
    BusCost before = totalCost();
    action.run();
    BusCost after = totalCost();
    return new BusCost(
        after.instructions() - before.instructions(),
        after.dataBytes() - before.dataBytes(),
        after.reads() - before.reads(),
        after.i2cBytes() - before.i2cBytes(),
        after.elapsed().minus(before.elapsed()));
  }

  /** Returns the latest 64 bytes on the bus, oldest first, without status reads. */
  public List<Transfer> recentTransfers() {
    return log.recent();
  }

  /** Calls a listener with each byte, on the thread that drives the bus, which it holds up. */
  public Subscription onTransfer(Consumer<Transfer> listener) {
    requireNonNull(listener, "listener");
    return log.onTransfer(listener)::run;
  }

  /**
   * Calls a listener whenever a snapshot may have changed, other than by blinking, on the thread
   * that drives the bus, which it holds up.
   */
  public Subscription onChange(Runnable listener) {
    requireNonNull(listener, "listener");
    return log.onChange(listener)::run;
  }

  /** Forgets the violations so far, such as those that an injected fault caused. */
  public void clearViolations() {
    log.clearViolations();
  }

  /** During an I2C transfer the header runs ahead of the clock. */
  long now() {
    return Math.max(clock.nanos(), board.lastEdge());
  }

  /**
   * Lets the last edge's hold time pass, so that a change from outside is not blamed on the host.
   */
  long afterHoldTime() {
    if (board.lastEdge() > 0) {
      clock.waitUntil(board.lastEdge() + HOLD_NANOS);
    }
    return now();
  }

  private BusCost totalCost() {
    return new BusCost(
        log.transfers(Transfer.Kind.INSTRUCTION),
        log.transfers(Transfer.Kind.WRITE_DATA),
        log.transfers(Transfer.Kind.READ_STATUS) + log.transfers(Transfer.Kind.READ_DATA),
        config.bus().isI2c() ? ports.wire().bytes() : 0,
        Duration.ofNanos(clock.nanos()));
  }

  /** Sets up an emulator that differs from {@link Emulator#create}'s. */
  public static final class Builder {
    private final LcdConfig config;
    private @Nullable LcdClock clock;
    private StartState start = StartState.POWER_ON;
    private Board.Source source = Board.Source.HOST;
    private long resolution;
    private int levels;

    private Builder(LcdConfig config) {
      this.config = config;
      this.levels = config.wiring().initialLevels();
    }

    /** Uses this clock in place of a new virtual one: real time, or another emulator's. */
    public Builder clock(LcdClock clock) {
      requireNonNull(clock, "clock");
      this.clock = clock;
      return this;
    }

    /** Starts in this state in place of {@link StartState#POWER_ON}. */
    public Builder start(StartState start) {
      requireNonNull(start, "start");
      this.start = start;
      return this;
    }

    /** Starts a directly wired header at these levels (see {@link Line}), with no edge. */
    public Builder initialLevels(int levels) {
      this.levels = levels;
      return this;
    }

    /**
     * Takes the levels as a recording of a real module. A limit counts as broken only by more than
     * the sample period, and a recorded busy flag outranks the emulated one.
     */
    public Builder recorded(Duration samplePeriod) {
      requireNonNull(samplePeriod, "samplePeriod");
      if (samplePeriod.isNegative()) {
        throw new UsageException(
            "A sample period of " + samplePeriod + " is negative. Give zero or more.");
      }
      this.source = Board.Source.RECORDING;
      this.resolution = samplePeriod.toNanos();
      return this;
    }

    /** Returns the emulator. */
    public Emulator build() {
      return new Emulator(this);
    }
  }
}
