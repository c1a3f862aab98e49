package dev.lcdkit.sim.replay;

import static dev.lcdkit.sim.replay.Captures.HEADER;
import static dev.lcdkit.sim.replay.Captures.changes;
import static dev.lcdkit.sim.replay.Captures.midRun;
import static dev.lcdkit.sim.replay.Captures.play;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcdkit.error.FileException;
import dev.lcdkit.error.UsageException;
import dev.lcdkit.sim.Snapshot;
import dev.lcdkit.sim.StartState;
import dev.lcdkit.sim.replay.Captures.Played;
import dev.lcdkit.sim.state.Violation;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReplayTest {
  @TempDir Path folder;

  @Test
  void stepsThroughTheCapturesMoments() throws IOException {
    Replay replay = midRun(folder, HEADER + changes("A", 20)).open();
    List<Long> times = new ArrayList<>();
    try (replay) {
      while (replay.nextTimeNs().isPresent()) {
        long next = replay.nextTimeNs().getAsLong();
        assertThat(replay.progress()).isBetween(0.0, 1.0);
        assertThat(replay.step()).isTrue();
        assertThat(replay.emulator().clock().nanos()).isEqualTo(next);
        times.add(next / 1000);
      }
      assertThat(replay.step()).isFalse();
      assertThat(replay.progress()).isEqualTo(1);
    }
    assertThat(times).containsExactly(0L, 20L, 40L, 60L, 80L, 100L, 120L, 140L);
    assertThatThrownBy(replay::step)
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("closed");
  }

  @Test
  void aCaptureWithNoStartUpIsOfferedAStartInFourBitMode() throws IOException {
    Played played = play(midRun(folder, HEADER + changes("Hi", 20)).start(StartState.READY));
    assertThat(played.top()).isNotEqualTo("Hi");
    assertThat(played.warnings()).singleElement().asString().contains("--start 4bit");
  }

  @Test
  void fromPowerOnTheChipIsBusyAtFirst() throws IOException {
    Played played = play(midRun(folder, HEADER + changes("H", 20)).start(StartState.POWER_ON));
    assertThat(played.kinds()).containsExactly(Violation.Kind.BUSY, Violation.Kind.BUSY);
    assertThat(played.screen().displayOn()).isFalse();
  }

  @Test
  void aCaptureThatEndsWithinAByteSaysSo() throws IOException {
    Played played = play(midRun(folder, HEADER + changes("Hi", 20) + "#900 1e\n#901 0e\n"));
    assertThat(played.warnings()).singleElement().asString().contains("half a byte");
  }

  @Test
  void aCaptureWithNoPulseSaysSo() throws IOException {
    assertThat(play(midRun(folder, HEADER)).warnings())
        .singleElement()
        .asString()
        .contains("E never pulses");
  }

  @Test
  void theDriverIsNotBlamedForPinsThatFloatedBeforeItRan() throws IOException {
    String boot = HEADER + "#0 1r 1e b1111 d\n#996 0r\n#1000 0e\n";
    Played played =
        play(midRun(folder, boot + "#2000 1e #2001 1r #2002 0e\n").start(StartState.READY));
    assertThat(played.screen().violations())
        .extracting(Violation::timeNs)
        .containsExactly(2_001_000L);
    assertThat(played.warnings().get(0)).contains("all high", "1.000 ms");

    String brief = HEADER + "#0 1r 1e b1111 d\n#1 0r\n#2 0e\n";
    assertThat(play(midRun(folder, brief)).kinds()).containsExactly(Violation.Kind.ADDRESS_HOLD);
  }

  @Test
  void violationsAreBoundedButAllCounted() throws IOException {
    String hasty =
        HEADER.replace("1 us", "1 ns")
            + "#0 0r 0e b0 d\n"
            + IntStream.rangeClosed(1, 5000)
                .mapToObj(i -> "#" + i + "0000 1e #" + i + "0100 0e\n")
                .collect(joining());
    Snapshot screen = play(midRun(folder, hasty)).screen();
    assertThat(screen.violationCount()).isEqualTo(5000);
    assertThat(screen.violations()).hasSize(100);
  }

  @Test
  void whatIsNoCaptureIsRefusedByName() throws IOException {
    assertThatThrownBy(Replay.builder(folder.resolve("gone.vcd"))::open)
        .isInstanceOf(FileException.class)
        .hasMessageContainingAll("no file", "gone.vcd");
    assertThatThrownBy(Replay.builder(folder)::open)
        .isInstanceOf(FileException.class)
        .hasMessageContaining("Cannot read");
    assertThatThrownBy(midRun(folder, " \n")::open)
        .isInstanceOf(FileException.class)
        .hasMessageContaining("is empty");
    assertThatThrownBy(midRun(folder, "<SALEAE>\0\0\0")::open)
        .isInstanceOf(FileException.class)
        .hasMessageContaining("not a VCD, sigrok or CSV");
  }
}
