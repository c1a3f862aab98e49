package dev.lcdkit.examples.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ImageCommandTest {
  @TempDir Path folder;

  private String save(BufferedImage image, String format) throws IOException {
    Path file = folder.resolve("picture." + format);
    assertThat(ImageIO.write(image, format, file.toFile())).isTrue();
    return file.toString();
  }

  @ParameterizedTest
  @ValueSource(strings = {"png", "gif", "bmp"})
  void blackAndWhiteComesBackDotForDot(String format) throws IOException {
    Random random = new Random(1);
    BufferedImage image = new BufferedImage(128, 64, BufferedImage.TYPE_INT_RGB);
    StringBuilder dots = new StringBuilder();
    for (int at = 0; at < 128 * 64; at++) {
      boolean dark = random.nextBoolean();
      image.setRGB(at % 128, at / 128, dark ? 0 : 0xFFFFFF);
      dots.append(dark ? '#' : '.');
    }
    assertThat(String.join("", Run.of("image", save(image, format), "--json").field("dots")))
        .isEqualTo(dots.toString());
    assertThat(
            String.join(
                "", Run.of("image", save(image, format), "--json", "--dither").field("dots")))
        .isEqualTo(dots.toString());
  }

  @Test
  void aLargePictureIsFittedAndATransparentOneIsUnlit() throws IOException {
    assertThat(
            Run.of(
                    "image",
                    save(new BufferedImage(2100, 2100, BufferedImage.TYPE_BYTE_GRAY), "jpeg"),
                    "--json")
                .field("dots"))
        .containsOnly(".".repeat(32) + "#".repeat(64) + ".".repeat(32));
    assertThat(
            Run.of(
                    "image",
                    save(new BufferedImage(9, 9, BufferedImage.TYPE_INT_ARGB), "png"),
                    "--json")
                .field("dots"))
        .containsOnly(".".repeat(128));
  }

  @Test
  void whatIsNoPictureOrTooLargeIsRefused() throws IOException {
    byte[] png =
        Files.readAllBytes(
            Path.of(save(new BufferedImage(9, 9, BufferedImage.TYPE_INT_RGB), "png")));
    assertRefused(Arrays.copyOf(png, 45), "cannot be read as a picture");
    assertRefused(
        ByteBuffer.wrap(png).putInt(16, 10_000).putInt(20, 10_000).array(),
        "10000x10000, past the limit");
    assertRefused("plain text".getBytes(UTF_8), "not a PNG, JPEG, GIF or BMP");
    assertThat(Run.of("image", folder.resolve("none").toString()).err())
        .contains("There is no file");
  }

  private void assertRefused(byte[] content, String message) throws IOException {
    Run run = Run.of("image", Files.write(folder.resolve("bad"), content).toString());
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains(message).doesNotContain("\tat ");
  }

  @Test
  void anyCommandSavesPictures() throws IOException {
    Path png = folder.resolve("a.png");
    Path gif = folder.resolve("a.gif");
    assertThat(Run.of("demo", "hello", "--png", png.toString(), "--gif", gif.toString()).out())
        .contains("│Temp 21.0°C", "│Temp 21.5°C");
    assertThat(ImageIO.read(png.toFile()).getWidth())
        .isEqualTo(ImageIO.read(gif.toFile()).getWidth())
        .isGreaterThan(80);
  }
}
