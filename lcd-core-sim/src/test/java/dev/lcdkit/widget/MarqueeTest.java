package dev.lcdkit.widget;

import static dev.lcdkit.sim.junit.ScreenAssert.assertScreen;
import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.error.UsageException;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.sim.junit.LcdTest;
import dev.lcdkit.sim.state.Transfer;
import dev.lcdkit.text.Glyph;
import dev.lcdkit.text.Text;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class MarqueeTest {
  private static final Glyph NOTE = Glyph.ofRows(2, 3, 2, 14, 30, 12, 0);

  @LcdTest("size=8x1")
  void aFollowedTextStartsAgainWhenItChangesOrTheTimeDoes(CharacterDisplay lcd) {
    StringBuilder title = new StringBuilder("0123456789");
    Widget marquee = Marquee.following(() -> title).withPause(Duration.ofSeconds(1));
    lcd.draw(marquee::draw);
    lcd.draw(frame -> marquee.draw(frame, ofMillis(1600)));
    assertScreen(lcd).hasRows("23456789");

    title.replace(0, 10, "abcdefghij");
    lcd.draw(frame -> marquee.draw(frame, ofMillis(1700)));
    assertScreen(lcd).hasRows("abcdefgh");
    lcd.draw(frame -> marquee.draw(frame, Duration.ofSeconds(3)));
    assertScreen(lcd).hasRows("bcdefghi");

    lcd.draw(marquee::draw);
    lcd.draw(frame -> marquee.draw(frame, ofMillis(1600)));
    assertScreen(lcd).hasRows("cdefghij");
  }

  @LcdTest
  void scrollsOneRowInTheBackgroundWhileTheOtherIsNeverRewritten(
      CharacterDisplay lcd, Emulator emulator) {
    Text title = Text.of("The quick brown fox ", NOTE, " jumps over the lazy dog, 0123456789 ok");
    assertThat(title.width()).isEqualTo(60);
    lcd.setLine(0, "Now playing");
    List<Transfer> sent = new ArrayList<>();
    emulator.onTransfer(sent::add);
    Widget marquee = Marquee.of(title).withPause(Duration.ofSeconds(1)).withStep(ofMillis(250));

    try (Animation animation = Animation.of(lcd, ofMillis(250), marquee.inRow(1)).start()) {
      emulator.advance(ofMillis(1100));
      for (int tick = 0; tick <= 44; tick++) {
        assertScreen(lcd).hasRows("Now playing", title.slice(tick, tick + 16));
        emulator.advance(ofMillis(250));
      }
      assertThat(animation.isRunning()).isTrue();
    }
    assertThat(sent)
        .isNotEmpty()
        .noneMatch(
            each ->
                each.kind() == Transfer.Kind.INSTRUCTION
                    && each.value() >= 0x80
                    && each.value() < 0xC0);
  }

  @LcdTest
  void textThatFitsStaysPutAndCostsNothing(CharacterDisplay lcd, Emulator emulator) {
    Animation.of(lcd, ofMillis(100), Marquee.of("exactly 16 cells")).start();
    assertThat(emulator.measure(() -> emulator.advance(Duration.ofSeconds(10))).writes()).isZero();
    assertScreen(lcd).hasRows("exactly 16 cells");
  }

  @LcdTest
  void aLoopComesRoundAfterAGapAndPausesAgain(CharacterDisplay lcd) {
    assertThat(steps(lcd, Marquee.of("abcde"), 13))
        .isEqualTo("[abc][abc][bcd][cde][de ][e  ][   ][   ][  a][ ab][abc][abc][bcd]");
  }

  @LcdTest
  void aBouncePausesAtBothEnds(CharacterDisplay lcd) {
    assertThat(steps(lcd, Marquee.of("abcde").bouncing(), 9))
        .isEqualTo("[abc][abc][bcd][cde][cde][bcd][abc][abc][bcd]");
  }

  private static String steps(CharacterDisplay lcd, Marquee marquee, int count) {
    Widget placed = marquee.withStep(ofMillis(10)).withPause(ofMillis(10)).in(1, 0, 3, 1);
    lcd.setLine(0, "[...]");
    StringBuilder seen = new StringBuilder();
    for (int step = 0; step < count; step++) {
      Duration elapsed = ofMillis(10L * step);
      lcd.edit(frame -> placed.draw(frame, elapsed));
      seen.append(Emulator.of(lcd).snapshot().rows().get(0).strip());
    }
    return seen.toString();
  }

  @Test
  void impossibleTimesAreRefused() {
    assertThatThrownBy(() -> Marquee.of("a").withStep(Duration.ZERO))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("step is PT0S");
    assertThatThrownBy(() -> Marquee.of("a").withPause(ofMillis(-1))).hasMessageContaining("pause");
  }
}
