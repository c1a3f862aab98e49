package dev.lcdkit.sim;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.screen.Rgb;
import dev.lcdkit.spi.I2cPort;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The emulated LED chips, driven by hand. Each word is one transfer, or a wait of 1 ms. */
class LedChipTest {
  private static Snapshot after(String module, String transfers, int kilohertz) {
    Emulator emulator =
        Emulator.create(LcdConfig.builder().module(module).i2cKilohertz(kilohertz).build());
    I2cPort chip =
        emulator.i2c().neighbor(emulator.config().backlight().chipAddress()).orElseThrow();
    for (String word : transfers.split(" ", 0)) {
      if (word.equals("wait")) {
        emulator.advance(Duration.ofMillis(1));
      } else {
        chip.write(HexFormat.of().parseHex(word), word.length() / 2);
      }
    }
    return emulator.snapshot();
  }

  @ParameterizedTest
  @CsvSource({
    "it starts asleep, grove-rgb-v4, 08AA 04FF, ff0000, 000000",
    "outputs start off, grove-rgb-v4, 0000 wait 04FF, ff0000, 000000",
    "own duty, grove-rgb-v4, 0000 wait 08AA 04FF 0380 0210, ff8010, ff8010",
    "no increment without bit 7, grove-rgb-v4, 0000 wait 08AA 021080, 000080, 000080",
    "the ring of duties, grove-rgb-v4, 0000 wait 08AA A4FF001080, ff8010, ff8010",
    "the ring of all, grove-rgb-v4, 0000 wait 81001080FF00FF00AA, ff8010, ff8010",
    "fully on, grove-rgb-v4, 0000 0804, 000000, 00ff00",
    "the group dims, grove-rgb-v4, 0000 wait 08FF 04FF 0640, ff0000, 400000",
    "or blinks, grove-rgb-v4, 0000 wait 08FF 04FF 0640 0120, ff0000, ff0000",
    "currents start at 4F, grove-rgb-v5, 0401, 690000, 690000",
    "00 is not dark, grove-rgb-v5, 0404 0700, 000000, 000100",
    "BF is the top, grove-rgb-v5, 0415 06BF 0760 080C, ff8010, ff8010",
    "more is clipped, grove-rgb-v5, 0415 06FF 0780 0810, ff8010, ffab15",
    "a reset darkens, grove-rgb-v5, 0415 0007, 000000, 000000",
    "duties wait, dfrobot, 0020 0480, 000000, 000000",
    "until applied, dfrobot, 0020 0480 07FF, 808080, 808080",
    "it starts shut down, dfrobot, 0480 0700, 808080, 000000",
    "an output is disabled, waveshare, 0020 1D06 0480 0700, 808080, 000000",
    "one LED of three, dfrobot, 0020 06FF 0580 0410 0700, ff8010, 101010",
    "2F resets, dfrobot, 0020 0480 0700 2F00, 000000, 000000",
    "three registers, dfrobot-rgb-v2, 01FF 0280 0310, ff8010, ff8010"
  })
  void follows(String rule, String module, String transfers, String asked, String shown) {
    Snapshot snapshot = after(module, transfers, 100);
    assertThat(List.of(snapshot.backlightColor(), snapshot.backlightShown()))
        .as(rule)
        .containsExactly(Rgb.of(asked), Rgb.of(shown));
    assertThat(snapshot.violations()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"grove-rgb-v4, 08AA 0000 04FF, 500 µs", "grove-rgb-v5, 0007 0415, 200 µs"})
  void losesAndReportsAWriteThatComesEarly(String module, String transfers, String limit) {
    Snapshot snapshot = after(module, transfers, 400);
    assertThat(snapshot.violations()).singleElement().asString().startsWith("busy").contains(limit);
    assertThat(snapshot.backlightOn()).isFalse();
  }
}
