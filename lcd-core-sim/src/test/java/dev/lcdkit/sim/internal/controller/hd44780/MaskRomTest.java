package dev.lcdkit.sim.internal.controller.hd44780;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdkit.sim.internal.chip.Glass;
import dev.lcdkit.text.Rom;
import java.util.List;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;

class MaskRomTest {
  /** The sums are of the image that the datasheet's chart gives: 16 bytes a code, zero-padded. */
  @Test
  void bothRomsAreTheDatasheetsDotForDot() {
    assertThat(crcOf(Rom.A00)).isEqualTo(0x8494cb6bL);
    assertThat(crcOf(Rom.A02)).isEqualTo(0x6d522b42L);
  }

  @Test
  void theDriversTablesAgreeWithTheEmulatorsOnEveryCharacter() {
    for (Rom rom : List.of(Rom.A00, Rom.A02)) {
      for (int code = 0x10; code < 256; code++) {
        String drawn = MaskRom.of(rom).character(code);
        if (!drawn.equals(" ") && !drawn.equals(Glass.UNKNOWN)) {
          int encoded = rom.codeOf(drawn).orElseThrow();
          assertThat(MaskRom.of(rom).character(encoded)).as("%s %02X", rom, code).isEqualTo(drawn);
        }
      }
    }
  }

  private static long crcOf(Rom rom) {
    CRC32 crc = new CRC32();
    for (int at = 0; at < 4096; at++) {
      crc.update(at % 16 < 11 ? MaskRom.of(rom).row(at / 16, at % 16) : 0);
    }
    return crc.getValue();
  }
}
