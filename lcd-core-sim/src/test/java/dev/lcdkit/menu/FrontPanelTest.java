package dev.lcdkit.menu;

import static dev.lcdkit.keys.Key.BACK;
import static dev.lcdkit.keys.Key.DOWN;
import static dev.lcdkit.keys.Key.LEFT;
import static dev.lcdkit.keys.Key.RIGHT;
import static dev.lcdkit.keys.Key.SELECT;
import static dev.lcdkit.keys.Key.UP;
import static dev.lcdkit.sim.junit.ScreenAssert.assertScreen;
import static java.time.Duration.ZERO;
import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.Lcd;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.error.UsageException;
import dev.lcdkit.internal.clock.FailureKeeper;
import dev.lcdkit.screen.Align;
import dev.lcdkit.screen.Rgb;
import dev.lcdkit.sim.Contacts;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.sim.junit.LcdTest;
import dev.lcdkit.widget.Widget;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.Test;

class FrontPanelTest {
  private int volume = 5;

  private static Widget text(String text) {
    return Widget.text(text, Align.LEFT);
  }

  private Menu sound() {
    return Menu.of("").number("Volume", 0, 20, 1, "", () -> volume, value -> volume = value);
  }

  private FrontPanel panel(CharacterDisplay lcd) {
    return FrontPanel.of(lcd).home(text("Home")).menu(sound());
  }

  private static List<String> takeFailures(CharacterDisplay lcd) {
    List<Throwable> failures = ((FailureKeeper) lcd.clock()).unreported();
    List<String> messages = failures.stream().map(Throwable::getMessage).toList();
    failures.clear();
    return messages;
  }

  private static Widget fail(String message) {
    throw new IllegalStateException(message);
  }

  @LcdTest
  void pagesTurnByTimeAndByKeyAndEachCountsItsOwnTime(
      CharacterDisplay lcd, Emulator emulator, Contacts keys) {
    Widget timer = (frame, elapsed) -> frame.setLine(1, elapsed.toSeconds() + " s");
    FrontPanel.of(lcd).home(text("One"), timer, text("Three")).start();
    emulator.advance(ofMillis(4900));
    assertScreen(lcd).hasRows("One");
    emulator.advance(ofMillis(2300));
    assertScreen(lcd).hasRows("", "2 s");
    keys.press(RIGHT, DOWN, LEFT);
    assertScreen(lcd).hasRows("Three");
    emulator.advance(ofSeconds(5));
    assertScreen(lcd).hasRows("One");
  }

  @LcdTest
  void aPopUpCostsOnlyItsOwnCellsAndWhatItCoveredComesBack(
      CharacterDisplay lcd, Emulator emulator) {
    FrontPanel panel = FrontPanel.of(lcd).home(text("Now playing: Air")).start();
    panel.popUp(text("MUTE").in(4, 0, 4, 1), ofSeconds(2));
    assertThat(emulator.measure(() -> emulator.advance(ofMillis(1990))).writes())
        .as("an address and four cells")
        .isEqualTo(5);
    assertScreen(lcd).hasRows("Now MUTEing: Air");
    assertThat(emulator.measure(() -> emulator.advance(ofMillis(20))).writes()).isEqualTo(5);
    assertScreen(lcd).hasRows("Now playing: Air");
    assertThat(emulator.measure(() -> emulator.advance(ofSeconds(60))).writes()).isZero();
  }

  @LcdTest
  void aMessageIsCentredOrElsePagedWithinItsTime(CharacterDisplay lcd, Emulator emulator) {
    FrontPanel panel = panel(lcd).start();
    panel.popUp("Door\nopen", ofSeconds(9));
    emulator.advance(ZERO);
    assertScreen(lcd).hasRows("      Door", "      open");
    panel.popUp("The filter needs to be changed before winter", ofSeconds(2));
    emulator.advance(ofMillis(1200));
    assertScreen(lcd).hasRows("before winter");
    emulator.advance(ofMillis(900));
    assertScreen(lcd).hasRows("Home");
  }

  @LcdTest
  void nothingIsSelectedUnderAPopUp(CharacterDisplay lcd, Contacts keys) {
    FrontPanel panel = panel(lcd).start();
    panel.popUp("Hello", ofSeconds(9));
    keys.press(SELECT);
    panel.popUp("Alarm", ofSeconds(9));
    keys.press(SELECT);
    assertScreen(lcd).hasRows(">Volume        5");
  }

