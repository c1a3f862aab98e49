package dev.lcdkit.sim.replay;

import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.error.FileException;
import dev.lcdkit.error.UsageException;
import dev.lcdkit.internal.files.Quoted;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.sim.Snapshot;
import dev.lcdkit.sim.StartState;
import dev.lcdkit.sim.internal.capture.Capture;
import dev.lcdkit.sim.internal.capture.CaptureFiles;
import dev.lcdkit.sim.internal.capture.Sample;
import dev.lcdkit.sim.internal.capture.SampleGrid;
import dev.lcdkit.sim.internal.capture.SampleRate;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * Streams a VCD, sigrok or CSV capture into an emulator. Use it to test what a {@code trace} or a
 * logic analyser recorded.
 *
 * <pre>{@code
 * try (Replay replay = Replay.builder(Path.of("boot.vcd")).open()) {
 *   Snapshot screen = replay.play();
 *   System.out.println(screen + "\n" + screen.violations());
 * }
 * }</pre>
 *
 * <p>Use it from one thread at a time. Whichever call reaches a malformed part of the file throws a
 * {@link FileException}.
 */
public final class Replay implements AutoCloseable {
  /** Enough changes to show the grid of samples on which they lie. */
  private static final int LOOK_AHEAD = 4096;

  private final Path file;
  private final Capture capture;
  private final Deque<Sample> ahead = new ArrayDeque<>();
  private final List<String> warnings = new ArrayList<>();
  private final Emulator emulator;
  private final CaptureChecker checker;
  private final FloatingStart floatingStart;
  private int levels;
  private boolean closed;

  private Replay(Builder builder, Capture capture) {
    this.file = builder.file;
    this.capture = capture;
    ChannelMap channels = new ChannelMap(file, capture.channels(), builder.map);
    LcdConfig config =
        RecordedModule.configure(builder.config, capture.settings(), channels, warnings::add);
    capture.route(channels.route(config.wiring().lines()));
    readAhead(1);
    Sample first = ahead.isEmpty() ? new Sample(0, 0, 0) : ahead.element();
    levels = first.levels();
    emulator =
        Emulator.builder(config)
            .start(builder.start != null ? builder.start : RecordedModule.start(capture.settings()))
            .initialLevels(levels)
            .recorded(Duration.ofNanos((long) Math.ceil(resolution(builder.samplePeriod))))
            .build();
    checker = new CaptureChecker(emulator, first, warnings::add);
    floatingStart = new FloatingStart(emulator, warnings::add);
    if (ahead.isEmpty()) {
      finish();
    }
  }

  /** Returns a builder for a capture in any of the formats, which its content tells apart. */
  public static Builder builder(Path file) {
    return new Builder(file);
  }

  private double resolution(OptionalDouble given) {
    if (given.isPresent()) {
      return given.getAsDouble();
    }
    // Our traces are not sampled. Slack here would accept a byte that the run itself lost.
    if (!capture.settings().isEmpty()) {
      return 0;
    }
    return capture.samplePeriod().orElseGet(this::observedPeriod);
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

  /** Returns the module being played into. Its clock shows the capture's time. */
  public Emulator emulator() {
    return emulator;
  }

  /** Plays all that is left, and returns the last screen. */
  public Snapshot play() {
    boolean more = true;
    while (more) {
      more = step();
    }
    return emulator.snapshot();
  }

  /** Plays the capture's next moment. Returns false, having played nothing, if none is left. */
  public boolean step() {
    if (closed) {
      throw new UsageException("This replay of " + Quoted.of(file) + " is closed. Open a new one.");
    }
    Sample sample = ahead.poll();
    if (sample == null) {
      return false;
    }
    checker.before(sample);
    emulator.clock().waitUntil(sample.nanos());
    if (sample.levels() != levels) {
      levels = sample.levels();
      emulator.pins().write(levels);
    }
    floatingStart.after(sample);
    readAhead(1);
    if (ahead.isEmpty()) {
      finish();
    }
    return true;
  }

  private void finish() {
    capture
        .truncation()
        .ifPresent(
            why ->
                warnings.add(
                    Quoted.of(file) + " seems truncated: " + why + ". What it holds was played."));
    checker.atEnd();
  }

  /** Returns the time that the next {@link #step()} will reach; empty at the end. */
  public OptionalLong nextTimeNs() {
    return ahead.isEmpty() ? OptionalLong.empty() : OptionalLong.of(ahead.element().nanos());
  }

  /** Returns roughly how much of the file has been read, from 0 to 1. */
  public double progress() {
    return ahead.isEmpty() ? 1 : capture.progress();
  }

  /** Returns the reasons so far to doubt the screen, such as a file that was cut short. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Closes the file. The emulator stays as it is. */
  @Override
  public void close() {
    closed = true;
    capture.close();
  }

  /** Says what a capture does not say itself. Get one from {@link Replay#builder}. */
  public static final class Builder {
    private final Path file;
    private LcdConfig config = LcdConfig.builder().build();
    private String map = "";
    private @Nullable StartState start;
    private OptionalDouble samplePeriod = OptionalDouble.empty();

    private Builder(Path file) {
      this.file = file;
    }

    /**
     * Describes the module: its size, ROM, oscillator and so on. Keys left at their defaults follow
     * the capture. {@code bus}, {@code pins.*}, {@code read} and {@code trace} are not used.
     */
    public Builder config(LcdConfig config) {
      this.config = config;
      return this;
    }

    /**
     * Names the channels that lack their usual names, as in {@code rs=Channel 0,e=1,data=port}. A
     * line mapped to {@code none} is left out.
     */
    public Builder map(String map) {
      this.map = map;
      return this;
    }

    /**
     * Starts the module in this state. Otherwise it is {@link StartState#READY}, or for a trace of
     * an emulator just powered, as that was.
     */
    public Builder start(StartState start) {
      this.start = start;
      return this;
    }

    /** Gives the analyser's rate, such as {@code 24 MHz}, where the file does not. */
    public Builder sampleRate(String rate) {
      samplePeriod = SampleRate.periodOf(rate);
      if (samplePeriod.isEmpty()) {
        throw new UsageException(
            Quoted.of(rate) + " is no sample rate. Write one such as 24MHz or 500kHz.");
      }
      return this;
    }

    /**
     * Opens the file and reads its header.
     *
     * @throws FileException if it is unreadable, malformed or past a limit
     * @throws UsageException if the map is wrong, or is needed to tell the channels apart
     */
    public Replay open() {
      Capture capture = CaptureFiles.open(file, samplePeriod);
      try {
        return new Replay(this, capture);
      } catch (RuntimeException e) {
        capture.close();
        throw e;
      }
    }
  }
}
