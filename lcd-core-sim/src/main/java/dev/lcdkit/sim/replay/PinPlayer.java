package dev.lcdkit.sim.replay;

import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.sim.StartState;
import dev.lcdkit.sim.internal.capture.Sample;
import java.util.Optional;

/** Plays a capture of a module's own lines onto its header. */
final class PinPlayer implements Player {
  private final Samples samples;
  private final Emulator emulator;
  private final CaptureChecker checker;
  private final FloatingStart floatingStart;
  private int levels;

  PinPlayer(Samples samples, LcdConfig config, Optional<StartState> start, Remarks remarks) {
    this.samples = samples;
    Sample first = samples.hasNext() ? samples.peek() : new Sample(0, 0, 0);
    levels = first.levels();
    emulator =
        Emulator.builder(config)
            .start(start.orElseGet(samples::usualStart))
            .initialLevels(levels)
            .recorded(samples.resolution())
            .build();
    checker = new CaptureChecker(emulator, first, samples.channels(), remarks::warn);
    floatingStart = new FloatingStart(emulator, remarks::warn);
  }

  @Override
  public Emulator emulator() {
    return emulator;
  }

  @Override
  public boolean hasNext() {
    return samples.hasNext();
  }

  @Override
  public long nextNanos() {
    return samples.peek().nanos();
  }

  @Override
  public void playNext() {
    Sample sample = samples.take();
    checker.before(sample);
    emulator.clock().waitUntil(sample.nanos());
    if (sample.levels() != levels) {
      levels = sample.levels();
      emulator.pins().write(levels);
    }
    floatingStart.after(sample);
  }

  @Override
  public void finish() {
    checker.atEnd();
  }
}
