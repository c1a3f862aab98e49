package dev.lcdkit.sim.replay;

import static dev.lcdkit.sim.replay.Captures.HEADER;
import static dev.lcdkit.sim.replay.Captures.changes;
import static dev.lcdkit.sim.replay.Captures.midRun;
import static dev.lcdkit.sim.replay.Captures.play;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcdkit.error.FileException;
import dev.lcdkit.sim.StartState;
import dev.lcdkit.sim.replay.Captures.Played;
import dev.lcdkit.sim.state.Violation;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VcdTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "1 s, 1, 14000000000",
    "10ms, 1, 140000000",
    "100 US, 1, 1400000",
    "1ns, 20000, 280000",
    "100 ps, 200001, 280001",
    "10 fs, 2000000000, 280000"
  })
  void anyTimeScaleGivesNanoseconds(String scale, long step, long end) throws IOException {
    Played played = play(midRun(folder, HEADER.replace("1 us", scale) + changes("Hi", step)));
    assertThat(played.top()).isEqualTo("Hi");
    assertThat(played.screen().timeNs()).isEqualTo(end);
    assertThat(played.warnings())
        .hasSize(scale.equals("1 s") ? 1 : 0)
        .allMatch(warning -> warning.contains("`timescale"));
  }

  @Test
  void readsASimulatorsDump() throws IOException {
    String dump =
        """
        $date
          today
        $end
        $timescale
          1us
        $end
        $scope module tb $end
        $var wire 1 rs lcd_rs $end
        $var real 1 % volts $end
        $var reg 4096 & memory $end
        $scope module dut $end
        $var wire 1 rs lcd_rs $end
        $var wire 1 $ lcd_en $end
        $var wire 8 # lcd_data[7:0] $end
        $upscope $end
        $upscope $end
        $enddefinitions $end
        $dumpvars xrs x$ bx # r3.3 % b0 & $end
        #10 1rs 0$ b1001111 #
        #11 1$
        $comment 0$ is no change here $end
        #12 0$
        #100 zrs b1001011
        #
        #101 b1 $
        #102 L$
        #200 bz # 1$
        #201 0$
        """;
    Played played = play(midRun(folder, dump).start(StartState.READY));
    assertThat(played.screen().codes().get(0)).startsWith(0x4F, 0x4B, 0xFF, 0x20);
    assertThat(played.kinds()).isEmpty();
    assertThat(played.warnings()).isEmpty();
  }

  @Test
  void anAscendingVectorHasItsLowestIndexFirst() throws IOException {
    Played played = play(midRun(folder, HEADER.replace("[7:4]", "[4:7]") + changes("(", 20)));
    assertThat(played.top()).isEqualTo("A");
  }

  @Test
  void anUnknownLineKeepsItsLevelAndIsReported() throws IOException {
    String body = "#0 1r 0e b0100 d\n#1 1e\n#2 xe\n#3 1e\n#4 0e\n#5 bxxx1 d 1e\n#6 0e\n";
    Played played = play(midRun(folder, HEADER + body));
    assertThat(played.top()).isEqualTo("E");
    assertThat(played.warnings())
        .singleElement()
        .asString()
        .contains("unknown (x) in 1 of the writes");
  }

  @ParameterizedTest
  @CsvSource({"UTF-8, '\r\n'", "UTF-8, '\r'", "UTF-16LE, '\r\n'", "UTF-16BE, '\n'"})
  void encodingAndLineEndingsChangeNeitherScreenNorLineNumbers(String encoding, String ending)
      throws IOException {
    String dump = "\uFEFF" + (HEADER + changes("Hi", 20) + "\n".repeat(9000)).replace("\n", ending);
    assertThat(play(midRun(folder, dump.getBytes(encoding))).top()).isEqualTo("Hi");
    Replay.Builder broken = midRun(folder, (dump + "oops" + ending).getBytes(encoding));
    assertThatThrownBy(() -> play(broken)).hasMessageContaining("line 9021:");
  }

  @ParameterizedTest
  @ValueSource(strings = {"#", "#9", "1", "b", "b10", "b10 ", "1?", "$comm"})
  void aCutFileShowsWhatItHeld(String tail) throws IOException {
    Played played = play(midRun(folder, HEADER + changes("Hi", 20) + tail));
    assertThat(played.top()).isEqualTo("Hi");
    assertThat(played.warnings()).singleElement().asString().contains("truncated", "line 21");
  }

  @ParameterizedTest
  @CsvSource({
    "#5, backwards",
    "#1x, no time",
    "#, no time",
    "1?, no $var declares",
    "b12 d, no vector value",
    "hello, no $var declares",
    "q\u001B[2J, <U+001B>",
    "#99999999999999999999, past the limit",
    "#9999999999999999, past the limit"
  })
  void aMalformedChangeGetsItsLineNumber(String word, String problem) throws IOException {
    Replay.Builder capture = midRun(folder, HEADER + "#10 1r\n" + word + "\n#20\n");
    assertThatThrownBy(() -> play(capture))
        .isInstanceOf(FileException.class)
        .hasMessageContainingAll("line 7:", problem);
  }

  @ParameterizedTest
  @CsvSource({
    "1 us, 1 week, line 1: '1week' is no time scale",
    "$timescale, $version, line 5: no time scale",
    "wire 1 e E, wire e E, line 3: a variable is declared",
    "r RS $end, r RS, line 3: a variable is declared",
    "4 d, 4 e, line 4: 'e' was declared before",
    "$enddefinitions $end, #0, line 5: expected a declaration",
    "$enddefinitions $end, $comment, ends within its header"
  })
  void aMalformedHeaderGetsItsLineNumber(String right, String wrong, String problem)
      throws IOException {
    assertThatThrownBy(midRun(folder, HEADER.replace(right, wrong))::open)
        .isInstanceOf(FileException.class)
        .hasMessageContaining(problem);
  }

  @Test
  void inputPastALimitIsRefused() throws IOException {
    String many =
        IntStream.range(0, 4097)
            .mapToObj(i -> "$var wire 1 v" + i + " n $end\n")
            .collect(joining());
    assertThatThrownBy(midRun(folder, many + HEADER)::open)
        .hasMessageContaining("line 4097: there are more than 4096 channels");
    assertThatThrownBy(midRun(folder, "$scope module abc $end\n".repeat(300))::open)
        .hasMessageContaining("line 257: a name is longer than 1024");
    assertThatThrownBy(midRun(folder, HEADER + "b".repeat((1 << 20) + 1))::open)
        .hasMessageContaining("line 6: the line is longer than 1048576");
  }

  @ParameterizedTest
  @CsvSource({
    "'', 1",
    "'$comment Acquisition with 6/8 channels at 100 MHz $end', 1",
    "'$comment Acquisition with 6/8 channels at 12 MHz $end', 0"
  })
  void aLimitIsBrokenOnlyIfTheSampleRateShowsIt(String comment, int violations) throws IOException {
    String dump =
        comment + "\n" + HEADER.replace("1 us", "1 ns") + "#0 0r 0e b0 d\n#1000 1r 1e\n#2000 0e\n";
    assertThat(play(midRun(folder, dump)).kinds())
        .isEqualTo(Collections.nCopies(violations, Violation.Kind.ADDRESS_SETUP));
    assertThat(play(midRun(folder, dump).sampleRate("1MHz")).kinds()).isEmpty();
  }
}
