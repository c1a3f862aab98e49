package dev.lcdkit.examples.cli.replay;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdkit.examples.cli.Main;
import dev.lcdkit.examples.cli.common.Streams;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReplayCommandTest {
  /** Two bytes with no start-up, the second sent while the chip is busy. */
  private static final String HASTY =
      """
      Time [us],a,b,D4,D5,D6,D7
      0,1,0,0,0,1,0
      1,1,1,0,0,1,0
      2,1,0,0,0,1,0
      3,1,1,1,0,0,0
      4,1,0,1,0,0,0
      5,1,1,0,0,1,0
      6,1,0,0,0,1,0
      7,1,1,0,1,0,0
      8,1,0,0,1,0,0
      """;

  @TempDir Path folder;
  private String trace;

  private record Run(int status, String out, String err) {}

  private static Run lcd(String... args) {
    return piped("", args);
  }

  private static Run piped(String input, String... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Main.run(
            new Streams(
                new ByteArrayInputStream(input.getBytes(UTF_8)),
                new PrintWriter(out),
                new PrintWriter(err)),
            args);
    return new Run(status, out.toString(), err.toString());
  }

  private Run replayHasty(String csv, String options) throws IOException {
    Path file = Files.writeString(folder.resolve("hasty.csv"), csv);
    return lcd(
        Stream.concat(
                Stream.of("replay", file.toString(), "--set", "backend=sim"),
                Stream.of(options.split(" ", 0)))
            .toArray(String[]::new));
  }

  @BeforeEach
  void record() {
    trace = folder.resolve("run.vcd").toString();
    lcd("print", "Hello", "--set", "backend=sim", "--set", "size=40x4", "--set", "trace=" + trace);
  }

  @Test
  void printsTheGlassAfterTheDecodedBytes() {
    Run run = lcd("replay", trace, "--list", "--strict");
    assertThat(run.status()).isZero();
    assertThat(run.out())
        .containsSubsequence(" ms  01  Clear", "[chip 1]", " ms  48  ", "[chip 0]", "Hello   ");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void jsonHasStandardOutputToItself() {
    Run run = lcd("replay", trace, "--list", "--json", "--set", "backend=terminal");
    assertThat(run.out()).startsWith("{\"rows\":[\"Hello ").hasLineCount(1);
    assertThat(run.err()).contains("Clear");
  }

  @Test
  void aHardwareConfigurationIsNeitherDrivenNorChecked() throws IOException {
    Path config =
        Files.writeString(
            folder.resolve("pi.properties"), "backend=gpio\nbus=pcf8574\nread=true\nsize=40x4\n");
    String before = Files.readString(Path.of(trace));
    Path png = folder.resolve("last.png");
    Path gif = folder.resolve("run.gif");

    Run run =
        lcd(
            "--config",
            config.toString(),
            "replay",
            trace,
            "--set",
            "trace=" + trace,
            "--png",
            png.toString(),
            "--gif",
            gif.toString());

    assertThat(run.status()).isZero();
    assertThat(run.out()).contains("Hello");
    assertThat(Path.of(trace)).hasContent(before);
    assertThat(png).isNotEmptyFile();
    assertThat(gif).isNotEmptyFile();
  }

  @Test
  void aViolationFailsOnlyAStrictReplay() throws IOException {
    String options = "--map rs=a --map e=b --start 4bit --sample-rate 1MHz";
    Run run = replayHasty(HASTY, options);
    assertThat(run.status()).isZero();
    assertThat(run.out()).containsSubsequence("A     ", "busy: ");
    assertThat(replayHasty(HASTY, options + " --strict").status()).isEqualTo(1);
  }

  @Test
  void anUnansweredPollOnStandardInputFailsAStrictReplayUnlessWaited() {
    String poll =
        """
        Time [ms],RS,RW,E,D4,D5,D6,D7
        0,0,1,0,1,1,1,1
        1,0,1,1,1,1,1,1
        2,0,1,0,1,1,1,1
        """;
    Run run = piped(poll, "replay", "-", "--json", "--strict");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("lcd: warning: Nothing answered 1 poll");
    assertThat(piped(poll, "replay", "-", "--json", "--strict", "--polls", "waited").status())
        .isZero();
    assertThat(piped("", "replay", "-", "--json").err()).contains("'standard input' is empty");
  }

  @Test
  void theI2cKeysAreCheckedOnlyForACaptureOfI2c() {
    String idle = "Time [s],SDA,SCL\n0,1,1\n";
    String[] wrong = {"--json", "--set", "bus=pcf8574", "--set", "i2c.wiring=mjkzd"};
    Run run =
        piped(
            idle, Stream.concat(Stream.of("replay", "-"), Stream.of(wrong)).toArray(String[]::new));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("mjkzd");
    assertThat(
            lcd(Stream.concat(Stream.of("replay", trace), Stream.of(wrong)).toArray(String[]::new))
                .status())
        .isZero();
  }

  @Test
  void aCutFileIsAWarningAndAMalformedOneAFailure() throws IOException {
    Run cut = replayHasty(HASTY + "9,1", "--map rs=a,e=b --start ready");
    assertThat(cut.status()).isZero();
    assertThat(cut.err()).contains("lcd: warning: ", "truncated", "--start 4bit");

    Run malformed = replayHasty(HASTY + "9,1\n", "--map rs=a,e=b --start power-on --json");
    assertThat(malformed.status()).isEqualTo(1);
    assertThat(malformed.out()).isEmpty();
    assertThat(malformed.err()).contains("line 11");
  }

  @ParameterizedTest
  @CsvSource({
    "--strict, Its channels are",
    "--start soon, is no state",
    "--sample-rate fast, is no sample rate",
    "--set backend=termnal, 'Use sim, terminal or window'",
    "--polls never, Use recorded or waited",
    "--paused, needs the live view"
  })
  void aWrongCallExitsWithTwo(String options, String problem) throws IOException {
    Run run = replayHasty(HASTY, options);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(problem);
  }
}
