package dev.lcdkit.sim.replay;

import dev.lcdkit.config.Line;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.sim.internal.capture.Sample;
import dev.lcdkit.sim.internal.chip.Wording;
import java.util.function.Consumer;

/**
 * Excuses the pulse with which most real captures begin. While a host boots, its pins float high;
 * it then lowers them one by one, and E's fall latches whatever is left. No driver sent that.
 */
final class FloatingStart {
  private static final int STROBES = Line.E.bit() | Line.E2.bit();

  /** A boot takes longer than this, and a pulse that was meant seldom does. */
  private static final long SHORTEST_NANOS = 100_000;

  private final Emulator emulator;
  private final Consumer<String> warnings;
  private final int allHigh;
  private long floatingSince = -1;
  private boolean strobeHigh;
  private boolean over;

  FloatingStart(Emulator emulator, Consumer<String> warnings) {
    this.emulator = emulator;
    this.warnings = warnings;
    allHigh = emulator.config().wiring().connected() & (0xFF | Line.RS.bit() | STROBES);
  }

  /** Looks at a sample that the emulator has had. */
  void after(Sample sample) {
    if (over) {
      return;
    }
    if (floatingSince < 0 && (sample.levels() & allHigh) == allHigh) {
      floatingSince = sample.nanos();
    }
    over = strobeHigh && (sample.levels() & STROBES) == 0;
    strobeHigh = (sample.levels() & STROBES) != 0;
    boolean floated = floatingSince >= 0 && sample.nanos() - floatingSince >= SHORTEST_NANOS;
    if (over && floated && emulator.snapshot().violationCount() > 0) {
      emulator.clearViolations();
      warnings.accept(
          "The lines were all high, as before a host sets up its pins, and E first fell at "
              + Wording.time(sample.nanos())
              + ". That pulse is played, but the limits that it broke are not counted.");
    }
  }
}
