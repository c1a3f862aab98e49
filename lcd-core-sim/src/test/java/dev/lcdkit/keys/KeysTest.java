package dev.lcdkit.keys;

import static dev.lcdkit.keys.Key.BACK;
import static dev.lcdkit.keys.Key.CLOCKWISE;
import static dev.lcdkit.keys.Key.COUNTERCLOCKWISE;
import static dev.lcdkit.keys.Key.DOWN;
import static dev.lcdkit.keys.Key.SELECT;
import static dev.lcdkit.keys.Key.UP;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.error.UsageException;
import dev.lcdkit.sim.Contacts;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.sim.junit.LcdBench;
import dev.lcdkit.sim.junit.LcdTest;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@LcdTest
class KeysTest {

  @Test
  void anEmulatorWithNoWiringHasEveryKey(CharacterDisplay lcd, Contacts contacts) {
    List<String> heard = Heard.on(lcd);
    contacts.press(Key.values());
    assertThat(lcd.keys().available()).containsExactly(Key.values());
    assertThat(String.join(", ", heard))
        .isEqualTo(
            "UP PRESS, UP RELEASE, DOWN PRESS, DOWN RELEASE, LEFT PRESS, LEFT RELEASE, RIGHT PRESS,"
                + " RIGHT RELEASE, SELECT PRESS, SELECT RELEASE, BACK PRESS, BACK RELEASE,"
                + " CLOCKWISE STEP, COUNTERCLOCKWISE STEP");
  }

  @LcdTest({"keys.up=5", "keys.select=GPIO6", "keys.active=high"})
  void anEmulatorWithWiringHasOnlyThoseKeys(CharacterDisplay lcd, Emulator emulator) {
    List<String> heard = Heard.on(lcd);
    emulator.keys().press(SELECT);
    assertThat(heard).containsExactly("SELECT PRESS", "SELECT RELEASE");
    assertThat(lcd.keys().available()).containsExactly(UP, SELECT);
    assertThatThrownBy(() -> emulator.keys().press(UP, BACK))
        .hasMessageStartingWith("BACK is not wired. The configuration has [UP, SELECT]");
    assertThat(heard).hasSize(2);
  }

  @Test
  void aHeldButtonRepeatsAndGivesOneLongPress(CharacterDisplay lcd, Contacts contacts)
      throws InterruptedException {
    Keys keys = lcd.keys();
    contacts.tap(DOWN, Duration.ofMillis(1050));
    assertThat(keys.next()).isEqualTo(new KeyEvent(DOWN, KeyEvent.Type.PRESS));
    assertThat(keys.held()).containsExactly(DOWN);
    long start = lcd.clock().nanos();
    StringBuilder log = new StringBuilder();
    for (int i = 0; i < 8; i++) {
      log.append(keys.next().type()).append(' ');
      log.append(Math.round((lcd.clock().nanos() - start) / 1e7) * 10).append(' ');
    }
    assertThat(log)
        .hasToString(
            "REPEAT 500 REPEAT 600 REPEAT 700 LONG_PRESS 800 REPEAT 800 REPEAT 900 REPEAT 1000"
                + " RELEASE 1050 ");
    assertThat(keys.held()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "keys.active=high",
        "keys.encoder-step=half",
        "keys.encoder-reverse=true",
        "keys.encoder=5,6"
      })
  void eachDetentIsOneStep(String setting, LcdBench bench) {
    CharacterDisplay lcd = bench.open(setting);
    List<String> heard = Heard.on(lcd);
    Emulator.of(lcd).keys().turn(1);
    Emulator.of(lcd).keys().turn(-2);
    assertThat(heard)
        .containsExactly("CLOCKWISE STEP", "COUNTERCLOCKWISE STEP", "COUNTERCLOCKWISE STEP");
  }

  @Test
  void twoButtonsCanBeDownAtOnce(CharacterDisplay lcd, Emulator emulator) {
    List<String> heard = Heard.on(lcd);
    emulator.keys().down(UP);
    emulator.keys().press(SELECT);
    assertThat(lcd.keys().held()).containsExactly(UP);
    emulator.keys().up(UP);
    emulator.advance(Duration.ofMillis(50));
    assertThat(heard).containsExactly("UP PRESS", "SELECT PRESS", "SELECT RELEASE", "UP RELEASE");
  }

  @Test
  void tapsWaitForAProgramThatStartsLate(CharacterDisplay lcd, Emulator emulator)
      throws InterruptedException {
    emulator.keys().tap(COUNTERCLOCKWISE);
    emulator.keys().tap(BACK);
    emulator.advance(Duration.ofSeconds(10));
    assertThat(lcd.keys().next().key()).isEqualTo(COUNTERCLOCKWISE);
    assertThat(lcd.keys().next().key()).isEqualTo(BACK);
  }

  @Test
  void aPressThatNothingReadsSaysSo(CharacterDisplay lcd, Contacts contacts) {
    lcd.print("Only printing");
    assertThatThrownBy(() -> contacts.press(UP)).hasMessageStartingWith("Nothing reads the keys.");
  }

  @Test
  void closingUnderAListenerIsNoFailure(CharacterDisplay lcd, Contacts contacts) {
    Keys keys = lcd.keys();
    keys.listen(
        event -> {
          lcd.close();
          lcd.print("too late");
        });
    contacts.press(BACK);
    assertThat(lcd.isOpen()).isFalse();
    assertThatThrownBy(keys::next)
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("closed");
  }

  @Test
  void waitingEndsAtItsLimit(CharacterDisplay lcd) throws InterruptedException {
    long start = lcd.clock().nanos();
    assertThat(lcd.keys().next(Duration.ZERO)).isEmpty();
    assertThat(lcd.keys().next(Duration.ofSeconds(Long.MIN_VALUE))).isEmpty();
    assertThat(lcd.keys().next(Duration.ofSeconds(2))).isEmpty();
    assertThat(lcd.clock().nanos() - start).isEqualTo(2_000_000_000L);
  }

  @Test
  void whatAListenerHadBeforeAnyoneWaitedIsNotKept(CharacterDisplay lcd, Contacts contacts)
      throws InterruptedException {
    List<String> heard = Heard.on(lcd);
    contacts.turn(1);
    assertThat(lcd.keys().next(Duration.ZERO)).isEmpty();
    contacts.turn(-1);
    assertThat(lcd.keys().next(Duration.ofSeconds(Long.MAX_VALUE)).orElseThrow().key())
        .isEqualTo(COUNTERCLOCKWISE);
    assertThat(heard).hasSize(2);
  }

  @Test
  void onlyTheLatestEventsAreKept(CharacterDisplay lcd, Contacts contacts)
      throws InterruptedException {
    Keys keys = lcd.keys();
    contacts.turn(-5);
    contacts.turn(1024);
    for (int i = 0; i < 1024; i++) {
      assertThat(keys.next().key()).isEqualTo(CLOCKWISE);
    }
    assertThat(keys.next(Duration.ZERO)).isEmpty();
  }

  @Test
  void aTurnCannotBeHeld(Contacts contacts) {
    assertThatThrownBy(() -> contacts.down(CLOCKWISE)).hasMessageContaining("cannot be held");
    assertThatThrownBy(() -> new KeyEvent(CLOCKWISE, KeyEvent.Type.PRESS))
        .isInstanceOf(IllegalArgumentException.class);
  }
}
