package dev.lcdkit.examples.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrintCommandTest {
  private static Run pipe(byte[] input, String... more) {
    return Run.piping(
        new ByteArrayInputStream(input),
        Stream.concat(Stream.of("print", "-", "--json"), Arrays.stream(more))
            .toArray(String[]::new));
  }

  @Test
  void printsTheGlassInAFrame() {
    assertThat(Run.of("print", "--set", "size=8x2", "21.5°C", "clipped row"))
        .isEqualTo(new Run(0, "┌────────┐\n│21.5°C  │\n│clipped │\n└────────┘\n", ""));
  }

  @Test
  void textFontShowsChineseAndSetsTheRows(@TempDir Path folder) throws IOException {
    String font =
        "text.font=" + Files.writeString(folder.resolve("a.hex"), "6DB2:" + "F00F".repeat(16));
    assertThat(Run.of("print", "液", "--set", "size=128x64").err()).contains("Set text.font");
    Run run = Run.of("print", "液", "--json", "--set", "size=128x64", "--set", font);
    assertThat(run.err()).isEmpty();
    assertThat(run.field("dots").get(15)).isEqualTo("####........####" + ".".repeat(112));
    assertThat(Run.of("print", "--row", "4", "液", "--set", "size=128x64", "--set", font).err())
        .contains("with text.font=", "has rows 0 to 3");
  }

  @Test
  void jsonHasEveryFieldOfTheContract() {
    Run run = Run.of("--set", "size=8x1", "print", "\"\\\u001B", "--json");
    assertThat(run.out().lines()).hasSize(1);
    assertThat(run.field("rows")).containsExactly("\"\\      ");
    assertThat(run.field("codes")).containsExactly("34", "0", "32", "32", "32", "32", "32", "32");
    assertThat(run.field("cgram")).hasSize(64).startsWith("0", "16", "8");
    assertThat(
            Stream.of("address", "cursor", "blink", "displayOn")
                .flatMap(name -> run.field(name).stream()))
        .containsExactly("2", "false", "false", "true");
    assertThat(run.field("dots")).hasSize(8).allMatch(row -> row.matches("[#.]{40}"));
    assertThat(run.out()).contains("\"violations\":[]");
  }

  @Test
  void violationsAreListed() {
    assertThat(Run.of("print", "abc", "--set", "sim.oscillator=100").out())
        .contains("busy: At ", "too early");
    assertThat(Run.of("print", "abc", "--set", "sim.oscillator=100", "--json").field("violations"))
        .startsWith("busy");
  }

  @Test
  void rowsThatLookLikeOptionsAreText() {
    assertThat(Run.of("print", "--json", "-5°C", "@home").rows()).containsExactly("-5°C", "@home");
    assertThat(Run.of("print", "--json", "-warm-", "--", "--set").rows())
        .containsExactly("-warm-", "--set");
  }

  @Test
  void optionsAfterTheNameOutrankThoseBefore(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("a"), "size=20x4\nrom=a02");
    Run run =
        Run.of(
            "--config",
            file.toString(),
            "--set",
            "size=8x2",
            "print",
            "°",
            "--set",
            "size=8x1",
            "--json");
    assertThat(run.field("codes")).hasSize(8).startsWith("176");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      print a b c | 3 rows were given
      print a --jsno | Unknown option '--jsno'
      print a --set size | Write --set KEY=VALUE
      print a --set sze=8x1 | Unknown key 'sze' (--set). Did you mean 'size'?
      print a --config missing.properties | There is no file
      print a --png missing/a.png | cannot be written
      print a --json --set backend=gpio | backend=sim
      print | Missing required parameter
      prnt a | lcd print
      demo nope | There is no demo 'nope'
      demo --frames 0 | Give 1 or more
      demo plot --set size=16x2 | size=128x64
      image a.png --set size=16x2 | size=128x64
      --verbose | Usage: lcd
      """)
  void aWrongCallExitsWith2AndNoStackTrace(String line, String message) {
    Run run = Run.of(line.split(" ", 0));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(message).doesNotContain("\tat ");
  }

  @Test
  void aStackTraceComesOnRequestAndAnEscapeNever() {
    assertThat(Run.of("print", "a", "--verbose", "--set", "size=1").err())
        .contains("\tat dev.lcdkit");
    assertThat(Run.of("demo", "\u001B[2J").err()).contains("<U+001B>[2J").doesNotContain("\u001B");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "UTF-16BE, false"
  })
  void pipedTextReadsTheSameFromAnyTool(String encoding, boolean marked) {
    String text =
        (marked ? "\uFEFF" : "")
            + "\u001B[1;31mZażółć\u001B(B\u001B[m\t21°C\r\n\u001B]0;title\u0007Tiếng Việt €\\\r\n";
    assertThat(pipe(text.getBytes(Charset.forName(encoding))).rows())
        .containsExactly("Zażółć  21°C", "Tiếng Việt €\\");
  }

  @Test
  void otherEncodingsGetAWarning() {
    Run run = pipe("café au lait".getBytes(StandardCharsets.ISO_8859_1));
    assertThat(run.rows()).containsExactly("caf? au lait", "");
    assertThat(run.err()).contains("not UTF-8");
  }

  @Test
  void aFrameIsSentAsItsDifferenceAndABlankIsNeverShown(@TempDir Path folder) throws IOException {
    Path one = folder.resolve("one.vcd");
    Path three = folder.resolve("three.vcd");
    pipe("12:00:00\nrow".getBytes(UTF_8), "--set", "trace=" + one);
    assertThat(
            pipe(
                    "12:00:00\nrow\f\f12:00:00\nrow\f12:00:01\nrow\f\n".getBytes(UTF_8),
                    "--set",
                    "trace=" + three)
                .rows())
        .containsExactly("12:00:01", "row");
    assertThat(pulses(three) - pulses(one)).as("an address and a character").isEqualTo(4);
  }

  private static long pulses(Path trace) throws IOException {
    return Files.readString(trace).lines().filter("1c"::equals).count();
  }

  @Test
  void textArrivingByteByByteStaysWhole() {
    List<InputStream> bytes = new ArrayList<>();
    for (byte next : "old\fZaż\u001B[0mó\r\n😀!".getBytes(UTF_8)) {
      bytes.add(new ByteArrayInputStream(new byte[] {next}));
    }
    assertThat(
            Run.piping(
                    new SequenceInputStream(Collections.enumeration(bytes)), "print", "-", "--json")
                .rows())
        .containsExactly("Zażó", "?!");
  }

  @Test
  void aLongLineKeepsAccentsWithTheirLetters() {
    assertThat(
            pipe(("x" + "e\u0301".repeat(16 * 2000 - 1) + "a" + "\u0301".repeat(100_000) + "z")
                    .getBytes(UTF_8))
                .rows())
        .containsExactly("é".repeat(16), "az");
  }

  @Test
  void aNamedDisplayCanBeChosenAndDegradingIsMentioned() {
    Run run = Run.of("print", "漢", "--json", "--set", "display.door.size=8x1", "--display", "door");
    assertThat(run.rows()).containsExactly("?");
    assertThat(run.err()).contains("漢 as ?");
  }

  @Test
  void jsonHasTheContrastOnlyWhereTheControllerHas() {
    assertThat(Run.of("print", "a", "--json", "--set=module=aqm0802", "--set=contrast=40").out())
        .contains("\"contrast\":40");
    assertThat(Run.of("print", "a", "--json", "--set=module=grove").out())
        .doesNotContain("contrast");
  }

  @Test
  void jsonHasTheBacklightAsAskedForAndAsShown() {
    assertThat(
            Run.of(
                    "print",
                    "a",
                    "--json",
                    "--set=module=grove-rgb-v5",
                    "--set=backlight.color=#FF8010",
                    "--set=backlight.brightness=50")
                .out())
        .contains("\"backlightColor\":\"#ff8010\",\"backlightShown\":\"#804008\"");
  }
}
