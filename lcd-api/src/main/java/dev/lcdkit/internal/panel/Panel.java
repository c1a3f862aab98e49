package dev.lcdkit.internal.panel;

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

  /** Sends whatever differs between the picture and the chips. */
  protected abstract void sendDifference();

  /** Readies the chips for raw calls, which carry on from the picture or from earlier ones. */
  protected abstract void prepareForRaw();

  /** Notes where raw calls stand, since a paint is about to move the chips' counters. */
  protected abstract void rememberRawAddresses();

  /** Tells whether a raw write leaves the chip in a state that can be followed. */
  protected abstract boolean canFollow(
      int chip, Register register, int value, Duration executionTime);

  /** Sends a raw write, and makes its effect part of the picture. */
  protected abstract void writeAndAdopt(
      int chip, Register register, int value, Duration executionTime);

  /** Does a raw read, following the address that it steps. */
  protected abstract int readAndFollow(int chip, Register register, Duration executionTime);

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
    paint();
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
    if (lent && !inDoubt) {
      rememberRawAddresses();
    }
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
    lend();
    inDoubt |= !canFollow(chip, register, value, executionTime);
    guarded(
        () -> {
          if (inDoubt) {
            link.bus(chip).write(register, value, executionTime);
          } else {
            writeAndAdopt(chip, register, value, executionTime);
          }
        });
  }

  public final int readRaw(int chip, Register register, Duration executionTime) {
    lend();
    inDoubt |= register == Register.DATA && !canFollow(chip, register, 0, executionTime);
    int[] value = new int[1];
    guarded(
        () ->
            value[0] =
                inDoubt
                    ? link.bus(chip).read(register, executionTime)
                    : readAndFollow(chip, register, executionTime));
    return value[0];
  }

  private void lend() {
    if (!lent) {
      paint();
      guarded(this::prepareForRaw);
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
