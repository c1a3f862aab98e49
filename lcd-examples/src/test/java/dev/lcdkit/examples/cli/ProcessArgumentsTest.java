package dev.lcdkit.examples.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ProcessArgumentsTest {
  private static final String[] DECODED = {"print", "21\uFFFD\uFFFDC", ""};

  @Test
  void accentsComeBackFromTheRawCommandLine() {
    assertThat(
            ProcessArguments.restore(
                DECODED, "java\0-jar\0lcd.jar\0print\00021°C\0\0".getBytes(UTF_8)))
        .containsExactly("print", "21°C", "");
  }

  @Test
  void argumentsFromElsewhereAreLeftAlone() {
    assertThat(ProcessArguments.restore(DECODED, "java\0@options\0".getBytes(UTF_8)))
        .isSameAs(DECODED);
    assertThat(ProcessArguments.withAccents(DECODED)).isSameAs(DECODED);
  }
}
