package dev.lcdkit.examples.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChooseCommandTest {
  @Test
  void theChosenItemIsPrintedAloneAndExactly() {
    assertThat(
            Run.of("choose", "a", "b", " がé  long beyond the glass", "--keys", "down,down,select"))
        .isEqualTo(new Run(0, " がé  long beyond the glass" + System.lineSeparator(), ""));
  }

  @ParameterizedTest
  @CsvSource({"UTF-8, false", "UTF-8, true", "UTF-16LE, true", "UTF-16BE, true"})
  void pipedLinesAreItemsWithTheirSpacesAndWithoutTheBlankOnes(Charset encoding, boolean marked) {
    byte[] input = ((marked ? "\uFEFF" : "") + "żółw\r\n\r\n b c \nd").getBytes(encoding);
    assertThat(choosePiped(input, "select").out()).isEqualTo("żółw" + System.lineSeparator());
    assertThat(choosePiped(input, "down,select").out()).isEqualTo(" b c " + System.lineSeparator());
    assertThat(choosePiped(input, "down*5,select").out()).isEqualTo("d" + System.lineSeparator());
  }

  @Test
  void pipedInputThatIsNoListIsRefused() {
    assertThat(choosePiped(new byte[] {'\n'}, "select").err()).contains("nothing to choose from");
    assertThat(choosePiped(new byte[] {'a', '\n', 'b', (byte) 0xE9}, "select").err())
        .contains("line 2", "not UTF-8");
    assertThat(choosePiped(new byte[] {'a', 0x1B}, "select").err()).contains("'a<U+001B>'");
    assertThat(choosePiped(new byte[2 << 20], "select").err()).contains("larger than 1 MiB");
  }

  private static Run choosePiped(byte[] input, String keys) {
    return Run.piping(new ByteArrayInputStream(input), "choose", "-", "--keys", keys);
  }

  @Test
  void backingOutPrintsNothingWithStatusOne() {
    assertThat(Run.of("choose", "a", "b", "--keys", "down,back")).isEqualTo(new Run(1, "", ""));
  }

  @Test
  void anEncoderBacksOutByTheLastRow() {
    assertThat(
            Run.of(
                "choose",
                "a",
                "--set",
                "keys.encoder=5,6",
                "--set",
                "keys.select=13",
                "--keys",
                "cw,select"))
        .isEqualTo(new Run(1, "", ""));
  }

  @Test
  void theListWaitsForEverAndJsonHasTheChoice() {
    Run run =
        Run.of(
            "choose",
            "--title",
            "Colour?",
            "red",
            "blue",
            "--json",
            "--keys",
            "down,wait:60s,select");
    assertThat(run.rows()).containsExactly("    Colour?", ">blue          ↑");
    assertThat(run.field("chosen")).containsExactly("blue");
  }

  @Test
  void itNeverWaitsForAKeyThatCannotCome() {
    Run unscripted = Run.of("choose", "a");
    assertThat(unscripted.status()).isEqualTo(2);
    assertThat(unscripted.err()).contains("--keys down,select");

    Run unfinished = Run.of("choose", "a", "--keys", "down");
    assertThat(unfinished.status()).isEqualTo(1);
    assertThat(unfinished.out()).isEmpty();
    assertThat(unfinished.err()).contains("--keys ended before a choice");

    Run oneKey = Run.of("choose", "a", "--set", "keys.down=5", "--keys", "down");
    assertThat(oneKey.status()).isEqualTo(2);
    assertThat(oneKey.err()).contains("keys.select");
  }

  @Test
  void anItemThatWouldActOnTheTerminalIsRefused() {
    Run run = Run.of("choose", "a\u001b[2J", "--keys", "select");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("'a<U+001B>[2J'");
  }
}
