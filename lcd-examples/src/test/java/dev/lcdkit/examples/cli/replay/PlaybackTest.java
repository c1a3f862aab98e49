package dev.lcdkit.examples.cli.replay;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.googlecode.lanterna.terminal.virtual.DefaultVirtualTerminal;
import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.Lcd;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.sim.replay.Replay;
import dev.lcdkit.spi.LcdClock;
import dev.lcdkit.terminal.TerminalView;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class PlaybackTest {
  private static final long SECOND = 1_000_000_000;

  @TempDir Path folder;
  private Replay replay;

  /** Writes A, B and C, a second apart. */
  @BeforeEach
  void open() throws InterruptedException {
    Path trace = folder.resolve("run.vcd");
    try (CharacterDisplay lcd = Lcd.open(LcdConfig.builder().backend("sim").trace(trace).build())) {
      for (String letter : List.of("A", "B", "C")) {
        lcd.clock().sleep(Duration.ofSeconds(1));
        lcd.print(letter);
      }
    }
    replay = Replay.builder(trace).open();
  }

  @AfterEach
  void close() {
    replay.close();
  }

  private String shown() {
    return replay.emulator().snapshot().rows().get(0).strip();
  }

  private static LcdClock virtualClock() {
    return Emulator.create(LcdConfig.builder().build()).clock();
  }

  @Test
  void playsInTimeAndStandsStillWhilePaused() {
    Playback playback = new Playback(replay, Playback.State.PLAYING, status -> {});
    playback.tick(3 * SECOND / 2);
    assertThat(shown()).isEqualTo("A");

    playback.togglePause();
    playback.tick(9 * SECOND);
    assertThat(playback.status()).startsWith("Paused at 1500.000 ms");

    playback.togglePause();
    playback.tick(SECOND);
    assertThat(shown()).isEqualTo("AB");
    assertThat(playback.status()).startsWith("Playing at 2500.000 ms");
  }

  @Test
  void aStepPlaysOneByteAndPauses() {
    Playback playback = new Playback(replay, Playback.State.PLAYING, status -> {});
    playback.tick(3 * SECOND / 2);
    playback.step();
    playback.tick(9 * SECOND);
    assertThat(shown()).isEqualTo("AB");
    assertThat(playback.status()).startsWith("Paused").contains("'B'");
  }

  @Test
  void skipsToTheEnd() {
    Playback playback = new Playback(replay, Playback.State.PAUSED, status -> {});
    playback.skipToEnd();
    playback.tick(0);
    assertThat(shown()).isEqualTo("ABC");
    assertThat(playback.status()).startsWith("Ended");
  }

  @Test
  void aLiveRunTakesAsLongAsItsCaptureAndReportsOnce() throws InterruptedException {
    List<String> reported = new ArrayList<>();
    LcdClock wall = virtualClock();
    TerminalView view = TerminalView.open(replay.emulator(), new DefaultVirtualTerminal());

    new LiveReplay(replay, () -> reported.add(shown())).play(Playback.State.PLAYING, view, wall);

    assertThat(reported).containsExactly("ABC");
    assertThat(wall.nanos()).isBetween(3 * SECOND, 3 * SECOND + SECOND / 5);
  }

  @Test
  @Timeout(10)
  void keysAreHeardWhileAPipeIsSilent() throws Exception {
    String written = Files.readString(folder.resolve("run.vcd"));
    PipedOutputStream writer = new PipedOutputStream();
    PipedInputStream pipe = new PipedInputStream(writer, written.length());
    writer.write(written.getBytes(UTF_8));
    BlockingQueue<String> statuses = new LinkedBlockingQueue<>();
    try (Replay piped = Replay.builder(pipe, "pipe").open()) {
      Playback playback = new Playback(piped, Playback.State.SKIPPING, statuses::add);
      Thread player = new Thread(() -> playback.tick(0));
      player.start();
      while (!statuses.take().contains("'C'")) {
        assertThat(playback.hasEnded()).isFalse();
      }
      playback.togglePause();
      assertThat(statuses).anyMatch(status -> status.startsWith("Paused"));
      playback.stop();
      writer.close();
      player.join();
      assertThat(piped.emulator().snapshot().rows().get(0)).startsWith("ABC");
    }
  }

  @Test
  void theProgressBarShowsForSlowWorkAndIsWipedAfterwards() {
    StringWriter terminal = new StringWriter();
    LcdClock wall = virtualClock();
    FileProgress bar = new FileProgress(new PrintWriter(terminal), wall);
    wall.waitUntil(SECOND);
    bar.play(replay);
    assertThat(terminal.toString())
        .isEqualTo("\r[" + "#".repeat(30) + "] 100%\r\r" + " ".repeat(37) + "\r");
  }
}
