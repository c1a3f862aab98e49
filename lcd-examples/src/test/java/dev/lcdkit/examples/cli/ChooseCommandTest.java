package dev.lcdkit.examples.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ChooseCommandTest {
  @Test
  void theChosenItemIsPrintedAloneAndExactly() {
    assertThat(
            Run.of("choose", "a", "b", " がé  long beyond the glass", "--keys", "down,down,select"))
        .isEqualTo(new Run(0, " がé  long beyond the glass" + System.lineSeparator(), ""));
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
