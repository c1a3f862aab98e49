package dev.lcdkit.keys;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.Lcd;
import dev.lcdkit.config.KeyLine;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.error.ConfigException;
import dev.lcdkit.error.UsageException;
import dev.lcdkit.spi.Backend;
import dev.lcdkit.spi.PinPort;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** From levels to events, on a backend that is no emulator. */
class PollingTest {
  private static final long MS = 1_000_000;

  private final RawInputs board = new RawInputs();

  @Test
  void pinsAreClaimedAtOpenButPolledOnlyFromFirstUseUntilClose() throws InterruptedException {
    CharacterDisplay lcd = board.open("keys.up=5");
    lcd.print("Only printing");
    board.pass(1000 * MS);
    assertThat(board.portsOpen).isEqualTo(2);
    assertThat(board.readings).isZero();
    lcd.keys();
    lcd.keys();
    board.pass(1000 * MS);
    lcd.close();
    board.pass(1000 * MS);
    assertThat(board.readings).isEqualTo(101);
    assertThat(board.portsOpen).isZero();
  }

  @Test
  void aClosedDisplayNeverStartsPolling() {
    CharacterDisplay lcd = board.open("keys.up=5");
    lcd.close();
    assertThatThrownBy(() -> lcd.keys().next()).isInstanceOf(UsageException.class);
    assertThat(board.readings).isZero();
  }

  @Test
  void withNothingWiredAProgramIsToldWhatToSet() {
    try (CharacterDisplay lcd = board.open()) {
      assertThat(lcd.keys().available()).isEmpty();
      assertThatThrownBy(() -> lcd.keys().next()).isInstanceOf(ConfigException.class);
      assertThatThrownBy(() -> lcd.keys().listen(event -> {})).hasMessageContaining("keys.up=5");
    }
  }

  @Test
  void aBackendWithoutInputsSaysSoAtOpen() {
    Backend outputsOnly =
        new Backend() {
          @Override
          public String name() {
            return "old";
          }

          @Override
          public PinPort openPins(LcdConfig config) {
            return board.openPins(config);
          }
        };
    LcdConfig config = LcdConfig.builder().set("keys.select", "5").build();
    assertThatThrownBy(() -> Lcd.open(config, outputsOnly))
        .isInstanceOf(ConfigException.class)
        .hasMessageStartingWith("keys.select='5' (set in code): backend old has no inputs.");
    assertThat(board.portsOpen).isZero();
  }

  @Test
  void aButtonThatIsDownFromTheStartIsHeldButSilent() throws InterruptedException {
    board.closed = line -> true;
    try (CharacterDisplay lcd = board.open("keys.select=5")) {
      List<String> heard = Heard.on(lcd);
      assertThat(lcd.keys().held()).containsExactly(Key.SELECT);
      board.pass(2000 * MS);
      board.closed = line -> false;
      board.pass(30 * MS);
      assertThat(heard).isEmpty();
      board.closed = line -> true;
      board.pass(30 * MS);
      assertThat(heard).containsExactly("SELECT PRESS");
    }
  }

  @Test
  void aSpikeIsNoPress() throws InterruptedException {
    try (CharacterDisplay lcd = board.open("keys.up=5")) {
      List<String> heard = Heard.on(lcd);
      board.closed = line -> board.readings % 2 == 0;
      board.pass(1000 * MS);
      assertThat(heard).isEmpty();
    }
  }

  /** Each word is the levels of CLK and DT for a millisecond; a dot is a second's rest. */
  @ParameterizedTest
  @CsvSource({
    "keys.encoder-step=full, 11 01 00 10 11, +",
    "keys.encoder-step=full, 11 10 00 01 11, -",
    "keys.encoder-reverse=true, 11 01 00 10 11, -",
    "keys.encoder-step=full, 11 01 11 01 00 10 00 10 11, +",
    "keys.encoder-step=full, 11 01 00 01 11, ''",
    "keys.encoder-step=full, 11 01 10 11, +",
    "keys.encoder-step=full, 11 01 00 10 01 00 10 11, ++",
    "keys.encoder-step=full, 00 10 11 01 00 01 11 10 00, +-",
    "keys.encoder-step=full, 01 00 . 10 11 01 00 01 11 10 00, +-",
    "keys.encoder-step=half, 11 01 00 10 11 10 00, ++-",
    "keys.encoder-step=half, 11 01 11 10 11, ''"
  })
  void decodesQuadrature(String setting, String levels, String steps) throws InterruptedException {
    String[] words = levels.split(" ", 0);
    try (CharacterDisplay lcd = board.open("keys.encoder=5,6", setting)) {
      setLevels(words[0]);
      List<String> heard = Heard.on(lcd);
      for (String word : words) {
        if (word.equals(".")) {
          board.pass(1000 * MS);
        } else {
          setLevels(word);
          board.pass(MS);
        }
      }
      assertThat(
              heard.stream()
                  .map(each -> each.equals("CLOCKWISE STEP") ? "+" : "-")
                  .collect(Collectors.joining()))
          .isEqualTo(steps);
    }
  }

  private void setLevels(String word) {
    board.closed = line -> word.charAt(line == KeyLine.ENCODER_A ? 0 : 1) == '0';
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "keys.up=5 | keys.down=5 | pin 5 is given twice, for UP and for DOWN",
        "pins.rs=5 | keys.back=5 | pin 5 is given twice, for RS and for BACK",
        "size=16x2 | keys.encoder=5,5 | pin 5 is given twice, for ENCODER_A and for ENCODER_B",
        "size=16x2 | keys.encoder=5,6,13 | Its button is keys.select",
        "size=16x2 | keys.up=five | the pin's BCM number",
        "size=16x2 | keys.encoder-step=quarter | unknown value"
      })
  void wrongWiringIsRefused(String one, String other, String message) {
    assertThatThrownBy(() -> board.open(one, other))
        .isInstanceOf(ConfigException.class)
        .hasMessageContaining(message);
  }
}
