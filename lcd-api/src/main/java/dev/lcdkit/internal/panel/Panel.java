package dev.lcdkit.internal.panel;

import dev.lcdkit.bus.Bus;
import dev.lcdkit.bus.Register;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.Line;
import dev.lcdkit.config.Polarity;
import dev.lcdkit.internal.bus.Link;
import dev.lcdkit.internal.picture.Layout;
import dev.lcdkit.internal.picture.Picture;
import dev.lcdkit.internal.text.encode.CellEncoder;
import dev.lcdkit.internal.timing.ExecutionTimes;
import dev.lcdkit.text.Degradation;
import dev.lcdkit.text.Glyph;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A module that is kept equal to a {@link Picture}. After a failure nothing about the chips is
 * believed, so the next paint starts them afresh. The caller serialises all calls.
 */
public abstract class Panel {
  protected final LcdConfig config;
  protected final Link link;
  public final Picture picture;
  public final CellEncoder encoder;

  private boolean inDoubt;
  private boolean failed;

  /** Whether raw calls have had the chips to themselves since the last paint. */
  private boolean lent;

  /** Whether the application's last call was a raw one. */
  private boolean inRawRun;

  /** How long a resynchronisation first waits. */
  public enum Settle {
    /** As long as a chip needs after its power returns. */
    POWER_ON,
    /** Not at all: for a periodic refresh, whose next turn makes up for a chip in reset. */
    NONE;

    public Duration time() {
      return this == POWER_ON ? ExecutionTimes.POWER_ON : Duration.ZERO;
    }
  }

  protected Panel(LcdConfig config, Link link, Layout layout, CellEncoder encoder) {
    this.config = config;
    this.link = link;
    this.encoder = encoder;
    this.picture = new Picture(layout);
    picture.backlightOn =
        Line.BACKLIGHT.isHigh(config.wiring().initialLevels())
            == (config.wiring().backlightActive() == Polarity.HIGH);
  }

  /** Starts the chips for the first time, as {@code on-open} says. */
  protected abstract void start();

  /** Gets back in step with the chips, and forgets or reads back what they hold. */
  protected abstract void resynchronise(Settle settle);

  /**
   * Works out what the picture means for the chips. It sends nothing, so that neither a failure nor
   * a refresh has a say in what is shown.
   */
  protected abstract void plan();

  /** Sends whatever differs between the picture and the chips. */
  protected abstract void sendDifference();

  protected abstract RawCalls raw();

  /** Returns the characters in view that the next paint can only approximate. */
  public abstract List<Degradation> degraded();

  /** As {@link #degraded}, if a slot were taken for this glyph. Changes nothing. */
  public List<Degradation> degradedIfDefined(int slot, Glyph glyph) {
    return degraded();
  }

  /** Returns how many glyph slots there are. */
  public abstract int slotCount();

  /** Takes a slot for this glyph until it is released with null. */
  public abstract void define(int slot, @Nullable Glyph glyph);

  /** Returns when the glass should next be painted unasked, as a clock reading, or -1 for never. */
  public long nextRepaint() {
    return -1;
  }

  public final void open() {
    start();
    commit();
    paint();
  }

  /** Takes the picture as an update left it. */
  public final void commit() {
    inRawRun = false;
    plan();
  }

  public final void paint() {
    repaint(inDoubt ? Settle.POWER_ON : null);
  }

  public final void heal(Settle settle) {
    repaint(settle);
  }

  /** Tells whether the device failed since the glass was last known to be right. */
  public final boolean hasFailed() {
    return failed;
  }

  private void repaint(@Nullable Settle settle) {

    lent = false;
    guarded(
        () -> {
          if (settle != null) {
            resynchronise(settle);
          }
          sendDifference();
          link.setBacklightOn(picture.backlightOn);
        });
    inDoubt = false;
  }

  public final void writeRaw(int chip, Register register, int value, Duration executionTime) {
    boolean followed = follows(chip, register, value, executionTime);
    try {
      lend();
      inDoubt |= !followed;
      guarded(() -> rawBus(chip).write(register, value, executionTime));
    } finally {
      // As with any other call, what was written is kept even if the device failed.
      if (followed) {
        raw().adoptWrite(chip, register, value);
        plan();
      }
    }
  }

  public final int readRaw(int chip, Register register, Duration executionTime) {
    boolean followed = follows(chip, Register.DATA, 0, executionTime);
    lend();
    inDoubt |= register == Register.DATA && !followed;
    int[] value = new int[1];
    guarded(() -> value[0] = rawBus(chip).read(register, executionTime));
    if (register == Register.DATA && followed) {
      raw().adoptRead(chip);
    }
    return value[0];
  }

  private boolean follows(int chip, Register register, int value, Duration executionTime) {
    if (!inRawRun) {
      raw().begin();
      inRawRun = true;
    }
    return !(lent && inDoubt) && raw().canFollow(chip, register, value, executionTime);
  }

  private Bus rawBus(int chip) {
    return inDoubt ? link.bus(chip) : raw().mirror(chip);
  }

  private void lend() {
    if (!lent) {
      paint();
      guarded(raw()::resume);
      lent = true;
    }
  }

  /** Uses the bus. If that throws, the next call of any kind starts the chips afresh. */
  private void guarded(Runnable traffic) {
    failed = true;
    try {
      traffic.run();
      link.flush();
      failed = false;
    } finally {
      inDoubt |= failed;
      lent &= !failed;
    }
  }
}
