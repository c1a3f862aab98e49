package dev.lcdkit.examples.cli.common;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.Lcd;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.UpdateMode;
import dev.lcdkit.error.DeviceException;
import dev.lcdkit.error.LcdException;
import dev.lcdkit.error.UsageException;
import dev.lcdkit.sim.Emulator;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Runs a command's work on a display, which is closed and reported on however the work ends. */
public final class DisplayRun {
  private final CharacterDisplay lcd;
  private final Streams streams;
  private final @Nullable Report report;
  private volatile boolean signalled;
  private boolean ended;
  private @Nullable DeviceException failure;

  /** What a command does with its display. */
  public interface Work {
    void run(DisplayRun run) throws IOException, InterruptedException;
  }

  private DisplayRun(CharacterDisplay lcd, OutputOptions output, Streams streams) {
    this.lcd = lcd;
    this.streams = streams;
    this.report =
        lcd.unwrap(Emulator.class)
            .map(emulator -> new Report(emulator, output, streams))
            .orElse(null);
  }

  /** Opens the display, does the work, and closes it, also on SIGTERM and Ctrl-C. */
  public static void run(LcdConfig config, OutputOptions output, Streams streams, Work work)
      throws IOException, InterruptedException {
    try (CharacterDisplay lcd = Lcd.open(output.check(config))) {
      DisplayRun run = new DisplayRun(lcd, output, streams);
      try (OnSignal hook = new OnSignal(run::endOnSignal)) {
        work.run(run);
        run.flush();
        run.end();
        if (run.failure != null) {
          throw run.failure;
        }
      } catch (UsageException e) {
        // The hook has closed the display under the work's feet.
        if (!run.signalled) {
          throw e;
        }
      }
    }
  }

  public CharacterDisplay lcd() {
    return lcd;
  }

  /**
   * Does one update of a long run. A failure is reported once and the run goes on, since the next
   * update heals the screen; the command fails only if its last update did.
   */
  public void attempt(Work update) throws IOException, InterruptedException {
    try {
      update.run(this);
      failure = null;
    } catch (DeviceException e) {
      if (failure == null) {
        streams.complain(e.getMessage() + " Carrying on.");
      }
      failure = e;
    }
  }

  /** Tells whether time is virtual, so that nobody is watching. */
  public boolean isHeadless() {
    return lcd.config().backend().orElse("").equals("sim");
  }

  /** Prints the glass in the middle of a headless run. */
  public void printGlass() {
    if (report != null) {
      flush();
      report.printGlass();
    }
  }

  /** Keeps the last screen off standard output, which a script will read. */
  public void keepOutputForAnswer() {
    if (report != null) {
      report.answersOnly = true;
    }
  }

  /** Adds a field to what {@code --json} prints. */
  public void addToJson(String field, String value) {
    if (report != null) {
      report.answers.put(field, value);
    }
  }

  /** In the background no update throws, yet the command must still say if it showed nothing. */
  private void flush() {
    if (lcd.config().updates() == UpdateMode.BACKGROUND && lcd.isOpen()) {
      failure =
          lcd.flush()
              ? null
              : new DeviceException(
                  "The display is not connected, so nothing was shown. './lcd doctor' helps.");
    }
  }

  private void endOnSignal() {
    signalled = true;
    try {
      end();
    } catch (LcdException e) {
      streams.complain(String.valueOf(e.getMessage()));
    }
  }

  private synchronized void end() {
    if (!ended) {
      ended = true;
      lcd.close();
      if (report != null) {
        report.finish(lcd.backlightColor());
      }
    }
  }
}
