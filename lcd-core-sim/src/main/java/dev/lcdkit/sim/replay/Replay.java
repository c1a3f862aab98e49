package dev.lcdkit.sim.replay;

import static java.util.Objects.requireNonNull;

import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.Line;
import dev.lcdkit.error.FileException;
import dev.lcdkit.error.UsageException;
import dev.lcdkit.internal.files.Quoted;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.sim.Snapshot;
import dev.lcdkit.sim.StartState;
import dev.lcdkit.sim.Subscription;
import dev.lcdkit.sim.internal.capture.Capture;
import dev.lcdkit.sim.internal.capture.CaptureFiles;
import dev.lcdkit.sim.internal.capture.SampleRate;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.Consumer;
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
  private final Path file;
  private final Capture capture;
  private final Remarks remarks = new Remarks();
  private final I2cListing listing = new I2cListing();
  private final Player player;
  private final Emulator emulator;
  private final PollWatcher polls;
  private boolean ended;
  private boolean closed;

  private Replay(Builder builder, Capture capture) {
    this.file = builder.file;
    this.capture = capture;
    ChannelMap channels = new ChannelMap(file, capture, builder.map);
    Samples samples = new Samples(capture, builder.samplePeriod);
    Optional<StartState> start = Optional.ofNullable(builder.start);
    if (channels.isI2c()) {
      LcdConfig config = RecordedModule.onI2c(builder.config, capture.settings(), remarks::warn);
      capture.route(channels.routeI2c());
      BackpackSearch search = new BackpackSearch(file, config, remarks);
      player = new I2cPlayer(samples, search, start, listing, remarks);
    } else {
      LcdConfig config =
          RecordedModule.onPins(builder.config, capture.settings(), channels, remarks::warn);
      capture.route(channels.route(config.wiring().lines()));
      player = new PinPlayer(samples, config, start, remarks);
    }
    emulator = player.emulator();
    polls = new PollWatcher(emulator, builder.polls);
    if (emulator.config().wiring().lines().contains(Line.RW)) {
      emulator.onTransfer(polls::accept);
    }
    capture.doubt().ifPresent(remarks::warn);
    noticeEnd();
  }

  /** Returns a builder for a capture in any of the formats, which its content tells apart. */
  public static Builder builder(Path file) {
    return new Builder(requireNonNull(file, "file"), null);
  }

  /**
   * Returns a builder for a VCD or CSV that is still being written, such as a simulator's output.
   * The replay closes the stream.
   *
   * @param name what messages call it
   */
  public static Builder builder(InputStream in, String name) {
    return new Builder(Path.of(requireNonNull(name, "name")), requireNonNull(in, "in"));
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
    if (!hasNext()) {
      return false;
    }
    player.playNext();
    noticeEnd();
    return true;
  }

  /** Not on a pipe, where a step must not wait for the one after it. */
  private void noticeEnd() {
    if (!capture.isPipe()) {
      hasNext();
    }
  }

  private boolean hasNext() {
    if (!ended && !player.hasNext()) {
      ended = true;
      capture
          .truncation()
          .ifPresent(
              why ->
                  remarks.warn(
                      Quoted.of(file)
                          + " seems truncated: "
                          + why
                          + ". What it holds was played."));
      player.finish();
      polls.finish(remarks);
    }
    return !ended;
  }

  /**
   * Returns the time that the next {@link #step()} will reach; empty at the end. On a pipe this
   * waits for the writer, and the step then does not.
   */
  public OptionalLong nextTimeNs() {
    return hasNext() ? OptionalLong.of(player.nextNanos()) : OptionalLong.empty();
  }

  /** Returns roughly how much of the file has been read, from 0 to 1. */
  public double progress() {
    return ended ? 1 : capture.progress();
  }

  /** Returns the reasons so far to doubt the screen, such as a file that was cut short. */
  public List<String> warnings() {
    return remarks.warnings();
  }

  /** Returns how many polls of the busy flag have proved to be answered by no display. */
  public long unansweredPolls() {
    return polls.unanswered();
  }

  /** Returns what has been worked out so far, such as a backpack's address. */
  public List<String> notes() {
    return remarks.notes();
  }

  /**
   * Calls a listener with a line of text for each transfer on SDA and SCL. A long one comes in
   * parts, each just before the byte that it makes reaches {@link Emulator#onTransfer}.
   */
  public Subscription onI2cTransfer(Consumer<String> listener) {
    return listing.subscribe(requireNonNull(listener, "listener"));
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
    private final @Nullable InputStream in;
    private LcdConfig config = LcdConfig.builder().build();
    private String map = "";
    private @Nullable StartState start;
    private OptionalDouble samplePeriod = OptionalDouble.empty();
    private PollWatcher.Polls polls = PollWatcher.Polls.AS_RECORDED;

    private Builder(Path file, @Nullable InputStream in) {
      this.file = file;
      this.in = in;
    }

    /**
     * Describes the module: its size, ROM, oscillator and so on. Keys left at their defaults follow
     * the capture. {@code pins.*}, {@code read} and {@code trace} are not used, and {@code bus} and
     * {@code i2c.*} only for a capture of SDA and SCL.
     */
    public Builder config(LcdConfig config) {
      this.config = requireNonNull(config, "config");
      return this;
    }

    /**
     * Names the channels that lack their usual names, as in {@code rs=Channel 0,e=1,data=port}. A
     * line mapped to {@code none} is left out.
     */
    public Builder map(String map) {
      this.map = requireNonNull(map, "map");
      return this;
    }

    /**
     * Starts the module in this state. Otherwise it is {@link StartState#READY}, or for a trace of
     * an emulator just powered, as that was.
     */
    public Builder start(StartState start) {
      this.start = requireNonNull(start, "start");
      return this;
    }

    /**
     * Takes each poll of the busy flag as a finished wait, whatever it read. Use it for a simulator
     * that has no display to answer.
     */
    public Builder pollsWaited() {
      polls = PollWatcher.Polls.WAITED;
      return this;
    }

    /** Gives the analyser's rate, such as {@code 24 MHz}, where the file does not. */
    public Builder sampleRate(String rate) {
      samplePeriod = SampleRate.periodOf(requireNonNull(rate, "rate"));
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
     * @throws UsageException if the map is wrong, or is needed to tell the channels apart; or if no
     *     one address on I2C is the display's
     */
    public Replay open() {
      Capture capture =
          in == null
              ? CaptureFiles.open(file, samplePeriod)
              : CaptureFiles.open(in, file, samplePeriod);
      try {
        return new Replay(this, capture);
      } catch (RuntimeException e) {
        capture.close();
        throw e;
      }
    }
  }
}
