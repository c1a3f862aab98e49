package dev.lcdkit.driver;

import static dev.lcdkit.sim.junit.ScreenAssert.assertScreen;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.sim.junit.LcdTest;
import dev.lcdkit.text.Degradation;
import java.util.List;

class SignsTest {
  @LcdTest
  void whatSensorsTillsAndPlayersPrintHasItsOwnDots(CharacterDisplay lcd) {
    for (String signs :
        List.of("℃℉№‰⚠⚡🔒🔓", "₹₩₪₺₴₽₫₱", "₦₡₲₵₸₮₭₼", "₾฿₿֏৳៛₨", "⏸⏩⏪⏭⏮⏯⏏🔂", "☀☁⛅🌧⛈🌨🌫💨")) {
      lcd.setLine(0, signs);
      assertScreen(lcd).hasRow(0, signs);
      assertThat(lcd.degraded()).isEmpty();
    }
  }

  @LcdTest
  void anEmojiIsItsSignAndACurrencyWithNoSlotIsALetter(CharacterDisplay lcd) {
    lcd.setLine(0, "⚠\uFE0F☀\uFE0F🌦⏹☁⏸⏩⏪");
    lcd.setLine(1, "₹₽₴₫№℃");
    assertScreen(lcd).hasRows("⚠☀🌧■☁⏸⏩⏪", "RPGdNC");
  }

  @LcdTest
  void aCompatibilityFormIsUsedIfItTakesOneCell(CharacterDisplay lcd) {
    lcd.setLine(0, "①Ａ𝐁ⓩ㎏");
    assertScreen(lcd).hasRow(0, "1ABz?");
    assertThat(lcd.degraded()).contains(new Degradation("①", "1"), new Degradation("㎏", "?"));
  }
}
