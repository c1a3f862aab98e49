package dev.lcdkit.sim.replay;

import dev.lcdkit.sim.StartState;
import dev.lcdkit.sim.internal.capture.Capture;
import dev.lcdkit.sim.internal.capture.Sample;
import dev.lcdkit.sim.internal.capture.SampleGrid;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.OptionalDouble;

/** A routed capture's samples, with a view of those to come and of how exact their times are. */
final class Samples {
  /** Enough changes to show the grid of samples on which they lie. */
  private static final int LOOK_AHEAD = 4096;

  private final Capture capture;
  private final OptionalDouble givenPeriod;
  private final Deque<Sample> ahead = new ArrayDeque<>();

  Samples(Capture capture, OptionalDouble givenPeriod) {
    this.capture = capture;
    this.givenPeriod = givenPeriod;
  }

  boolean hasNext() {
    readAhead(1);
    return !ahead.isEmpty();
  }

  Sample peek() {
    return ahead.element();
  }

  Sample take() {
    return ahead.remove();
  }

  ChannelList channels() {
    return new ChannelList(capture.channels());
  }

  boolean isPipe() {
    return capture.isPipe();
  }

  /** Returns the module's state at the start, for want of better knowledge. */
  StartState usualStart() {
    return RecordedModule.start(capture.settings());
  }

  /** Returns how far out a time may be. Ask before taking any sample. */
  Duration resolution() {
    return Duration.ofNanos((long) Math.ceil(givenPeriod.orElseGet(this::ownPeriod)));
  }

  private double ownPeriod() {
    // Our traces are not sampled. Slack here would accept a byte that the run itself lost.
    return capture.settings().isEmpty()
        ? capture.samplePeriod().orElseGet(this::observedPeriod)
        : 0;
  }

  private double observedPeriod() {
    readAhead(LOOK_AHEAD);
    // An export may begin and end between two samples.
    long inner = Math.max(0, ahead.size() - 2);
    return SampleGrid.periodOf(
        ahead.stream().skip(1).limit(inner).mapToLong(Sample::nanos).toArray());
  }

  private void readAhead(int count) {
    while (ahead.size() < count) {
      Sample sample = capture.next();
      if (sample == null) {
        return;
      }
      ahead.add(sample);
    }
  }
}
