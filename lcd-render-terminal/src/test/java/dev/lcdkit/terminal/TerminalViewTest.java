package dev.lcdkit.terminal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.googlecode.lanterna.input.KeyStroke;
import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.error.UsageException;
import dev.lcdkit.screen.CursorStyle;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.sim.junit.LcdTest;
import java.time.Duration;
import org.junit.jupiter.api.Timeout;

@Timeout(30)
class TerminalViewTest {
  private final Watched terminal = new Watched(80, 24);

  @LcdTest
  void aKeyRunsItsActionAndIsListed(Emulator emulator) {
    try (TerminalView view = TerminalView.open(emulator, terminal)) {
      view.onKey(' ', "pause", () -> view.setStatus("Paused at 3 s"));
      terminal.press(' ');

      assertThat(terminal.await("Paused at 3 s")).contains("space pause");
    }
    assertThat(terminal.text()).contains("Paused at 3 s");
  }

  @LcdTest
  void anActionMayCloseTheView(Emulator emulator) {
    try (TerminalView view = TerminalView.open(emulator, terminal)) {
      view.onKey('x', "close", view::close);
      terminal.await("x close");
      terminal.press('x');

      assertThat(terminal.await("│    ")).doesNotContain("x close");
    }
  }

  @LcdTest
  void theViewsOwnKeysCannotBeTaken(Emulator emulator) {
    try (TerminalView view = TerminalView.open(emulator, terminal)) {
      assertThatThrownBy(() -> view.onKey('q', "query", () -> {}))
          .isInstanceOf(UsageException.class)
          .hasMessageContaining("'q'");
      assertThatThrownBy(() -> view.onKey('\033', "back", () -> {}))
          .hasMessageContaining("The key ESCAPE");
    }
  }

  @LcdTest
  void theCursorBlinksOnTheEmulatorsClock(CharacterDisplay lcd, Emulator emulator) {
    lcd.setCursorStyle(CursorStyle.BLINK);
    try (TerminalView view = TerminalView.open(emulator, terminal)) {
      terminal.await("⣿⣿⡇");

      emulator.advance(Duration.ofMillis(380));

      assertThat(terminal.await(screen -> !screen.contains("⣿"))).contains("HD44780");
    }
  }

  @LcdTest
  void controlLRepairsWhatAnotherWriterSpoiled(Emulator emulator) {
    try (TerminalView view = TerminalView.open(emulator, terminal)) {
      terminal.await("quit");
      terminal.setCursorPosition(0, 0);
      terminal.putString("stray");
      terminal.flush();

      terminal.addInput(new KeyStroke('l', true, false));

      assertThat(terminal.await(screen -> !screen.contains("stray"))).contains("quit");
    }
  }
}
