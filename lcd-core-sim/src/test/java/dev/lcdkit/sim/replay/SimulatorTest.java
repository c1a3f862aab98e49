package dev.lcdkit.sim.replay;

import static dev.lcdkit.sim.replay.Captures.HEADER;
import static dev.lcdkit.sim.replay.Captures.changes;
import static dev.lcdkit.sim.replay.Captures.midRun;
import static dev.lcdkit.sim.replay.Captures.play;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcdkit.error.FileException;
import dev.lcdkit.sim.StartState;
import dev.lcdkit.sim.internal.capture.Capture;
import dev.lcdkit.sim.internal.capture.CaptureFiles;
import dev.lcdkit.sim.internal.capture.Sample;
import dev.lcdkit.sim.replay.Captures.Played;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Recordings with the names and habits of simulators. */
class SimulatorTest {
  private static final String PORTS = "rs=P1.0,rw=P1.1,e=P1.2,data=P2";
  private static final int RS = 1;
  private static final int RW = 2;
  private static final int E = 4;

  @TempDir Path folder;

  /** An 8051 as ucsim records it. */
  private final StringBuilder dump =
      new StringBuilder(
          """
          $timescale 1 us $end $scope module ucsim_vcd_0 $end
          $var wire 32 c port1_value $end $var wire 32 d port2_value $end
          $upscope $end $enddefinitions $end
          """);

  private int micros;

  private void pulse(int control, int data) {
    for (int port : new int[] {control, control | E, control}) {
      micros += 2;
      dump.append(
          "#%d b%s c b%s d\n"
              .formatted(micros, Integer.toBinaryString(port), Integer.toBinaryString(data)));
    }
  }

  /** Writes a start-up and a text, with these answers to the polls after each byte. */
  private Replay.Builder polling(int... answers) throws IOException {
    for (int code : "8\u0001Hello".chars().toArray()) {
      pulse(code > 0x40 ? RS : 0, code);
      for (int answer : answers) {
        pulse(RW, answer);
      }
    }
    return recorded();
  }

  private Replay.Builder recorded() throws IOException {
    return Replay.builder(Files.writeString(folder.resolve("51.vcd"), dump)).map(PORTS);
  }

  @Test
  void pollsThatNothingAnswersGetTheirCure() throws IOException {
    Replay.Builder capture = polling(0xFF);
    try (Replay replay = capture.open()) {
      assertThat(replay.play().rows().get(0)).doesNotContain("Hello");
      assertThat(replay.unansweredPolls()).isEqualTo(7);
      assertThat(replay.warnings())
          .singleElement()
          .asString()
          .contains("7 polls", "--polls waited");
    }
    Played waited = play(capture.pollsWaited());
    assertThat(waited.top()).isEqualTo("Hello");
    assertThat(waited.kinds()).isEmpty();
    assertThat(waited.warnings()).isEmpty();
  }

  @Test
  void pollsThatAreAnsweredNeedNoOption() throws IOException {
    Played played = play(polling(0xFF, 0x81, 0x01));
    assertThat(played.top()).isEqualTo("Hello");
    assertThat(played.warnings()).isEmpty();
  }

  @Test
  void aPollThatReadsBackTheLastByteIsUnanswered() throws IOException {
    pulse(0, 0xC0);
    pulse(RW, 0xC0);
    pulse(RS, 'A');
    assertThat(play(recorded()).warnings()).singleElement().asString().contains("1 poll of");
  }

  @Test
  void firmwareThatIsStuckIsSaidToBeEvenIfPollsAreWaits() throws IOException {
    pulse(0, 0x38);
    for (int i = 0; i < 9; i++) {
      pulse(RW, 0xFF);
    }
    assertThat(play(recorded().pollsWaited()).warnings())
        .singleElement()
        .asString()
        .contains("9 polls", "still waiting", "hold D7 low");
  }

  @Test
  void aByteWithNoPollBeforeItIsStillLost() throws IOException {
    assertThat(play(polling().pollsWaited()).screen().violationCount()).isPositive();
  }

