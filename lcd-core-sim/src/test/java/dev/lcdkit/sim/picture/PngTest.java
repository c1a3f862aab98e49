package dev.lcdkit.sim.picture;

import static dev.lcdkit.config.Size.CHAR_16X1_LINEAR;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.Display;
import dev.lcdkit.Lcd;
import dev.lcdkit.config.BacklightColor;
import dev.lcdkit.config.BusType;
import dev.lcdkit.config.FontSize;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.Size;
import dev.lcdkit.error.FileException;
import dev.lcdkit.screen.Align;
import dev.lcdkit.screen.CursorStyle;
import dev.lcdkit.screen.Rgb;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.sim.junit.LcdTest;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class PngTest {
  private static final int GREEN_GROUND = 0xA6D42C;
  private static final int GREEN_UNLIT = 0x98C428;
  private static final int GREEN_LIT = 0x14240C;

  @TempDir Path folder;

  private BufferedImage picture(Display display) throws IOException {
    Path file = folder.resolve("screen.png");
    Png.save(Emulator.of(display).snapshot(), file);
    return ImageIO.read(file.toFile());
  }

  private static long count(BufferedImage image, int rgb) {
    int width = image.getWidth();
    return Arrays.stream(image.getRGB(0, 0, width, image.getHeight(), null, 0, width))
        .filter(pixel -> (pixel & 0xFFFFFF) == rgb)
        .count();
  }

  private static LcdConfig.Builder sim() {
    return LcdConfig.builder().backend("sim");
  }

  @ParameterizedTest
  @EnumSource(Size.class)
  void everySizeShowsEachOfItsDots(Size size) throws IOException {
    CharacterDisplay lcd = Lcd.open(sim().size(size).build());
    lcd.setLine(size.rows() - 1, "-", Align.RIGHT);

    BufferedImage image = picture(lcd);

    int dotArea = size.isGraphic() ? 16 : 25;
    int dots =
        size.isGraphic()
            ? (size == Size.GRAPHIC_192X64 ? 192 : 128) * 64
            : size.columns() * size.rows() * 40;
    assertThat(count(image, GREEN_LIT)).isEqualTo(5L * dotArea);
    assertThat(count(image, GREEN_UNLIT)).isEqualTo((dots - 5L) * dotArea);
  }

  @LcdTest
  void cellsStandApartAndKeepTheirOrientation(CharacterDisplay lcd) throws IOException {
    lcd.setLine(0, "L");

    BufferedImage image = picture(lcd);

    assertThat(image.getRGB(72, 100) & 0xFFFFFF).as("top left dot").isEqualTo(GREEN_LIT);
    assertThat(image.getRGB(96, 100) & 0xFFFFFF).as("top right dot").isEqualTo(GREEN_UNLIT);
    assertThat(image.getRGB(96, 136) & 0xFFFFFF).as("end of the foot").isEqualTo(GREEN_LIT);
    assertThat(image.getRGB(104, 100) & 0xFFFFFF).as("gap").isEqualTo(GREEN_GROUND);
    assertThat(image.getRGB(107, 100) & 0xFFFFFF).as("next cell").isEqualTo(GREEN_UNLIT);
  }

  @Test
  void aTallFontHasElevenRowsWithTheCursorInTheLast() throws IOException {
    CharacterDisplay lcd = Lcd.open(sim().size(CHAR_16X1_LINEAR).font(FontSize.DOTS_5X10).build());
    lcd.setCursorStyle(CursorStyle.UNDERLINE);

    BufferedImage image = picture(lcd);

    assertThat(count(image, GREEN_LIT)).isEqualTo(5 * 25);
    assertThat(image.getRGB(72, 160) & 0xFFFFFF).isEqualTo(GREEN_LIT);
  }

  @ParameterizedTest
  @CsvSource({"GREEN, 0xA6D42C, 0x5E6E3A", "BLUE, 0x2456F0, 0x121C4E", "AMBER, 0xFFB224, 0x76603A"})
  void theGlassHasTheBacklightsColourUntilThatIsOff(BacklightColor color, int on, int off)
      throws IOException {
    CharacterDisplay lcd = Lcd.open(sim().bus(BusType.PCF8574).simColor(color).build());
    assertThat(picture(lcd).getRGB(104, 100) & 0xFFFFFF).isEqualTo(on);

    lcd.setBacklightOn(false);
    assertThat(picture(lcd).getRGB(104, 100) & 0xFFFFFF).isEqualTo(off);
  }

  @ParameterizedTest
  @CsvSource({
    "grove-rgb-v4, 100, 0xF34242",
    "grove-rgb-v4, 0, 0x565A56",
    "dfrobot, 100, 0xA6D42C",
    "dfrobot, 25, 0x82A133"
  })
  void theGlassFollowsTheLight(String module, int percent, int ground) throws IOException {
    LcdConfig red =
        sim().module(module).backlightColor(Rgb.of("red")).backlightBrightness(percent).build();
    assertThat(picture(Lcd.open(red)).getRGB(104, 100) & 0xFFFFFF).isEqualTo(ground);
  }

  @LcdTest
  void aPlaceThatCannotBeWrittenIsExplained(Emulator emulator) {
    assertThatThrownBy(() -> Png.save(emulator.snapshot(), folder.resolve("no\033/a.png")))
        .isInstanceOf(FileException.class)
        .hasMessageContaining("no?/a.png': its folder does not exist");
    assertThatThrownBy(() -> Png.save(emulator.snapshot(), folder))
        .isInstanceOf(FileException.class)
        .hasMessageContaining("that is a folder");
  }

  @Test
  void aFailedSaveLeavesTheOldFileAndNoOther() throws IOException {
    Path file = Files.writeString(folder.resolve("a.png"), "old");
    PictureFile.Content diskFills =
        out -> {
          out.write(new byte[100_000]);
          throw new FileSystemException("draft", null, "No space left on device");
        };

    assertThatThrownBy(() -> PictureFile.write(file, diskFills))
        .isInstanceOf(FileException.class)
        .hasMessageContaining("a.png': No space left on device");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("a.png");
  }

  @LcdTest
  void aLinkStaysALink(Emulator emulator) throws IOException {
    Path target = Files.writeString(folder.resolve("target.png"), "old");
    Path link = Files.createSymbolicLink(folder.resolve("link.png"), target);

    Png.save(emulator.snapshot(), link);

    assertThat(link).isSymbolicLink();
    assertThat(Files.readAllBytes(target)).startsWith(0x89, 'P', 'N', 'G');
  }
}
