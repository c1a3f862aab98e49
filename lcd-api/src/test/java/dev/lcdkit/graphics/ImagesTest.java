package dev.lcdkit.graphics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ImagesTest {
  private static final int BLACK = 0xFF000000;
  private static final int WHITE = 0xFFFFFFFF;

  private static BufferedImage image(String art, int type) {
    Canvas dots = Canvas.of(art);
    BufferedImage image = new BufferedImage(dots.width(), dots.height(), type);
    for (int y = 0; y < dots.height(); y++) {
      for (int x = 0; x < dots.width(); x++) {
        image.setRGB(x, y, dots.isLit(x, y) ? BLACK : WHITE);
      }
    }
    return image;
  }

  private static BufferedImage grey(int level) {
    BufferedImage image = new BufferedImage(1, 1, BufferedImage.TYPE_BYTE_GRAY);
    image.getRaster().setSample(0, 0, 0, level);
    return image;
  }

  @ParameterizedTest
  @ValueSource(
      ints = {
        BufferedImage.TYPE_INT_RGB,
        BufferedImage.TYPE_4BYTE_ABGR,
        BufferedImage.TYPE_INT_ARGB_PRE,
        BufferedImage.TYPE_BYTE_GRAY,
        BufferedImage.TYPE_USHORT_GRAY,
        BufferedImage.TYPE_BYTE_BINARY,
        BufferedImage.TYPE_BYTE_INDEXED
      })
  void blackAndWhiteComesThroughDotForDot(int type) {
    String art = "#..#.\n.##.#\n#....\n";
    assertThat(Images.threshold(image(art, type), 5, 3)).hasToString(art);
    assertThat(Images.dither(image(art, type), 5, 3)).hasToString(art);
  }

  @Test
  void anImageKeepsItsShapeAndIsCentred() {
    assertThat(Images.threshold(image("#.\n.#", BufferedImage.TYPE_INT_RGB), 8, 4))
        .hasToString("..##....\n..##....\n....##..\n....##..\n");
    assertThat(Images.threshold(image("##.#\n#...", BufferedImage.TYPE_INT_RGB), 2, 3))
        .hasToString("..\n#.\n..\n");
  }

  @Test
  void transparentBlackIsNotLit() {
    BufferedImage image = new BufferedImage(3, 1, BufferedImage.TYPE_INT_ARGB);
    image.setRGB(1, 0, 0x40000000);
    image.setRGB(2, 0, 0xC0000000);
    assertThat(Images.threshold(image, 3, 1)).hasToString("..#\n");
  }

  @Test
  void greySamplesAreTakenAsTheFileMeansThem() {
    assertThat(Images.threshold(grey(127), 1, 1)).hasToString("#\n");
    assertThat(Images.threshold(grey(128), 1, 1)).hasToString(".\n");
    assertThat(Images.threshold(grey(200), 1, 1, 0.9)).hasToString("#\n");
    assertThatThrownBy(() -> Images.threshold(grey(0), 1, 1, 128))
        .hasMessageContaining("not 128.0");
  }

  @Test
  void ditheringLightsAShareOfDotsEqualToTheDarkness() {
    long lit =
        Images.dither(grey(191), 40, 40).toDotArt().chars().filter(dot -> dot == '#').count();
    assertThat(lit).isBetween(380L, 420L);
  }
}
