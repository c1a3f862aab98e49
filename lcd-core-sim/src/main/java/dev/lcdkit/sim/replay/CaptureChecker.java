package dev.lcdkit.sim.replay;

import dev.lcdkit.config.BusType;
import dev.lcdkit.config.Line;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.sim.internal.capture.Sample;
import dev.lcdkit.sim.internal.chip.Wording;
import dev.lcdkit.sim.internal.description.ChipState;
import java.util.function.Consumer;

/** Watches a replay for signs that its screen is not the one that the real module showed. */
final class CaptureChecker {
  private static final int STROBES = Line.E.bit() | Line.E2.bit();

  private final Emulator emulator;
  private final Consumer<String> warnings;
  private final ChannelList channels;
  private Sample last;
  private int risen;
  private boolean strobed;
  private boolean wroteData;
  private long blindStrobes;
  private long firstBlindNanos;

  CaptureChecker(Emulator emulator, Sample first, ChannelList channels, Consumer<String> warnings) {
    this.emulator = emulator;
    this.warnings = warnings;
    this.channels = channels;
    last = first;
  }

  /** Looks at a sample before the emulator gets it. */
  void before(Sample sample) {
    // An E that is high from the start is a pin not yet set up, and its fall sends nothing meant.
    risen |= ~last.levels() & sample.levels() & STROBES;
    int fell = last.levels() & ~sample.levels() & risen;
    if (fell != 0) {
      strobed = true;
      boolean write = !Line.RW.isHigh(last.levels());
      if (write && (last.unknown() & ~STROBES) != 0 && blindStrobes++ == 0) {
        firstBlindNanos = sample.nanos();
      }
      if (write && !wroteData && Line.RS.isHigh(last.levels())) {
        wroteData = true;
        checkMode(Line.E.isHigh(fell) ? 0 : 1);
      }
    }
    last = sample;
  }

  private void checkMode(int controller) {
    if (emulator.config().bus() == BusType.FOUR_BIT
        && emulator.snapshot().controllers(ChipState.class).get(controller).eightBit()) {
      warnings.accept(
          "Data came on four lines while the chip was in 8-bit mode. If the capture begins after the"
              + " start-up, play it with --start 4bit.");
    }
  }

  void atEnd() {
    if (!strobed) {
      warnings.accept(
          "E never pulses, so nothing was sent. Check the probe on E, and the map."
              + channels.ucsimAdvice());
    }
    checkWholeBytes(emulator, warnings);
    if (blindStrobes > 0) {
      warnings.accept(
          "A line was unknown (x) in "
              + blindStrobes
              + " of the writes, first at "
              + Wording.time(firstBlindNanos)
              + ". It was taken at its last known level.");
    }
  }

  static void checkWholeBytes(Emulator emulator, Consumer<String> warnings) {
    if (emulator.snapshot().controllers(ChipState.class).stream()
        .anyMatch(ChipState::nibblePending)) {
      warnings.accept(
          "The capture ends with half a byte sent: it was cut short, or the nibbles are out of step.");
    }
  }
}
