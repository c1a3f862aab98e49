package dev.lcdkit.driver;

import static dev.lcdkit.sim.junit.ScreenAssert.assertScreen;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.screen.Direction;
import dev.lcdkit.screen.Overflow;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.sim.junit.LcdBench;
import dev.lcdkit.sim.junit.LcdTest;
import dev.lcdkit.text.Text;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code on-open=keep} finds on a module. */
@LcdTest("on-open=keep")
class KeptTextTest {
  @ParameterizedTest
  @ValueSource(strings = {"size=16x1", "timing=ws0010"})
  void aShiftByRewritingLeavesNoTrail(String module, LcdBench bench) {
    CharacterDisplay lcd = bench.open(module);
    lcd.print("Hello");
    for (int i = 0; i < 3; i++) {
      lcd.shiftDisplay(Direction.RIGHT);
    }
    assertScreen(lcd).hasRows("   Hello");
    lcd.home();
    assertScreen(lcd).hasRows("Hello");
  }

  @LcdTest("read=true")
  void glyphsInViewOutrankCodesInHiddenMemory(Emulator emulator) {
    CharacterDisplay earlier = Setups.open(emulator);
    earlier.setOverflow(Overflow.OFF_SCREEN);
    earlier.print(Text.of(" ".repeat(16), Setups.glyphs(0, 8)));

    CharacterDisplay lcd = Setups.open(emulator);
    lcd.setLine(1, "€ żółć");
    assertScreen(lcd).hasRows("", "€ żółć");
    assertThat(lcd.degraded()).isEmpty();

    lcd.setLine(1, "");
    for (int i = 0; i < 16; i++) {
      lcd.shiftDisplay(Direction.LEFT);
    }
    assertScreen(lcd).hasRows(Setups.glyphs(0, 3));
  }
}
