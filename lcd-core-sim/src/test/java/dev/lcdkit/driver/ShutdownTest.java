package dev.lcdkit.driver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShutdownTest {
  private static final String DARK = " ".repeat(16) + "|" + " ".repeat(16) + "|dark";

  private static List<String> outputOf(Process process, int status) throws Exception {
    try {
      assertThat(process.waitFor(20, TimeUnit.SECONDS)).as("it ended").isTrue();
      List<String> lines = process.inputReader().lines().toList();
      assertThat(process.exitValue()).as("%s", lines).isEqualTo(status);
      return lines;
    } finally {
      process.destroyForcibly();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"immediate", "background"})
  void sigtermDarkensABusyProgramWithoutAStackTrace(String updates) throws Exception {
    Process process = ChildProgram.start("signal", "off", updates);
    assertThat(process.inputReader().readLine()).isEqualTo("ready");
    process.toHandle().destroy();
    assertThat(outputOf(process, 143)).containsExactly(DARK);
  }

  @Test
  void aProgramThatWaitsForAKeyEndsWithoutAStackTrace() throws Exception {
    Process process = ChildProgram.start("wait-for-key", "off", "background");
    assertThat(process.inputReader().readLine()).isEqualTo("ready");
    process.toHandle().destroy();
    assertThat(outputOf(process, 143)).containsExactly(DARK);
  }

  @Test
  void exitWithinAWidgetDoesNotHangAHookThatCloses() throws Exception {
    assertThat(outputOf(ChildProgram.start("exit-in-widget", "off", "immediate"), 3))
        .containsExactly(DARK);
  }

  @Test
  void exitWithinAPainterDropsItsUpdateAndLetsAHookWrite() throws Exception {
    assertThat(outputOf(ChildProgram.start("exit-in-painter", "keep", "immediate"), 3))
        .containsExactly("running         |bye             |lit");
  }

  @Test
  void aKeptScreenGetsWhatAHookWritesInTheBackground() throws Exception {
    assertThat(outputOf(ChildProgram.start("return", "keep", "background"), 0))
        .containsExactly("running         |bye             |lit");
  }
}