  @Test
  void theOfferedMapIsTheOneThatWorks() throws IOException {
    assertThatThrownBy(polling(0xFF).map("")::open)
        .hasMessageContaining("Its channels are 'port1_value[31:0]', 'port2_value[31:0]'. From")
        .hasMessageEndingWith(
            "--map 'rs=port1_value[0],rw=port1_value[1],e=port1_value[2],data=port2_value[7:0]'");
    String offered = "rs=port1_value[0],rw=port1_value[1],e=port1_value[2],data=port2_value[7:0]";
    assertThat(play(recorded().map(offered).pollsWaited()).top()).isEqualTo("Hello");
  }

  @Test
  void aPortRecordedWithoutItsBitsGetsItsCure() throws IOException {
    "8 Hello, 8051: ID 0123456"
        .chars()
        .forEach(
            code -> dump.append("#" + ++micros + " b" + Integer.toBinaryString(code) + " d\n"));
    assertThat(play(recorded()).warnings().get(0)).contains("E never pulses", "add port1_value");
    assertThatThrownBy(recorded().map("")::open)
        .hasMessageContainingAll("None was seen", "add port1_value");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "r RS.0; e E.0; d D[7:4]|''",
        "r a.0; e b.0; d P2[3:0]|rs=a,e=b.0,d4=P2.0,d5=p2_1,d6=P2[2],d7=P2.3",
        "r RS; e E; d D4-D7|''",
        "r RS; e E; d DB7_DB4[7:4]|''",
        "r RS; e E; d P2[7:4]|data=P2[4:7]",
        "r RS; x en; e LCD_EN; d D[7:4]|''",
        "r rs; e e; d data; >dut; x e; w data|''",
        "r rs; e e; d bus; >dut; x rs; w bus|data=bus",
        "w data; x e; >dut; r lcd_rs; e lcd_e; d lcd_d|''"
      })
  void linesAreFoundAsSimulatorsNameThem(String variables, String map) throws IOException {
    StringBuilder header = new StringBuilder("$timescale 1 us $end $scope module tb $end\n");
    for (String variable : variables.split("; ", 0)) {
      int width = variable.startsWith("d") ? 4 : variable.startsWith("w") ? 8 : 1;
      header.append(
          variable.startsWith(">")
              ? "$scope module dut $end\n"
              : "$var wire " + width + " " + variable + " $end\n");
    }
    Played played =
        play(midRun(folder, header + "$enddefinitions $end\n" + changes("Hi", 20)).map(map));
    assertThat(played.top()).isEqualTo("Hi");
    assertThat(played.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"#999", "0e", "b1 d", "$comment done $end"})
  void aWholeFileNeedsNoLastLineBreak(String tail) throws IOException {
    assertThat(play(midRun(folder, HEADER + changes("Hi", 20) + tail)).warnings()).isEmpty();
  }

  @Test
  void aPulseShowsBeforeAPipesWriterSaysMore() {
    String written = HEADER + "#0 1r 0e b100 d\n#1 1e\n#2 0e\n#3 b1 d\n#4 1e\n#5 0e\n";
    InputStream pipe = Captures.silentAfter(written);
    try (Replay replay = Replay.builder(pipe, "pipe").start(StartState.READY_4BIT).open()) {
      for (int moment = 0; moment <= 5; moment++) {
        replay.step();
      }
      assertThat(replay.emulator().snapshot().rows().get(0)).startsWith("A ");
      assertThatThrownBy(replay::nextTimeNs).hasMessage("would wait for ever");
    }
  }

  @Test
  @Timeout(10)
  void aSilentPipeCanBeGivenUp() throws IOException {
    try (PipedOutputStream writer = new PipedOutputStream()) {
      PipedInputStream pipe = new PipedInputStream(writer);
      writer.write((HEADER + "#7 1r\n").getBytes(UTF_8));
      try (Capture capture = CaptureFiles.open(pipe, Path.of("pipe"), OptionalDouble.empty())) {
        capture.endAfter(Duration.ofMillis(20));
        assertThat(capture.next()).extracting(Sample::nanos).isEqualTo(7000L);
        assertThat(capture.next()).isNull();
      }
    }
  }

  @Test
  void aSigrokSessionOnAPipeIsRefused() {
    InputStream zip = new ByteArrayInputStream(new byte[] {'P', 'K', 3, 4});
    assertThatThrownBy(Replay.builder(zip, "pipe")::open)
        .isInstanceOf(FileException.class)
        .hasMessageContaining("Save it as a file");
  }
}
