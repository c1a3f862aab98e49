package dev.lcdkit.menu;

import static dev.lcdkit.keys.Key.BACK;
import static dev.lcdkit.keys.Key.DOWN;
import static dev.lcdkit.keys.Key.LEFT;
import static dev.lcdkit.keys.Key.RIGHT;
import static dev.lcdkit.keys.Key.SELECT;
import static dev.lcdkit.keys.Key.UP;
import static dev.lcdkit.sim.junit.ScreenAssert.assertScreen;
import static java.time.Duration.ofMillis;
import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.error.UsageException;
import dev.lcdkit.screen.Align;
import dev.lcdkit.sim.Contacts;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.sim.junit.LcdTest;
import dev.lcdkit.widget.Widget;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class MenuTest {
  private final List<Object> calls = new ArrayList<>();
  private double target = 21;
  private int count = 3;
  private boolean heating;
  private String mode = "Auto";
  private String name = "Hall";

  private Menu settings() {
    return Menu.of("Settings")
        .decimal("Target", 5, 30, 0.5, "°C", () -> target, value -> target = value)
        .toggle("Heating", () -> heating, on -> heating = on)
        .choice("Mode", List.of("Auto", "Day", "Night"), () -> mode, value -> mode = value)
        .submenu(Menu.of("More").action("Save", () -> calls.add("saved")))
        .confirm("Reset", "Erase all?", () -> calls.add("reset"));
  }

  private Menu naming(int maxLength) {
    return Menu.of("").text("Name", maxLength, () -> name, text -> name = text);
  }

  private Menu counting(int min, int max, int step, String unit) {
    return Menu.of("").number("Count", min, max, step, unit, () -> count, value -> count = value);
  }

  private static FrontPanel open(CharacterDisplay lcd, Menu menu) {
    FrontPanel panel = FrontPanel.of(lcd).home(Widget.text("Home", Align.LEFT)).menu(menu);
    panel.showMenu();
    return panel.start();
  }

  @LcdTest
  void theListScrollsMarksWhatIsMoreAndStopsAtItsEnds(CharacterDisplay lcd, Contacts keys) {
    open(lcd, settings());
    keys.press(UP);
    assertScreen(lcd).hasRows(">Target  21.0°C", " Heating    Off↓");
    keys.press(DOWN, DOWN, DOWN);
    assertScreen(lcd).hasRows(" Mode      Auto↑", ">More         →↓");
    keys.turn(5);
    assertScreen(lcd).hasRows(" More         →↑", ">Reset");
    keys.press(BACK);
    assertScreen(lcd).hasRows("Home");
  }

  @LcdTest("size=20x4")
  void fourRowsHaveATitleAndABar(CharacterDisplay lcd, Contacts keys) {
    open(lcd, settings());
    assertScreen(lcd)
        .hasRows(
            "      Settings", ">Target      21.0°C", " Heating        Off", " Mode          Auto↓");
    keys.press(SELECT, DOWN, DOWN);
    assertScreen(lcd).hasRows("       Target", "      [20.0°C]", "", "████████████");
  }

  @LcdTest
  void anEditIsHeardAtOnceAndUndoneByBackingOut(CharacterDisplay lcd, Contacts keys) {
    open(lcd, settings());
    keys.press(SELECT, UP);
    keys.turn(2);
    assertScreen(lcd).hasRows("     Target", "    [22.5°C]");
    assertThat(target).isEqualTo(22.5);
    keys.press(BACK);
    assertThat(target).isEqualTo(21);
    keys.press(SELECT, DOWN, SELECT, DOWN, SELECT, DOWN, SELECT, UP);
    assertThat(mode).isEqualTo("Night");
    keys.press(LEFT);
    assertThat(List.of(target, heating, mode)).containsExactly(20.5, true, "Auto");
  }

  @LcdTest
  void backingOutKeepsWhatTheProgramSetMeanwhile(CharacterDisplay lcd, Contacts keys) {
    open(lcd, settings());
    keys.press(SELECT, UP);
    target = 25;
    keys.press(BACK);
    assertThat(target).isEqualTo(25);

    keys.press(SELECT, UP);
    target = 18;
    keys.press(UP, UP);
    assertThat(target).isEqualTo(19);
    keys.press(BACK);
    assertThat(target).isEqualTo(18);
  }

  @LcdTest
  void anEditIsUndoneThoughItsSetterIsLateOrChangesTheValue(CharacterDisplay lcd, Contacts keys) {
    open(
        lcd,
        Menu.of("")
            .number("Late", 0, 9, 1, "", () -> count, calls::add)
            .decimal("Even", 5, 30, 1, "", () -> target, to -> target = to > 21 ? 24 : to));
    keys.press(SELECT, UP);
    count = 4;
    keys.press(UP, BACK);
    assertThat(calls).containsExactly(4, 5, 3);

    keys.press(DOWN, SELECT, UP);
    assertThat(target).isEqualTo(24);
    keys.press(BACK);
    assertThat(target).isEqualTo(21);
  }

  @LcdTest
  void optionsCanBeGivenNamesAndAnUnsetValueHasNone(CharacterDisplay lcd, Contacts keys) {
    Duration[] sleep = {null};
    List<Duration> options = List.of(ofMinutes(1), ofMinutes(5));
    open(
        lcd,
        Menu.of("")
            .choice(
                "Sleep",
                options,
                time -> time.toMinutes() + " min",
                () -> sleep[0],
                to -> sleep[0] = to));
    assertScreen(lcd).hasRows(">Sleep");
    keys.press(SELECT, DOWN, DOWN);
    assertScreen(lcd).hasRows("     Sleep", "    [5 min]");
    keys.press(SELECT);
    assertScreen(lcd).hasRows(">Sleep     5 min");
    assertThat(sleep).containsExactly(ofMinutes(5));
  }

  @LcdTest("size=20x4")
  void aLongQuestionIsWrappedWhereThereAreRowsForIt(CharacterDisplay lcd, Contacts keys) {
    open(lcd, Menu.of("").confirm("Reset", "Erase all settings and restart?", () -> {}));
    keys.press(SELECT, UP);
    assertScreen(lcd).hasRows("Erase all settings", "and restart?", "", "       [Yes]");
  }

  @LcdTest
  void aQuestionIsAnsweredNoUnlessChanged(CharacterDisplay lcd, Contacts keys) {
    open(lcd, settings());
    keys.turn(4);
    keys.press(SELECT);
    assertScreen(lcd).hasRows("   Erase all?", "      [No]");
    keys.press(SELECT, SELECT, UP, BACK);
    assertThat(calls).isEmpty();
    keys.press(SELECT, DOWN, SELECT);
    assertThat(calls).containsExactly("reset");
  }

  @LcdTest
  void decimalStepsAreExactEvenFromAFloat(CharacterDisplay lcd, Contacts keys) {
    target = 0;
    open(lcd, Menu.of("").decimal("Gain", 0, 1, 0.1f, "", () -> target, value -> target = value));
    keys.press(SELECT, UP, UP, UP);
    assertThat(target).isEqualTo(0.3);
    assertScreen(lcd).hasRow(1, "     [0.3]");
  }

  @LcdTest
  void aNumberJoinsItsStepsFromAnywhereAndReachesBothEnds(CharacterDisplay lcd, Contacts keys) {
    count = 99;
    open(lcd, counting(0, 10, 3, ""));
    keys.press(SELECT);
    for (int detents : new int[] {-1, -1, -1, -9, 1, 2, 1, 1}) {
      keys.turn(detents);
      calls.add(count);
    }
    assertThat(calls).containsExactly(10, 9, 6, 0, 3, 9, 10, 10);
  }

  @LcdTest
  void aHeldKeyRepeatsAndOverALongRangeHurries(CharacterDisplay lcd, Contacts keys) {
    count = 0;
    open(lcd, counting(0, 1000, 1, ""));
    keys.press(SELECT);
    keys.hold(UP, ofMillis(2750));
    assertThat(count).as("a press, 20 repeats, and 3 of ten").isEqualTo(51);
  }

  @LcdTest("size=8x1")
  void withNoRoomLabelAndValueTakeTurnsAndANumberIsNeverCut(
      CharacterDisplay lcd, Contacts keys, Emulator emulator) {
    count = 999_999;
    open(lcd, counting(0, 999_999_999, 1, " rpm"));
    assertScreen(lcd).hasRows(">Count");
    emulator.advance(ofMillis(1300));
    assertScreen(lcd).hasRows("> 999999");
    keys.press(SELECT);
    count = 123_456_789;
    emulator.advance(ofMillis(200));
    assertScreen(lcd).hasRows("########");
  }

  @LcdTest
  void onlyTheSelectedLabelScrollsAndAValueStaysLive(CharacterDisplay lcd, Emulator emulator) {
    open(
        lcd,
        Menu.of("").value("Outside temperature", () -> count).value("Inside temperature", () -> 7));
    assertScreen(lcd).hasRows(">Outside tempe 3", " Inside temper 7");
    count = 4;
    emulator.advance(ofMillis(1950));
    assertScreen(lcd).hasRows(">tside tempera 4", " Inside temper 7");
  }

  @LcdTest
  void textIsSetOnlyWhenSaved(CharacterDisplay lcd, Contacts keys) {
    open(lcd, naming(8));
    keys.press(SELECT, DOWN, RIGHT, UP);
    assertScreen(lcd).hasRows("      Name", "G[b]ll");
    keys.press(BACK);
    assertThat(name).isEqualTo("Hall");
    keys.press(SELECT, RIGHT, RIGHT, RIGHT, RIGHT, UP, RIGHT, LEFT, LEFT, UP, SELECT);
    assertThat(name).isEqualTo("HalmA");
  }

  @LcdTest({"keys.encoder=5,6", "keys.select=13"})
  void anEncoderAloneEntersErasesAndShortensText(CharacterDisplay lcd, Contacts keys) {
    name = "がé";
    open(lcd, naming(3));
    keys.press(SELECT, SELECT, SELECT);
    keys.turn(2);
    keys.press(SELECT);
    keys.turn(1);
    keys.press(SELECT);
    keys.turn(1);
    keys.press(SELECT, SELECT);
    assertThat(name).isEqualTo("がéA");
    keys.press(SELECT, SELECT, SELECT);
    keys.turn(-1);
    keys.press(SELECT);
    assertThat(name).isEqualTo("がé");
  }

  @LcdTest({"keys.encoder=5,6", "keys.select=13"})
  void withNoBackKeyARowOrALongPressLeadsBack(CharacterDisplay lcd, Contacts keys) {
    open(lcd, settings());
    keys.press(SELECT);
    keys.turn(3);
    keys.hold(SELECT, ofSeconds(1));
    assertThat(target).isEqualTo(21);
    assertScreen(lcd).hasRow(0, ">Target  21.0°C");
    keys.turn(9);
    assertScreen(lcd).hasRows(" Reset         ↑", ">← Back");
    keys.press(SELECT);
    assertScreen(lcd).hasRows("Home");
  }

  @LcdTest({"keys.up=5", "keys.down=6", "keys.left=12", "keys.right=13"})
  void fourArrowsNeedNoSelect(CharacterDisplay lcd, Contacts keys) {
    open(lcd, settings());
    keys.press(LEFT, RIGHT, RIGHT, UP, RIGHT, DOWN, DOWN, DOWN, RIGHT, RIGHT, LEFT, LEFT);
    assertThat(target).isEqualTo(21.5);
    assertThat(calls).containsExactly("saved");
    assertScreen(lcd).hasRows("Home");
  }

  @LcdTest({"keys.down=6", "keys.select=13"})
  void withOneDirectionListsAndNumbersComeRound(CharacterDisplay lcd, Contacts keys) {
    open(lcd, counting(2, 9, 1, ""));
    keys.press(DOWN, DOWN, SELECT, DOWN, DOWN, SELECT);
    assertScreen(lcd).hasRows(">Count         9", " ← Back");
  }

  @LcdTest
  void aSubmenuCanBeMadeOnEntryAndAnEmptyOneLeadsBack(CharacterDisplay lcd, Contacts keys) {
    List<String> networks = new ArrayList<>();
    open(
            lcd,
            Menu.of("")
                .submenu(
                    "Wi-Fi",
                    () -> {
                      Menu found = Menu.of("");
                      networks.forEach(each -> found.action(each, () -> calls.add(each)));
                      return found;
                    }))
        .words(Map.of("Back", "Zurück"));
    keys.press(SELECT);
    assertScreen(lcd).hasRows(">← Zurück");
    networks.add("attic");
    keys.press(SELECT, SELECT, SELECT);
    assertThat(calls).containsExactly("attic");
  }

  @Test
  void anItemThatCouldNotBeWorkedIsRefusedByName() {
    assertThatThrownBy(() -> counting(9, 2, 1, ""))
        .isInstanceOf(UsageException.class)
        .hasMessage("The menu item 'Count' runs from 9 to 2. Give two numbers, lower first.");
    assertThatThrownBy(() -> counting(2, 9, 0, "")).hasMessageContaining("a step of 0.");
    assertThatThrownBy(() -> naming(0)).hasMessageContaining("room for 0 characters");
    assertThatThrownBy(() -> Menu.of("").choice("Mode", List.of(), () -> mode, calls::add))
        .hasMessageContaining("'Mode' has no options");
    assertThatThrownBy(() -> Menu.of("").action("Save", null))
        .isInstanceOf(NullPointerException.class)
        .hasMessage("action");
  }
}