  @LcdTest
  void anActionsPopUpShowsWhileItWorks(CharacterDisplay lcd, Emulator emulator, Contacts keys) {
    List<String> seen = new ArrayList<>();
    FrontPanel panel = FrontPanel.of(lcd);
    Runnable scan =
        () -> {
          panel.popUp("Scanning", ofSeconds(60));
          emulator.advance(ofSeconds(40));
          seen.add(emulator.snapshot().rows().get(0).strip());
          panel.popUp("Done", ofSeconds(1));
        };
    panel.home(text("Home")).menu(Menu.of("").action("Scan", scan)).start();
    keys.press(SELECT, SELECT);
    emulator.advance(ofSeconds(2));
    assertThat(seen).containsExactly("Scanning");
    assertScreen(lcd).hasRows(">Scan");
  }

  @LcdTest
  void anIdleEditIsUndoneAndThePanelGoesHome(
      CharacterDisplay lcd, Emulator emulator, Contacts keys) {
    panel(lcd).start();
    keys.press(SELECT, SELECT, UP);
    emulator.advance(ofSeconds(29));
    assertThat(volume).isEqualTo(6);
    emulator.advance(ofSeconds(1));
    assertThat(volume).isEqualTo(5);
    assertScreen(lcd).hasRows("Home");
  }

  @LcdTest
  void theWakingKeyDoesNothingElseHoweverLongItIsHeld(
      CharacterDisplay lcd, Emulator emulator, Contacts keys) {
    FrontPanel panel =
        panel(lcd).backlightTimeout(ofSeconds(10)).onAdjust(steps -> volume += steps).start();
    emulator.advance(ofMillis(9900));
    assertThat(emulator.snapshot().backlightOn()).isTrue();
    emulator.advance(ofMillis(200));
    assertThat(emulator.snapshot().backlightOn()).isFalse();
    keys.hold(UP, ofSeconds(2));
    assertThat(emulator.snapshot().backlightOn()).isTrue();
    assertThat(volume).isEqualTo(5);
    keys.press(UP);
    assertThat(volume).isEqualTo(6);

    emulator.advance(ofSeconds(11));
    panel.popUp("Alarm", ofSeconds(20));
    emulator.advance(ofSeconds(19));
    assertThat(emulator.snapshot().backlightOn()).isTrue();
    emulator.advance(ofSeconds(2));
    assertThat(emulator.snapshot().backlightOn()).isFalse();
    panel.close();
    assertThat(emulator.snapshot().backlightOn()).isTrue();
  }

  @LcdTest({"pins.rs=25", "pins.e=24", "pins.data=23,17,18,22"})
  void noKeyIsSpentOnABacklightThatCannotGoOut(
      CharacterDisplay lcd, Emulator emulator, Contacts keys) {
    panel(lcd).backlightTimeout(ofSeconds(1)).start();
    emulator.advance(ofSeconds(2));
    keys.press(SELECT);
    assertScreen(lcd).hasRows(">Volume        5");
  }

  @LcdTest({"module=grove-rgb-v5", "backlight.color=ff8010"})
  void aColouredBacklightTimesOutAndAKeyBringsItsColourBack(
      CharacterDisplay lcd, Emulator emulator, Contacts keys) {
    panel(lcd).backlightTimeout(ofSeconds(1)).start();
    emulator.advance(ofSeconds(2));
    assertScreen(lcd).hasBacklightOn(false);
    List<String> home = emulator.snapshot().rows();
    keys.press(SELECT);
    assertScreen(lcd).hasBacklight(Rgb.of("ff8010"));
    assertThat(emulator.snapshot().rows()).isEqualTo(home);
  }

  @LcdTest
  void aKeysJobHoldsOnlyAtHome(CharacterDisplay lcd, Contacts keys) {
    panel(lcd).onKey(BACK, () -> volume = 0).start();
    keys.press(SELECT, BACK);
    assertThat(volume).isEqualTo(5);
    keys.press(BACK);
    assertThat(volume).isZero();
  }

