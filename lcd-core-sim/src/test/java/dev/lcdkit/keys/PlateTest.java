package dev.lcdkit.keys;

import static dev.lcdkit.sim.junit.ScreenAssert.assertScreen;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.Lcd;
import dev.lcdkit.driver.CapturedLog;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.sim.junit.LcdTest;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The five buttons of the Adafruit plate, on port A of the display's own MCP23017. */
@LcdTest("bus=mcp23017")
class PlateTest {
  private static final int IODIRA = 0x00;
  private static final int IPOLA = 0x02;
  private static final int GPPUA = 0x0C;
  private static final int GPIOA = 0x12;
  private static final Duration A_WHILE = Duration.ofMillis(100);

  @RegisterExtension final CapturedLog log = new CapturedLog();

  private static int read(Emulator emulator, int register) {
    return emulator.i2c().readRegister(register).orElseThrow();
  }

  private static void write(Emulator emulator, int register, int value) {
    emulator.i2c().write(new byte[] {(byte) register, (byte) value}, 2);
  }

  @ParameterizedTest
  @CsvSource({"SELECT, 0x1E", "RIGHT, 0x1D", "DOWN, 0x1B", "UP, 0x17", "LEFT, 0x0F"})
  void eachButtonPullsItsPinLow(Key key, int levels, CharacterDisplay lcd, Emulator emulator) {
    lcd.keys().listen(event -> lcd.setLine(0, event.key() + " " + event.type()));
    emulator.keys().down(key);
    emulator.advance(A_WHILE);
    assertThat(read(emulator, GPIOA) & 0x1F).isEqualTo(levels);
    assertScreen(lcd).hasRows(key + " PRESS");
  }

  @Test
  void onlyTheButtonsPinsAreSetUpAndOnlyOnceKeysAreUsed(Emulator emulator) {
    write(emulator, IPOLA, 0x3F);
    write(emulator, IODIRA, 0x7E);
    try (CharacterDisplay lcd = Lcd.open(emulator.config(), emulator.backend())) {
      assertThat(emulator.measure(() -> emulator.advance(A_WHILE)).i2cBytes()).isZero();
      assertThat(read(emulator, GPPUA)).isZero();
      assertThat(lcd.keys().held()).isEmpty();
      assertThat(List.of(read(emulator, GPPUA), read(emulator, IPOLA), read(emulator, IODIRA)))
          .containsExactly(0x1F, 0x20, 0x3F);
    }
    assertThat(emulator.measure(() -> emulator.advance(A_WHILE)).i2cBytes()).isZero();
  }

  @Test
  void aBrownOutPressesNothingAndTheButtonsComeBack(CharacterDisplay lcd, Emulator emulator) {
    List<String> heard = Heard.on(lcd);
    emulator.faults().powerCut(1);
    emulator.advance(A_WHILE);
    emulator.keys().press(Key.LEFT);
    assertThat(heard).containsExactly("LEFT PRESS", "LEFT RELEASE");
  }

  @Test
  void aFailedTransferIsLoggedAndPollingGoesOn(CharacterDisplay lcd, Emulator emulator) {
    List<String> heard = Heard.on(lcd);
    emulator.faults().i2cFailure(0);
    emulator.keys().press(Key.UP);
    assertThat(heard).containsExactly("UP PRESS", "UP RELEASE");
    assertThat(log.messages()).singleElement().asString().startsWith("The keys could not be read");
  }

  @LcdTest("updates=background")
  void inTheBackgroundAMissingPlateIsAStateForItsKeysToo(Emulator emulator) {
    emulator.faults().unplug();
    try (CharacterDisplay lcd = Lcd.open(emulator.config(), emulator.backend())) {
      List<String> heard = Heard.on(lcd);
      emulator.advance(Duration.ofSeconds(3));
      emulator.faults().repair();
      emulator.advance(Duration.ofSeconds(2));
      emulator.keys().press(Key.UP);
      assertThat(heard).containsExactly("UP PRESS", "UP RELEASE");
      assertThat(log.messages()).hasSize(2).last().isEqualTo("The display is connected.");
    }
    emulator.clearViolations();
  }

  @LcdTest({"keys.back=5", "keys.up=6", "keys.active=high"})
  void pinsAddToThePlateAndOutrankIt(CharacterDisplay lcd, Emulator emulator) {
    List<String> heard = Heard.on(lcd);
    emulator.keys().press(Key.BACK, Key.UP, Key.DOWN);
    assertThat(heard)
        .filteredOn(each -> each.endsWith("PRESS"))
        .containsExactly("BACK PRESS", "UP PRESS", "DOWN PRESS");
    assertThat(lcd.config().keyWiring().expanderPins().values())
        .containsExactlyInAnyOrder(0, 1, 2, 4);
  }

  @Test
  void keysCanFirstBeAskedForWithinAnUpdate(CharacterDisplay lcd) {
    lcd.edit(frame -> frame.setLine(0, lcd.keys().available().size() + " keys"));
    assertScreen(lcd).hasRows("5 keys");
  }
}
