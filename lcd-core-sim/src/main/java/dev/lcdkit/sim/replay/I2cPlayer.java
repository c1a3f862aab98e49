package dev.lcdkit.sim.replay;

import dev.lcdkit.config.BusType;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.sim.StartState;
import dev.lcdkit.sim.internal.capture.Sample;
import dev.lcdkit.sim.internal.i2c.I2cByte;
import dev.lcdkit.sim.internal.i2c.I2cDecoder;
import dev.lcdkit.sim.internal.i2c.I2cEvent;
import dev.lcdkit.sim.internal.i2c.I2cTarget;
import dev.lcdkit.sim.internal.i2c.I2cTarget.Joined;
import dev.lcdkit.sim.internal.i2c.I2cTargets;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Optional;

/** Plays a capture of SDA and SCL, a byte at a time, into whichever targets the module has. */
final class I2cPlayer implements Player {
  /** The bytes held while the display is sought: nine seconds of a full bus at 100 kHz. */
  static final int MOST_AHEAD = 100_000;

  private final Samples samples;
  private final BackpackSearch search;
  private final LedChipSearch leds = new LedChipSearch();
  private final I2cListing listing;
  private final Remarks remarks;
  private final I2cDecoder decoder = new I2cDecoder();
  private final I2cByte.Assembler assembler = new I2cByte.Assembler();
  private final I2cTraffic traffic = new I2cTraffic();
  private final Deque<I2cByte> ahead = new ArrayDeque<>();
  private final Emulator emulator;
  private final Map<Integer, I2cTarget> targets;
  private final boolean assumedReady;
  private long lastSampleNanos;

  I2cPlayer(
      Samples samples,
      BackpackSearch search,
      Optional<StartState> givenStart,
      I2cListing listing,
      Remarks remarks) {
    this.samples = samples;
    this.search = search;
    this.listing = listing;
    this.remarks = remarks;
    Duration resolution = samples.resolution();
    lookAhead();
    BackpackSearch.Choice choice = search.choose(traffic);
    StartState start =
        givenStart.orElseGet(() -> choice.midRun() ? joinMidRun() : samples.usualStart());
    assumedReady = givenStart.isEmpty() && start == StartState.READY;
    LcdConfig config = leds.complete(choice.config(), remarks);
    emulator = Emulator.builder(config).start(start).recorded(resolution).build();
    targets = emulator.i2c().unwrap(I2cTargets.class).orElseThrow().byAddress();
    if (start != StartState.POWER_ON) {
      Joined when = start == StartState.READY ? Joined.BEFORE_START_UP : Joined.MID_RUN;
      targets.values().forEach(target -> target.joinRecording(when));
    }
    if (start == StartState.READY_4BIT && choice.midByte()) {
      emulator.faults().lostPulse();
    }
    emulator.onTransfer(made -> listing.flush());
  }

  /** A file is searched as far as memory allows, but a pipe is not kept waiting. */
  private void lookAhead() {
    while ((search.isNeeded() || LedChipSearch.isNeeded(search.given())) && readByte()) {
      boolean full = ahead.size() > MOST_AHEAD;
      if ((full || samples.isPipe()) && search.hasSeenText()) {
        return;
      } else if (full) {
        traffic.drop(ahead.remove());
      }
    }
  }

  private StartState joinMidRun() {
    remarks.note("The capture begins after the start-up, so it is played as with --start 4bit.");
    return StartState.READY_4BIT;
  }

  private boolean readByte() {
    while (samples.hasNext()) {
      Sample sample = samples.take();
      lastSampleNanos = sample.nanos();
      // Before a simulator drives a wire, its resistor holds it high.
      int levels = sample.levels() | sample.unknown();
      I2cEvent event =
          decoder.accept(sample.nanos(), (levels & Sample.SCL) != 0, (levels & Sample.SDA) != 0);
      I2cByte whole = event == null ? null : assembler.accept(event);
      if (whole != null) {
        traffic.count(whole);
        search.accept(whole);
        leds.accept(whole);
        ahead.add(whole);
        return true;
      }
    }
    return false;
  }

  @Override
  public Emulator emulator() {
    return emulator;
  }

  /** The last moment is the capture's end, which may come long after its last byte. */
  @Override
  public boolean hasNext() {
    return !ahead.isEmpty() || readByte() || emulator.clock().nanos() < lastSampleNanos;
  }

  @Override
  public long nextNanos() {
    return ahead.isEmpty() ? lastSampleNanos : ahead.element().nanos();
  }

  @Override
  public void playNext() {
    emulator.clock().waitUntil(nextNanos());
    I2cByte next = ahead.poll();
    if (next == null) {
      return;
    }
    I2cTarget target = targets.get(next.address());
    listing.add(next, target == null ? I2cListing.Party.OTHER : I2cListing.Party.MODULE);
    if (target != null) {
      next.playInto(target);
    }
  }

  @Override
  public void finish() {
    listing.flush();
    if (decoder.beganInTransfer()) {
      remarks.warn("The capture begins within an I2C transfer, whose bytes are not played.");
    }
    if (decoder.cutBytes() > 0) {
      remarks.warn(
          "A START or a STOP cut short "
              + Remarks.counted(decoder.cutBytes(), "byte")
              + " on I2C. Check the probes, and sample at four times the bus's speed or more.");
    }
    if (assumedReady && emulator.config().bus() == BusType.I2C && search.lacksStartUp()) {
      remarks.warn(
          "The capture has text but no start-up, so the module is taken to be on already. If the capture begins at power-on, add --start power-on to see what it then shows.");
    }
    traffic.report(emulator.config().i2cAddress(), targets.keySet(), remarks);
    search.finish(emulator.config().i2cAddress());
    CaptureChecker.checkWholeBytes(emulator, remarks::warn);
  }
}
