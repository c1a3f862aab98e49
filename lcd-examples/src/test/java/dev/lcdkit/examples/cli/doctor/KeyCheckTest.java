package dev.lcdkit.examples.cli.doctor;

import static dev.lcdkit.sim.junit.ScreenAssert.assertScreen;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.examples.cli.Main;
import dev.lcdkit.examples.cli.common.Streams;
import dev.lcdkit.gpio.wired.WiredConfigs;
import dev.lcdkit.keys.Key;
import dev.lcdkit.sim.Contacts;
import dev.lcdkit.sim.junit.LcdTest;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;

class KeyCheckTest {
  private final StringWriter out = new StringWriter();
  private final Streams streams =
      new Streams(InputStream.nullInputStream(), new PrintWriter(out), new PrintWriter(out));

  private List<String> report() {
    return out.toString().lines().map(line -> line.strip().replaceAll(" +", " ")).toList();
  }

  @Test
  void drawsTheWiringAndListensIfAsked() {
    String[] arguments =
        ("doctor --screen keys --pause 0 --set backend=sim --set bus=mcp23017"
                + " --set keys.back=26 --set keys.encoder=5,6 --set keys.active=high")
            .split(" ", 0);
    assertThat(Main.run(streams, arguments)).isZero();
    assertThat(report())
        .contains(
            "back --- GPIO26 37 3.3 V, header pin 1",
            "encoder A (CLK) --- GPIO5 29 3.3 V, header pin 1",
            "select --- GPA0 ground, on the plate",
            "Keys: nobody can press one on sim. Set backend to gpio, terminal or window.",
            "Not seen: up, down, left, right, select, back, clockwise, counterclockwise.");
  }

  @Test
  @DisabledIfSystemProperty(named = "java.awt.headless", matches = "false")
  void onlyTheKeysScreenOpensALiveView() {
    assertThat(Main.run(streams, "doctor --pause 0 --set backend=window".split(" ", 0))).isZero();
    assertThat(report()).contains("Test screens, on backend sim");

    assertThat(Main.run(streams, "doctor --screen keys --set backend=window".split(" ", 0)))
        .isOne();
    assertThat(report()).contains("Test screens, on backend window");
    assertThat(out.toString()).contains("PROBLEM: The window backend cannot open a window");
  }

  @Test
  void theReportWaitsWhileAViewHasTheTerminal() throws Exception {
    Printout page = Printout.whole(streams);
    page.holdDuring(
        () -> {
          page.paragraph("up: press");
          assertThat(report()).isEmpty();
        });
    page.paragraph("after");
    assertThat(report()).containsExactly("up: press", "after");
  }

  @Test
  void listensUnaskedOnlyWhereKeysAreWiredAndSomeoneCanPressThem() {
    LcdConfig wired = WiredConfigs.of("backend=gpio keys.up=5");
    assertThat(TestScreen.chosen(null, wired)).endsWith(TestScreen.KEYS);
    assertThat(TestScreen.chosen(null, wired.toBuilder().backend("sim").build()))
        .containsExactly(TestScreen.SIZE, TestScreen.ROM);
    assertThat(TestScreen.chosen(null, WiredConfigs.of("backend=gpio")))
        .containsExactly(TestScreen.SIZE, TestScreen.ROM);
  }

  @LcdTest({"keys.up=16", "keys.down=20", "keys.select=13", "keys.encoder=5,6"})
  void showsEachKeyAndNamesTheStuckAndTheSilent(CharacterDisplay lcd, Contacts contacts)
      throws InterruptedException {
    contacts.tap(Key.UP);
    contacts.tap(Key.COUNTERCLOCKWISE);
    contacts.down(Key.SELECT);
    KeyCheck.watch(lcd, Printout.whole(streams), Duration.ofSeconds(1));
    assertThat(report())
        .startsWith(
            "up: press",
            "up: release",
            "counterclockwise: step, at -1",
            "select: press",
            "select: long press")
        .endsWith("Not seen: down, clockwise.");
    assertThat(out.toString()).contains("Still down: select.", "keys.active");
    assertScreen(lcd).hasRows("select", "long press");
  }
}
