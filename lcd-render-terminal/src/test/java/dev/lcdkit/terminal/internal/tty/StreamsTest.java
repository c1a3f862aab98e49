package dev.lcdkit.terminal.internal.tty;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.googlecode.lanterna.input.KeyStroke;
import com.googlecode.lanterna.input.KeyType;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class StreamsTest {
  private final PrintStream realOut = System.out;
  private final InputStream realIn = System.in;
  private final ByteArrayOutputStream terminal = new ByteArrayOutputStream();

  @BeforeEach
  void replaceStreams() {
    System.setOut(new PrintStream(terminal, true, UTF_8));
    System.setIn(new ByteArrayInputStream(new byte[] {'z'}));
  }

  @AfterEach
  void restoreStreams() {
    System.setOut(realOut);
    System.setIn(realIn);
  }

  @Test
  void outputWaitsForTheReleaseAndThenPassesThrough() {
    HeldOutput output = HeldOutput.start(() -> {});
    PrintStream kept = System.out;
    kept.print("one\ntwo\n");
    assertThat(output.latestLine()).isEqualTo("two");
    assertThat(terminal.size()).isZero();

    output.release();
    kept.write('3');

    assertThat(terminal.toString(UTF_8)).isEqualTo("one\ntwo\n3");
    assertThat(System.out).isNotSameAs(kept);
  }

  @Test
  void aFloodOfOutputKeepsItsEndAndSaysSo() {
    HeldOutput output = HeldOutput.start(() -> {});
    System.out.print("x".repeat(3 << 20) + "end");
    output.release();

    assertThat(terminal.size()).isLessThan(1 << 20);
    assertThat(terminal.toString(UTF_8)).startsWith("(Earlier output was dropped").endsWith("xend");
  }

  @Test
  void keysGoToTheProgramOnlyOnceItReads() throws IOException {
    TypedInput input = new TypedInput(() -> {});
    assertThat(input.type(new KeyStroke('q', false, false))).isFalse();
    assertThat(input.read(new byte[0], 0, 0)).isZero();

    input.type(new KeyStroke('é', false, false));
    input.type(new KeyStroke(KeyType.ArrowUp));
    input.type(new KeyStroke('l', true, false));
    assertThat(input.available()).isEqualTo(3);
    input.release();

    assertThat(new String(input.readAllBytes(), UTF_8)).isEqualTo("é\fz");
  }

  @Test
  void aPipeIsNoTerminalWhicheverWayItIsAsked() {
    assertThat(Descriptors.isTerminal(Descriptors.OUTPUT)).isFalse();
    assertThat(Descriptors.shellSaysTerminal(Descriptors.OUTPUT)).isFalse();
  }

  @Test
  void theForegroundIsTheTerminalsProcessGroup() {
    assertThat(Descriptors.isInForeground("70 (a) b) S 1 66 60 34816 66 0")).isTrue();
    assertThat(Descriptors.isInForeground("70 (java) S 1 66 60 34816 60 0")).isFalse();
    assertThat(Descriptors.isInForeground("70 (java) S 1 66 60 0 -1 0")).isFalse();
  }
}