  @LcdTest
  void aSetterMayReplaceTheMenuWithoutUndoingItself(CharacterDisplay lcd, Contacts keys) {
    FrontPanel panel = FrontPanel.of(lcd);
    IntConsumer setter =
        value -> {
          volume = value;
          panel.menu(Menu.of("").value("Pegel", () -> volume));
        };
    panel.menu(sound().number("Level", 0, 9, 1, "", () -> volume, setter)).start();
    keys.press(DOWN, SELECT, UP, UP, SELECT);
    assertScreen(lcd).hasRows(">Pegel         7");
  }

  @LcdTest
  void withNoHomeTheMenuStaysOpen(CharacterDisplay lcd, Emulator emulator, Contacts keys) {
    FrontPanel.of(lcd).menu(sound()).start();
    keys.press(BACK, SELECT, UP);
    emulator.advance(ofSeconds(31));
    assertScreen(lcd).hasRows(">Volume        5");
  }

  @LcdTest
  void whatFailsIsReportedOnceAndThePanelCarriesOn(
      CharacterDisplay lcd, Emulator emulator, Contacts keys) {
    Menu menu = Menu.of("").action("Save", () -> fail("disk")).value("Room", () -> fail("sensor"));
    panel(lcd).menu(menu).home(Widget.live(() -> volume > 5 ? fail("page") : text("Home"))).start();
    volume = 6;
    emulator.advance(ofSeconds(1));
    assertScreen(lcd).hasRows("     Error");
    volume = 5;
    emulator.advance(ofSeconds(1));
    keys.press(SELECT, SELECT);
    assertScreen(lcd).hasRows("     Error");
    emulator.advance(ofSeconds(3));
    assertScreen(lcd).hasRows(">Save", " Room          ?");
    assertThat(takeFailures(lcd)).containsExactly("page", "sensor", "disk");
  }

  @LcdTest
  void closingUndoesAnEditAndLeavesTheScreenAlone(
      CharacterDisplay lcd, Emulator emulator, Contacts keys) {
    FrontPanel panel = panel(lcd).start();
    keys.press(SELECT, SELECT, UP);
    panel.close();
    assertThat(volume).isEqualTo(5);
    lcd.draw(frame -> frame.setLine(0, "Bye"));
    panel.popUp("Late", ofSeconds(9));
    keys.press(SELECT);
    emulator.advance(ofSeconds(1));
    assertScreen(lcd).hasRows("Bye");
    assertThatThrownBy(panel::start).isInstanceOf(UsageException.class);
  }

  @LcdTest
  void runReturnsWhenAnActionClosesTheDisplay(CharacterDisplay lcd, Contacts keys)
      throws InterruptedException {
    keys.tap(SELECT);
    FrontPanel.of(lcd).menu(Menu.of("").action("Quit", lcd::close)).run();
    assertThat(lcd.isOpen()).isFalse();
  }

  @LcdTest
  void aMisplacedWidgetAndAnUnknownWordAreRefusedAtOnce(CharacterDisplay lcd) {
    assertThatThrownBy(FrontPanel.of(lcd).home(text("Low").inRow(2))::start)
        .isInstanceOf(UsageException.class);
    assertThatThrownBy(() -> FrontPanel.of(lcd).words(Map.of("back", "Zurück")))
        .hasMessage("A panel never says 'back'. Its words are [Back, On, Off, Yes, No, Error].");
  }

  @Test
  void aThreadThatHoldsWhatAGetterNeedsMayRaiseAPopUpAndDraw() throws InterruptedException {
    Object application = new Object();
    CountDownLatch asked = new CountDownLatch(2);
    CountDownLatch shown = new CountDownLatch(1);
    Menu menu =
        Menu.of("")
            .value(
                "Level",
                () -> {
                  asked.countDown();
                  synchronized (application) {
                    return volume;
                  }
                });
    LcdConfig config = LcdConfig.builder().backend("sim").set("sim.clock", "real").build();
    try (CharacterDisplay lcd = Lcd.open(config);
        FrontPanel panel = FrontPanel.of(lcd).menu(menu).start()) {
      synchronized (application) {
        assertThat(asked.await(10, SECONDS)).isTrue();
        panel.popUp((frame, elapsed) -> shown.countDown(), ofSeconds(60));
        lcd.setBacklightOn(true);
      }
      assertThat(shown.await(10, SECONDS)).isTrue();
    }
  }
}
