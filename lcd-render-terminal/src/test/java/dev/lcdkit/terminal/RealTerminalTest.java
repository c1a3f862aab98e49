package dev.lcdkit.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/**
 * Runs {@link Program} on a pseudo-terminal that util-linux's {@code script} makes, under LANG=C.
 */
@EnabledOnOs(OS.LINUX)
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class RealTerminalTest {
  private static final String SCRIPT = "/usr/bin/script";
  private static final String SECOND_SCREEN = "\033[?1049h";
  private static final String FIRST_SCREEN = "\033[?1049l";
  private static final String JAVA = "\"$JAVA\" -XX:TieredStopAtLevel=1 " + Program.class.getName();

  private final StringBuilder seen = new StringBuilder();
  private Process session;
  private Reader screen;

  private void start(String command) throws IOException {
    assumeTrue(Files.isExecutable(Path.of(SCRIPT)));
    String checked =
        "stty rows 24 cols 80; modes=$(stty -g); "
            + command
            + "; echo status $?; [ $modes = $(stty -g) ] && echo modes restored";
    ProcessBuilder builder = new ProcessBuilder(SCRIPT, "-qc", checked, "/dev/null");
    Map<String, String> environment = builder.environment();
    environment.putAll(Map.of("LC_ALL", "C", "TERM", "xterm", "SHELL", "/bin/sh"));
    environment.put("JAVA", Path.of(System.getProperty("java.home"), "bin", "java").toString());
    environment.put("CLASSPATH", System.getProperty("java.class.path"));
    session = builder.start();
    screen = new InputStreamReader(session.getInputStream(), UTF_8);
  }

  @AfterEach
  void stop() {
    if (session != null) {
      session.descendants().forEach(ProcessHandle::destroyForcibly);
      session.destroyForcibly();
    }
  }

  private void await(String word) throws IOException {
    int from = seen.length();
    while (seen.indexOf(word, Math.max(from, seen.length() - word.length())) < 0) {
      int next = screen.read();
      assertThat(next).as("%s, waiting for %s", seen, word).isNotNegative();
      seen.append((char) next);
    }
  }

  private void type(String keys) throws IOException {
    session.getOutputStream().write(keys.getBytes(UTF_8));
    session.getOutputStream().flush();
  }

  private ProcessHandle jvm() {
    return session
        .descendants()
        .filter(each -> each.info().command().orElse("").endsWith("java"))
        .findFirst()
        .orElseThrow();
  }

  private String remains() throws IOException {
    String remains = restoredScreen();
    assertThat(remains).contains("hook ran");
    return remains;
  }

  /** Returns what is left on the first screen, having checked that the terminal was restored. */
  private String restoredScreen() throws IOException {
    await("modes restored");
    assertThat(seen).containsOnlyOnce(SECOND_SCREEN).containsOnlyOnce(FIRST_SCREEN);
    assertThat(seen).doesNotContain("\0");
    String remains = seen.substring(seen.indexOf(FIRST_SCREEN));
    assertThat(remains).contains("\033[?25h", "│21.5°C          │");
    return remains;
  }

  @Test
  void qEndsAProgramWhoseInputIsAPipe() throws IOException {
    start("echo piped | " + JAVA + " wait");
    await("waiting");
    type("q");

    assertThat(remains()).contains("│piped           │", "status 0");
  }

  @Test
  void aResizeIsFollowedAndSigtermRestores() throws IOException {
    start("echo piped | " + JAVA + " wait");
    await("waiting");
    String terminal = "/proc/" + jvm().pid() + "/fd/1";
    new ProcessBuilder("stty", "-F", terminal, "cols", "160").start().onExit().join();
    await("█");
    jvm().destroy();

    assertThat(remains()).contains("status 143");
  }

  @Test
  void anUncaughtExceptionStaysReadable() throws IOException {
    start(JAVA + " throw");

    assertThat(remains())
        .containsSubsequence("21.5°C", "Exception in thread \"main\"", "sensor gone", "status 1");
  }

  @Test
  void aBackgroundJobThatNeverClosesLeavesItsScreenAndItsOutput() throws IOException {
    start("set -m; " + JAVA + " return & wait $!");

    assertThat(remains()).containsSubsequence("21.5°C", "printed meanwhile", "status 0");
  }

  @Test
  void aHostThatDestroysTheProgramsThreadGroupGetsTheTerminalBack() throws IOException {
    start(JAVA + " hosted");

    // No hook is sure to run: the JVM gives up at the one that its logging left in that group.
    assertThat(restoredScreen()).containsSubsequence("21.5°C", "host goes on", "status 0");
  }

  @Test
  void aScriptsPromptTakesALongPressAndLeavesOnlyItsAnswer() throws IOException {
    start("answer=$(" + JAVA + " prompt); echo \"got $answer.\"");
    await("arrows");
    type("\033[H");
    await("modes restored");

    assertThat(seen.substring(seen.indexOf(FIRST_SCREEN)))
        .contains("got held.")
        .doesNotContain("HD44780", "│");
  }

  @Test
  void anExitFromAListenerOnTheBusStillRestores() throws IOException {
    start(JAVA + " exitOnTheBus");
    await("ctrl-d");
    type("\n");

    assertThat(remains()).contains("status 3");
  }

  @Test
  void aProgramThatReadsTheKeyboardGetsEditedLines() throws IOException {
    start(JAVA + " echo");
    await("ctrl-d");
    type("quix\177t\n\004");

    assertThat(remains()).contains("│quit            │", "status 0");
  }
}
