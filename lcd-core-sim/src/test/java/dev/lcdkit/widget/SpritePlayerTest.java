package dev.lcdkit.widget;

import static dev.lcdkit.sim.junit.ScreenAssert.assertScreen;
import static java.time.Duration.ofMillis;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.sim.junit.LcdTest;
import dev.lcdkit.text.Sprite;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

class SpritePlayerTest {
  @LcdTest("size=8x2")
  void aSpriteIsClippedAsItLeavesAndComesBack(CharacterDisplay lcd) {
    Sprite sprite = Sprite.of(List.of(List.of("ab", "cd", "no"), List.of("AB", "CD", "NO")));
    Widget player = SpritePlayer.of(sprite, ofMillis(20)).crossing(ofMillis(10)).in(0, 0, 3, 2);
    List<String> seen = new ArrayList<>();
    for (int step = 0; step < 6; step++) {
      Duration elapsed = ofMillis(10L * step);
      lcd.edit(frame -> player.draw(frame, elapsed));
      seen.add(
          Emulator.of(lcd).snapshot().rows().stream()
              .map(row -> row.substring(0, 3))
              .collect(joining("|")));
    }
    assertThat(seen)
        .containsExactly("ab |cd ", " ab| cd", "  A|  C", "   |   ", "b  |d  ", "ab |cd ");
  }

  @LcdTest
  void aSpinnerTurnsWithARealBackslashOnTheJapaneseRom(CharacterDisplay lcd) {
    for (int step = 0; step < 5; step++) {
      Duration elapsed = ofMillis(100L * step);
      lcd.edit(
          Widget.live(() -> (frame, unused) -> Spinner.of(ofMillis(100)).draw(frame, elapsed))
                  .in(step, 0, 1, 1)
              ::draw);
    }
    assertScreen(lcd).hasRows("|/-\\|");
  }
}
