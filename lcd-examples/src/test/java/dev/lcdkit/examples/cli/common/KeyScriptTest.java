package dev.lcdkit.examples.cli.common;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.error.LcdException;
import dev.lcdkit.keys.KeyEvent;
import dev.lcdkit.sim.junit.LcdTest;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

class KeyScriptTest {
  private static KeyScript script(String keys, LcdConfig config) {
    return CommandLine.populateCommand(new KeysOption(), "--keys", keys)
        .script(config)
        .orElseThrow();
  }

  @LcdTest
  void pressesHoldsTurnsAndWaits(CharacterDisplay lcd) throws InterruptedException {
    List<String> heard = new ArrayList<>();
    lcd.keys()
        .listen(
            event -> {
              if (event.type() != KeyEvent.Type.RELEASE && event.type() != KeyEvent.Type.REPEAT) {
                heard.add(event.key() + " " + event.type());
              }
            });
    KeyScript script = script("Down*2, select:0.9s,ccw wait:10s,clockwise,", lcd.config());
    script.start(lcd, () -> {});
    lcd.clock().sleep(Duration.ofSeconds(12));
    assertThat(heard)
        .containsExactly(
            "DOWN PRESS",
            "DOWN PRESS",
            "SELECT PRESS",
            "SELECT LONG_PRESS",
            "COUNTERCLOCKWISE STEP");
    assertThat(script.isOver()).isFalse();
    lcd.clock().sleep(Duration.ofSeconds(2));
    assertThat(heard).endsWith("CLOCKWISE STEP");
    assertThat(script.isOver()).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          selct | size=16x2 | --keys 'selct': there is no such key. Did you mean
          up:5 | size=16x2 | --keys 'up:5': write a key, as in
          wait | size=16x2 | say how long
          wait:9999s | size=16x2 | an hour or less
          cw:1s | size=16x2 | a turn cannot be held
          back | bus=mcp23017 | not wired. The configuration has: up, down, left, right, select.
          up | backend=gpio | --keys presses an emulator's keys
          """)
  void refusesWhatCannotBePlayed(String keys, String setting, String message) {
    String[] parts = setting.split("=", 2);
    LcdConfig config = LcdConfig.builder().set(parts[0], parts[1]).build();
    assertThatThrownBy(() -> script(keys, config))
        .isInstanceOf(LcdException.class)
        .hasMessageContaining(message);
  }
}
