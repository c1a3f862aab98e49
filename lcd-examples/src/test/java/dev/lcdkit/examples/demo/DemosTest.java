package dev.lcdkit.examples.demo;

import static dev.lcdkit.sim.junit.ScreenAssert.assertScreen;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.inject.Guice;
import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.config.Size;
import dev.lcdkit.guice.LcdModule;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.sim.junit.LcdBench;
import dev.lcdkit.sim.junit.LcdTest;
import dev.lcdkit.sim.state.Transfer;
import dev.lcdkit.sim.state.Violation;
import dev.lcdkit.text.Baseline;
import dev.lcdkit.text.BuiltInFont;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;

class DemosTest {
  private static Demo demo(Demos which, CharacterDisplay lcd) {
    return Guice.createInjector(LcdModule.of(lcd)).getInstance(which.type());
  }

  /** Returns what each frame showed, with the rows trimmed and joined by bars. */
  private static List<String> play(Demos which, CharacterDisplay lcd) throws InterruptedException {
    Demo demo = demo(which, lcd);
    List<String> screens = new ArrayList<>();
    for (int frame = 0; frame <= demo.length(); frame++) {
      demo.show(frame);
      screens.add(
          Emulator.of(lcd).snapshot().rows().stream().map(String::strip).collect(joining("|")));
    }
    return screens;
  }

  @LcdTest
  void everyCharacterDemoRunsPastItsEndOnEverySize(LcdBench bench) throws InterruptedException {
    for (Size size : Size.values()) {
      for (Demos each : EnumSet.range(Demos.MARQUEE, Demos.LAB)) {
        CharacterDisplay lcd = bench.open("size=" + size);
        Demo demo = demo(each, lcd);
        for (int frame = 0; frame <= demo.length(); frame++) {
          demo.show(frame);
        }
        assertThat(Emulator.of(lcd).snapshot().dots())
            .as("%s on %s", each, size)
            .anyMatch(row -> row.contains("#"));
        if (each == Demos.LAB) {
          Emulator.of(lcd).clearViolations();
        }
      }
    }
  }

  @LcdTest("size=20x4")
  void noDemoRunsOutOfGlyphSlotsOnEitherHitachiRom(LcdBench bench) throws InterruptedException {
    for (String rom : List.of("rom=a00", "rom=a02")) {
      for (Demos each : EnumSet.range(Demos.MARQUEE, Demos.CHARSET)) {
        CharacterDisplay lcd = bench.open(rom);
        Demo demo = demo(each, lcd);
        for (int frame = 0; frame < demo.length(); frame++) {
          demo.show(frame);
          assertThat(lcd.degraded()).as("%s with %s", each, rom).isEmpty();
        }
      }
    }
  }

  @LcdTest
  void theMarqueeKeepsItsTitleThenShiftsWithOneInstruction(CharacterDisplay lcd, Emulator emulator)
      throws InterruptedException {
    assertThat(play(Demos.MARQUEE, lcd))
        .containsSubsequence(
            "♪ Now playing|Dvořák: Symphony",
            "♪ Now playing|vořák: Symphony",
            "Now the chip its|One instruction",
            "ow the chip itse|ne instruction m",
            "♪ Now playing|Dvořák: Symphony");
    assertThat(emulator.recentTransfers())
        .anyMatch(sent -> sent.kind() == Transfer.Kind.INSTRUCTION && sent.value() == 0x18);
  }

  @LcdTest
  void oneLookAtTheCharsetTellsTheRomsApart(LcdBench bench) throws InterruptedException {
    Map<String, String> telltales =
        Map.of("a00", "α", "a02", "à", "european", "β", "cyrillic", "Д");
    for (Map.Entry<String, String> rom : telltales.entrySet()) {
      CharacterDisplay lcd = bench.open("rom=" + rom.getKey());
      demo(Demos.CHARSET, lcd).show(0);
      assertThat(Emulator.of(lcd).snapshot().rows().get(0))
          .startsWith(rom.getValue() + " marks your ROM");
      assertScreen(lcd)
          .hasDotsAt(0, 8, BuiltInFont.glyphOf("α", Baseline.HIGH).orElseThrow().toDotArt());
    }
  }

  @LcdTest(expectViolations = Violation.Kind.BUSY)
  void theLabLosesHastyBytesAndReachesTheSecondRowAtTheFortyFirst(CharacterDisplay lcd)
      throws InterruptedException {
    assertThat(play(Demos.LAB, lcd))
        .containsSubsequence(
            "ID 20240123|by raw bytes",
            "ABCDEF|",
            "0123456789ABCDEF|",
            "40 sent>>>>>>>>>|",
            "41 sent>>>>>>>>>|4",
            "44 sent>>>>>>>>>|41st");
  }

  @LcdTest("size=128x64")
  void theGraphicDemosMoveInEveryFrame(CharacterDisplay lcd, Emulator emulator)
      throws InterruptedException {
    for (Demos each : List.of(Demos.PLOT, Demos.WEATHER, Demos.BOUNCE)) {
      Demo demo = demo(each, lcd);
      List<List<String>> pictures = new ArrayList<>();
      for (int frame = 0; frame < 20; frame++) {
        demo.show(frame);
        pictures.add(emulator.snapshot().dots());
      }
      assertThat(pictures).doesNotHaveDuplicates();
    }
  }
}
