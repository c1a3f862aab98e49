package dev.lcdkit.terminal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.googlecode.lanterna.TerminalSize;
import com.googlecode.lanterna.input.KeyStroke;
import com.googlecode.lanterna.input.KeyType;
import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.Lcd;
import dev.lcdkit.config.BusType;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.Size;
import dev.lcdkit.error.DeviceException;
import dev.lcdkit.keys.Key;
import dev.lcdkit.keys.KeyEvent;
import dev.lcdkit.sim.Emulator;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Timeout(30)
class TerminalBackendTest {
  private static final String BRAILLE_L = "⡇  ";
  private static final String HALF_BLOCK_L_FOOT = "▀▀▀▀▀";

  private final Watched terminal = new Watched(80, 24);

  private CharacterDisplay open(LcdConfig.Builder config) {
    return Lcd.open(config.build(), TerminalBackend.on(terminal));
  }

  @ParameterizedTest
  @EnumSource(names = {"FOUR_BIT", "EIGHT_BIT", "PCF8574"})
  void everyBusReachesTheEmulatorBothWays(BusType bus) {
    try (CharacterDisplay lcd = open(LcdConfig.builder().bus(bus).readAllowed(true))) {
      lcd.setLine(0, "Hello");
      lcd.recover();
      terminal.press('t');

      terminal.await("Hello");
      assertThat(lcd.config().backend()).contains("terminal");
      assertThat(Emulator.of(lcd).snapshot().violations()).isEmpty();
    }
  }

  @Test
  void followsAResize() {
    try (CharacterDisplay lcd = open(LcdConfig.builder())) {
      lcd.setLine(0, "LLL");
      terminal.await(BRAILLE_L);

      terminal.setTerminalSize(new TerminalSize(160, 50));
      terminal.await(HALF_BLOCK_L_FOOT);

      terminal.setTerminalSize(new TerminalSize(20, 5));
      assertThat(terminal.await("LLL")).contains("q quit");
    }
  }

  @Test
  void theInspectorOpensStepsThroughTheChipsAndCloses() {
    try (CharacterDisplay lcd = open(LcdConfig.builder().size(Size.CHAR_40X4))) {
      lcd.setLine(2, "ABCD");
      terminal.press('i');
      assertThat(terminal.await("tab chip 1/2")).doesNotContain("41424344");

      terminal.addInput(new KeyStroke(KeyType.Tab));
      assertThat(terminal.await("tab chip 2/2")).contains("41424344");

      terminal.press('i');
      terminal.await(screen -> !screen.contains("DDRAM"));
    }
  }

  @Test
  void theLastScreenStaysWithTheCursorBack() {
    try (CharacterDisplay lcd = open(LcdConfig.builder())) {
      lcd.setLine(1, "Goodbye");
    }

    assertThat(terminal.text()).contains("│Goodbye         │", "HD44780").doesNotContain("quit");
    assertThat(terminal.isCursorVisible()).isTrue();
  }

  @Test
  void twoDisplaysAreStackedUntilOneCloses() {
    try (CharacterDisplay upper = open(LcdConfig.builder())) {
      try (CharacterDisplay lower = open(LcdConfig.builder().size(Size.CHAR_20X4))) {
        upper.setLine(0, "Upper");
        lower.setLine(0, "Lower");
        terminal.press('t');
        assertThat(terminal.await("Lower")).containsSubsequence("Upper", "Lower");
      }
      assertThat(terminal.await(screen -> !screen.contains("Lower"))).contains("Upper", "quit");
    }

    assertThat(terminal.text()).containsSubsequence("Upper", "Lower").doesNotContain("quit");
  }

  @Test
  void aTerminalThatIsStuckDoesNotHoldUpTheBus() {
    try (CharacterDisplay lcd = open(LcdConfig.builder())) {
      terminal.press('t');
      synchronized (terminal) {
        for (int count = 0; count <= 200; count++) {
          lcd.setLine(0, "Count " + count);
        }
        assertThat(Emulator.of(lcd).snapshot().rows()).startsWith("Count 200       ");
      }
      terminal.await("Count 200");
    }
  }

  @Test
  void theArrowsEnterAndEscapeAreTheDisplaysKeysWithNoneConfigured() throws InterruptedException {
    try (CharacterDisplay lcd = open(LcdConfig.builder())) {
      assertThat(terminal.await("q quit")).doesNotContain("arrows");
      BlockingQueue<Key> strokes = new LinkedBlockingQueue<>();
      lcd.keys()
          .listen(
              event ->
                  strokes.addAll(
                      event.type() == KeyEvent.Type.PRESS || event.type() == KeyEvent.Type.STEP
                          ? List.of(event.key())
                          : List.of()));
      terminal.await("arrows enter esc");

      Stream.of("ArrowUp ArrowDown ArrowLeft ArrowRight Enter Escape PageDown PageUp".split(" "))
          .forEach(name -> terminal.addInput(new KeyStroke(KeyType.valueOf(name))));

      for (Key key : Key.values()) {
        assertThat(strokes.take()).isEqualTo(key);
      }
    }
  }

  @Test
  void withoutADesktopTheWindowSaysWhyAndWhatToUse() {
    assertThatThrownBy(() -> Lcd.open(LcdConfig.builder().backend("window").build()))
        .isInstanceOf(DeviceException.class)
        .hasMessageContainingAll("java.awt.headless is true", "backend=sim");
  }

  @Test
  void withoutATerminalTheServiceSaysToUseSim() {
    assertThat(new TerminalBackend().isAvailable()).isFalse();
    assertThat(TerminalBackend.on(terminal).isAvailable()).isTrue();
    assertThatThrownBy(() -> Lcd.open(LcdConfig.builder().backend("terminal").build()))
        .isInstanceOf(DeviceException.class)
        .hasMessageContainingAll("standard output is not a Unix terminal", "backend=sim");
  }
}
