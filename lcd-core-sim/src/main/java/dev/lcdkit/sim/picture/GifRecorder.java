package dev.lcdkit.sim.picture;

import static java.util.Objects.requireNonNull;

import dev.lcdkit.error.FileException;
import dev.lcdkit.error.UsageException;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.sim.Snapshot;
import dev.lcdkit.sim.Subscription;
import java.lang.System.Logger.Level;
import java.nio.file.Path;

/**
 * Records a run as a looping GIF, timed by the emulator's clock. Use it to show an animation to
 * someone who cannot run it. It needs the {@code java.desktop} module, but no screen.
 *
 * <pre>{@code
 * try (GifRecorder recorder = GifRecorder.start(Emulator.of(lcd))) {
 *   lcd.setLine(0, "Ready");
 *   lcd.clock().sleep(Duration.ofSeconds(1));
 *   lcd.setLine(0, "Go");
 *   recorder.save(Path.of("run.gif"));
 * }
 * }</pre>
 *
 * <p>A frame is a screen on which the bus came to rest. None is shorter than 20 ms, and the last
 * screen stays for a second or more. Only the first 10,000 frames are kept.
 */
public final class GifRecorder implements AutoCloseable {
  private final Emulator emulator;
  private final FramePicker picker;
  private final Subscription subscription;

  private GifRecorder(Emulator emulator) {
    this.emulator = emulator;
    FramePicker started = new FramePicker(emulator.snapshot());
    picker = started;
    subscription = emulator.onChange(() -> started.changed(emulator.snapshot()));
  }

  /**
   * Starts recording from the present screen.
   *
   * @throws UsageException if this Java has no {@code java.desktop}
   */
  public static GifRecorder start(Emulator emulator) {
    requireNonNull(emulator, "emulator");
    DesktopModule.require();
    return new GifRecorder(emulator);
  }

  /**
   * Writes the run up to now, or up to {@link #close()}, replacing the file. Any thread may call
   * it, any number of times.
   *
   * @throws FileException if that fails, which leaves an old file as it was
   */
  public void save(Path file) {
    requireNonNull(file, "file");
    Snapshot now = emulator.snapshot();
    GifTimeline timeline = picker.timelineUntil(now.timeNs());
    PictureFile.write(file, out -> ImageEncoder.gif(now.config(), timeline.frames(), out));
    if (timeline.isFull()) {
      System.getLogger("dev.lcdkit")
          .log(
              Level.WARNING,
              "The GIF holds only the first "
                  + GifTimeline.MOST_FRAMES
                  + " frames. Record a shorter run.");
    }
  }

  /** Stops recording. What was recorded can still be saved. */
  @Override
  public void close() {
    subscription.close();
    picker.stop(emulator.snapshot().timeNs());
  }
}
