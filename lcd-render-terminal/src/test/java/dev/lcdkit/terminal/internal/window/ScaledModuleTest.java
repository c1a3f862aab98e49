package dev.lcdkit.terminal.internal.window;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.Lcd;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.sim.Snapshot;
import dev.lcdkit.sim.internal.artwork.GlassImage;
import dev.lcdkit.sim.picture.Png;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScaledModuleTest {
  private static final int LIT = 0xFF14240C;

  /** The letter has 11 dots. */
  private static Snapshot showingL(String size) {
    try (CharacterDisplay lcd =
        Lcd.open(LcdConfig.builder().backend("sim").set("size", size).build())) {
      lcd.setLine(1, "  L");
      return Emulator.of(lcd).snapshot();
    }
  }

  private static BufferedImage paint(Snapshot glass, int width, int height, double density) {
    BufferedImage screen =
        new BufferedImage(
            (int) (width * density), (int) (height * density), BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = screen.createGraphics();
    graphics.scale(density, density);
    new ScaledModule(glass.config())
        .paint(graphics, new Rectangle(width, height), GlassImage.of(glass));
    return screen;
  }

  private static int[] litPixels(BufferedImage image) {
    int[] pixels =
        image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    return IntStream.range(0, pixels.length).filter(at -> pixels[at] == LIT).toArray();
  }

  @ParameterizedTest
  @ValueSource(strings = {"16x2", "192x64"})
  void atItsOwnSizeItLightsThePixelsOfThePng(String size, @TempDir Path folder) throws IOException {
    Snapshot glass = showingL(size);
    Png.save(glass, folder.resolve("a.png"));
    BufferedImage png = ImageIO.read(folder.resolve("a.png").toFile());

    assertThat(litPixels(paint(glass, png.getWidth(), png.getHeight(), 1)))
        .isNotEmpty()
        .isEqualTo(litPixels(png));
  }

  @ParameterizedTest
  @CsvSource({"1100, 420, 1, 7", "700, 300, 2, 10", "700, 300, 1.5, 7", "360, 900, 1, 2"})
  void everyDotIsASharpSquareOfOneSize(int width, int height, double density, int side) {
    assertThat(litPixels(paint(showingL("16x2"), width, height, density)))
        .hasSize(11 * side * side);
  }
}
