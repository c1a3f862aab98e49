package dev.lcdkit.examples.demo;

import static dev.lcdkit.keys.Key.BACK;
import static dev.lcdkit.keys.Key.DOWN;
import static dev.lcdkit.keys.Key.RIGHT;
import static dev.lcdkit.keys.Key.SELECT;
import static dev.lcdkit.keys.Key.UP;
import static dev.lcdkit.sim.junit.ScreenAssert.assertScreen;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.config.Size;
import dev.lcdkit.sim.Contacts;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.sim.junit.LcdBench;
import dev.lcdkit.sim.junit.LcdTest;

class RadioDemoTest {
  @LcdTest
  void theKnobPopsUpTheVolumeOverTheTitle(CharacterDisplay lcd, Contacts keys, Emulator emulator) {
    new RadioDemo(lcd).show(0);
    assertScreen(lcd).hasRow(1, "Dvořák: Symphony");
    keys.turn(20);
    assertScreen(lcd).hasRow(1, "Vol 20 █████████");
    emulator.advance(ofSeconds(2));
    assertThat(emulator.snapshot().rows().get(0)).matches("♪ Prague   \\d\\d:\\d\\d");
    assertThat("Dvořák: Symphony No. 9, From the New World")
        .contains(emulator.snapshot().rows().get(1));
  }

  @LcdTest
  void anotherStationHasAnotherTitle(CharacterDisplay lcd, Contacts keys) {
    new RadioDemo(lcd).show(0);
    keys.press(SELECT, SELECT, DOWN, SELECT, BACK);
    assertScreen(lcd).hasRow(1, "Satie: Gymnopédi");
  }

  @LcdTest
  void leftAloneItGoesHomeAndDark(CharacterDisplay lcd, Contacts keys, Emulator emulator) {
    new RadioDemo(lcd).show(0);
    keys.press(SELECT, DOWN, DOWN, SELECT, UP, SELECT);
    emulator.advance(ofSeconds(20));
    assertScreen(lcd).hasRow(1, "Dvořák: Symphony");
    emulator.advance(ofSeconds(19));
    assertThat(emulator.snapshot().backlightOn()).isTrue();
    emulator.advance(ofSeconds(2));
    assertThat(emulator.snapshot().backlightOn()).isFalse();
  }

  @LcdTest
  void everySizeHasBothPagesThePopUpAndTheMenu(LcdBench bench) {
    for (Size size : Size.values()) {
      CharacterDisplay lcd = bench.open("size=" + size);
      Emulator emulator = Emulator.of(lcd);
      new RadioDemo(lcd).show(0);
      emulator.keys().press(RIGHT, UP);
      assertThat(emulator.snapshot().rows().get(lcd.rows() - 1)).startsWith("Vol 9");
      emulator.keys().press(SELECT, DOWN, DOWN, DOWN, DOWN, DOWN, SELECT, UP, SELECT);
      assertThat(String.join("", emulator.snapshot().rows()).strip()).isEqualTo("Done");
    }
  }
}
