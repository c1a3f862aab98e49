package dev.lcdkit.examples.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdkit.config.BusType;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.Line;
import dev.lcdkit.config.OnClose;
import dev.lcdkit.config.Size;
import dev.lcdkit.config.Timing;
import dev.lcdkit.text.Baseline;
import dev.lcdkit.text.Glyph;
import dev.lcdkit.text.GlyphSheet;
import dev.lcdkit.text.Rom;
import dev.lcdkit.text.Sprite;
import dev.lcdkit.text.Text;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Files as the first release read or wrote them still open whole. They are never to be edited. */
class ReleasedFilesTest {
  private static Path released(String name) throws URISyntaxException {
    return Path.of(ReleasedFilesTest.class.getResource("released/" + name).toURI());
  }

  @Test
  void aConfigurationFile() throws URISyntaxException {
    Path file = released("lcd.properties");
    LcdConfig config = LcdConfig.loader().file(file).load();
    assertThat(List.<Object>of(config.size(), config.bus(), config.timing(), config.onClose()))
        .containsExactly(Size.CHAR_20X4, BusType.PCF8574, Timing.NOMINAL, OnClose.OFF);
    assertThat(config.refresh()).hasValue(Duration.ofMillis(1500));
    assertThat(config.rom()).isEqualTo(Rom.load(released("rom.txt")));
    assertThat(config.i2cAddress()).isEqualTo(0x3F);
    assertThat(config.wiring().pins()).hasSize(8).containsEntry(Line.BACKLIGHT, 3);
    assertThat(config.readAllowed()).isFalse();
    assertThat(config.trace()).hasValue(Path.of("C:\\traces #1\\t.vcd"));
    assertThat(config.setting("backend.serial.port").value()).isEqualTo("C:\\ports\\one");
    assertThat(LcdConfig.loader().file(file).display("door").load().size())
        .isEqualTo(Size.CHAR_8X2);
  }

  @Test
  void aGlyphSheet() throws URISyntaxException {
    GlyphSheet sheet = GlyphSheet.load(released("sheet.txt"));
    assertThat(sheet.names()).containsExactly("bell", "tall", "gate");
    assertThat((Object) sheet.glyph("bell"))
        .isEqualTo(Glyph.ofRows(4, 14, 14, 14, 31, 0, 4))
        .hasToString("!");
    assertThat(sheet.glyph("tall").toDotArt()).isEqualTo("#...#\n".repeat(10));
    assertThat(sheet.glyph("tall").fallback()).isEqualTo(' ');
    Glyph left = Glyph.of("#....\n".repeat(8));
    Glyph right = Glyph.of("....#\n".repeat(8));
    Sprite gate = sheet.sprite("gate");
    assertThat(gate.frameCount()).isEqualTo(2);
    assertThat(gate.frame(0)).containsExactly(Text.of(left, right), Text.of(" ", left));
    assertThat(gate.frame(1)).containsExactly(Text.of(right, " "), Text.of(right, " "));
  }

  @Test
  void aRomTable() throws URISyntaxException {
    Rom rom = Rom.load(released("rom.txt"));
    assertThat(
            IntStream.of(0x23, 0x24, 0x41, 0x5C, 0x7D, 0x7E, 0xE0, 0xE1, 0xE2, 0xE3, 0xE4)
                .mapToObj(code -> rom.characterAt(code).orElse("none")))
        .containsExactly("#", "$", "A", "¥", "}", "none", "α", "ä", "β", "none", "μ");
    assertThat(rom.codeOf("ß")).hasValue(0xE2);
    assertThat(rom.baseline()).isEqualTo(Baseline.LOW);
  }

  @Test
  void aTrace() throws URISyntaxException {
    Run run = Run.of("replay", released("trace.vcd").toString(), "--json");
    assertThat(run.rows()).containsExactly("Hi ż", "é°");
    assertThat(run.field("codes")).as("8x2, on A02").hasSize(16).containsSequence("233", "176");
    assertThat(run.field("violationCount")).containsExactly("0");
    assertThat(run.err()).isEmpty();
  }
}
