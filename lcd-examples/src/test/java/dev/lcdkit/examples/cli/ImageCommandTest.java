package dev.lcdkit.examples.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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

  /** Returns the middle dot of each part, when the display is cut into parts of 32x32 dots. */
  private static String parts(Run run) {
    List<String> dots = run.field("dots");
    StringBuilder parts = new StringBuilder();
    for (int part = 0; part < 8; part++) {
      parts.append(dots.get(part / 4 * 32 + 16).charAt(part % 4 * 32 + 16));
    }
    return parts.insert(4, '/').toString();
  }

  @ParameterizedTest
  @CsvSource({
    "--threshold=0.5, #.../....",
    "--threshold=70%, ##../....",
    "--invert, .##./....",
    "--invert --threshold=0.7, ..#./....",
    "--opaque, ###./....",
    "--opaque --dither, ###./...."
  })
  void optionsChooseWhatIsLit(String options, String lit) throws IOException {
    BufferedImage image = new BufferedImage(4, 2, BufferedImage.TYPE_INT_ARGB);
    image.setRGB(0, 0, 4, 1, new int[] {0xFF000000, 0xFF999999, 0xFFFFFFFF, 0x00FFFFFF}, 0, 4);
    List<String> args = new ArrayList<>(List.of("image", save(image, "png"), "--json"));
    args.addAll(List.of(options.split(" ", 0)));
    Run run = Run.of(args.toArray(String[]::new));
    assertThat(parts(run)).isEqualTo(lit);
    assertThat(run.err()).isEmpty();
  }

  @Test
  void aPictureThatLightsNoDotGetsItsCure() throws IOException {
    String white = Files.writeString(folder.resolve("white"), "P1 1 1 0").toString();
    assertThat(Run.of("image", white).err()).contains("lights no dot", "--invert");
    assertThat(parts(Run.of("image", white, "--invert", "--json"))).isEqualTo(".##./.##.");
    assertThat(Run.of("image", white, "--threshold", "128").err()).contains("not '128'");
    assertThat(Run.of("image", white, "--invert", "--opaque").status()).isEqualTo(2);
  }

  /** The stored picture is square, and dark but for its top right quarter. */
  @ParameterizedTest
  @CsvSource({
    "1, .#../.##.", "2, ..#./.##.", "3, .##./..#.", "4, .##./.#..",
    "5, .##./..#.", "6, .##./.#..", "7, .#../.##.", "8, ..#./.##."
  })
  void aPhotographIsTurnedAsItsExifDataSays(int orientation, String lit) throws IOException {
    BufferedImage image = new BufferedImage(16, 16, BufferedImage.TYPE_INT_RGB);
    for (int at = 0; at < 64; at++) {
      image.setRGB(8 + at % 8, at / 8, 0xFFFFFF);
    }
    Path file = Path.of(save(image, "jpeg"));
    byte[] jpeg = Files.readAllBytes(file);
    String exif =
        "ffd8ffe10022457869660000" + "4d4d002a00000008" + "0001011200030000000100%02x000000000000";
    Files.write(
        file,
        HexFormat.of()
            .parseHex(
                exif.formatted(orientation) + HexFormat.of().formatHex(jpeg, 2, jpeg.length)));
    assertThat(parts(Run.of("image", file.toString(), "--json"))).isEqualTo(lit);
  }

  @Test
  void aPhotographThatEndsEarlyIsWarnedOf() throws IOException {
    Path file = Path.of(save(new BufferedImage(256, 256, BufferedImage.TYPE_INT_RGB), "jpeg"));
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 900));
    assertThat(Run.of("image", file.toString()).err())
        .contains("damaged within its first 900 bytes");
  }

  @Test
  void aTransparentGreyOfFewBitsIsUnlit() throws IOException {
    // 2x1 at four bits: grey 0, then grey 1, which is transparent.
    Path file =
        Files.write(
            folder.resolve("grey"),
            Base64.getDecoder()
                .decode(
                    "iVBORw0KGgoAAAANSUhEUgAAAAIAAAABBAAAAAAUuc1XAAAAAnRSTlMAAQGU/a4AAAAKSURBVHicY2AEAAADAAJL9d3qAAAAAElFTkSuQmCC"));
    assertThat(parts(Run.of("image", file.toString(), "--json"))).isEqualTo("##../##..");
  }

  @ParameterizedTest
  @ValueSource(strings = {"png", "jpeg", "gif", "bmp"})
  void aDamagedPictureIsShownOrRefusedByName(String format) throws IOException {
    Path file = Path.of(save(new BufferedImage(24, 9, BufferedImage.TYPE_BYTE_GRAY), format));
    byte[] whole = Files.readAllBytes(file);
    Random random = new Random(1);
    for (int round = 0; round < Integer.getInteger("fuzz.rounds", 8); round++) {
      byte[] damaged = Arrays.copyOf(whole, whole.length - round % 2 * random.nextInt(40));
      damaged[random.nextInt(Math.min(200, damaged.length))] = (byte) random.nextInt(256);
      Run run = Run.of("image", Files.write(file, damaged).toString(), "--json");
      assertThat(run.err()).as("round %d", round).matches("(lcd: '.*picture.*\\R)*");
      assertThat(run.status()).isIn(0, 1);
    }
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
