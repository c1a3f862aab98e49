package dev.lcdkit.examples.virtualpi;

import static java.util.stream.Collectors.joining;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import javax.imageio.ImageIO;

/** A black-and-white 128x64 picture of noise, in which any misplaced byte shows. */
final class TestPicture {
  private TestPicture() {}

  /** Writes it as a PNG. */
  public static void main(String[] args) throws IOException {
    List<String> dots = dots();
    BufferedImage image = new BufferedImage(128, 64, BufferedImage.TYPE_BYTE_BINARY);
    for (int y = 0; y < 64; y++) {
      for (int x = 0; x < 128; x++) {
        image.setRGB(x, y, dots.get(y).charAt(x) == '#' ? 0x000000 : 0xFFFFFF);
      }
    }
    ImageIO.write(image, "png", Path.of(args[0]).toFile());
  }

  static List<String> dots() {
    Random random = new Random(108);
    return Stream.generate(
            () -> random.ints(128, 0, 2).mapToObj(lit -> lit == 1 ? "#" : ".").collect(joining()))
        .limit(64)
        .toList();
  }
}
