package dev.lcdkit.sim.picture;

import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.Lcd;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.screen.CursorStyle;
import dev.lcdkit.screen.Rgb;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.sim.junit.LcdTest;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageInputStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GifRecorderTest {
  @TempDir Path folder;

  /** Each frame's delay in milliseconds, and the hash of the picture that a viewer then shows. */
  private record Played(List<Integer> delays, List<Integer> pictures) {
    int total() {
      return delays.stream().mapToInt(Integer::intValue).sum();
    }
  }

  private Played play(GifRecorder recorder) throws IOException {
    Path file = folder.resolve("run.gif");
    recorder.save(file);
    Played played = new Played(new ArrayList<>(), new ArrayList<>());
    try (ImageInputStream in = ImageIO.createImageInputStream(file.toFile())) {
      ImageReader reader = ImageIO.getImageReaders(in).next();
      reader.setInput(in);
      BufferedImage screen =
          new BufferedImage(reader.getWidth(0), reader.getHeight(0), BufferedImage.TYPE_INT_RGB);
      for (int i = 0; i < reader.getNumImages(true); i++) {
        IIOMetadataNode tree =
            (IIOMetadataNode) reader.getImageMetadata(i).getAsTree("javax_imageio_gif_image_1.0");
        int left = number(tree, "ImageDescriptor", "imageLeftPosition");
        int top = number(tree, "ImageDescriptor", "imageTopPosition");
        screen.getGraphics().drawImage(reader.read(i), left, top, null);
        played.delays().add(10 * number(tree, "GraphicControlExtension", "delayTime"));
        played.pictures().add(hash(screen));
      }
    }
    return played;
  }

  private static int number(IIOMetadataNode tree, String element, String attribute) {
    return Integer.parseInt(
        ((IIOMetadataNode) tree.getElementsByTagName(element).item(0)).getAttribute(attribute));
  }

  private static int hash(BufferedImage image) {
    int width = image.getWidth();
    return Arrays.hashCode(image.getRGB(0, 0, width, image.getHeight(), null, 0, width));
  }

  private int still(Emulator emulator) throws IOException {
    Path file = folder.resolve("still.png");
    Png.save(emulator.snapshot(), file);
    return hash(ImageIO.read(file.toFile()));
  }

  @ParameterizedTest
  @CsvSource({
    "16x2, 4bit",
    "40x4, 8bit",
    "20x4, pcf8574",
    "128x64, 8bit",
    "40x2, mcp23008",
    "128x64, serial",
    "192x64, 8bit"
  })
  void eachWholeUpdateIsOneFrame(String size, String bus) throws IOException {
    CharacterDisplay lcd =
        Lcd.open(LcdConfig.builder().backend("sim").set("size", size).set("bus", bus).build());
    Emulator emulator = Emulator.of(lcd);
    List<Integer> stills = new ArrayList<>();
    try (GifRecorder recorder = GifRecorder.start(emulator)) {
      for (String letter : List.of("A", "z", "#")) {
        lcd.draw(
            frame ->
                IntStream.range(0, lcd.rows())
                    .forEach(row -> frame.setLine(row, letter.repeat(40))));
        stills.add(still(emulator));
        emulator.advance(ofMillis(100));
      }

      assertThat(play(recorder).pictures()).isEqualTo(stills);
    }
  }

  @LcdTest("size=8x1")
  void roundingNeverAddsUp(CharacterDisplay lcd, Emulator emulator) throws Exception {
    GifRecorder recorder = GifRecorder.start(emulator);
    long start = lcd.clock().nanos();
    for (int step = 0; step <= 30; step++) {
      lcd.clock().sleepUntil(start + step * 33_333_333L);
      lcd.setLine(0, "" + step);
    }

    Played played = play(recorder);

    assertThat(played.delays().subList(0, 30)).containsOnly(30, 40);
    assertThat(played.delays()).hasSize(31).endsWith(1000);
    assertThat(played.total()).isEqualTo(2000);
  }

  @LcdTest("size=8x1")
  void aRunFasterThanBrowsersPlayDropsFramesAndKeepsTime(CharacterDisplay lcd, Emulator emulator)
      throws Exception {
    GifRecorder recorder = GifRecorder.start(emulator);
    long start = lcd.clock().nanos();
    for (int step = 0; step <= 20; step++) {
      lcd.clock().sleepUntil(start + step * 10_000_000L);
      lcd.setLine(0, "" + step);
    }

    Played played = play(recorder);

    assertThat(played.delays()).containsExactly(20, 20, 20, 20, 20, 20, 20, 20, 20, 20, 1000);
    assertThat(played.pictures()).endsWith(still(emulator));
  }

  @LcdTest("size=8x1")
  void aBusThatNeverRestsIsStillSampled(CharacterDisplay lcd, Emulator emulator) throws Exception {
    GifRecorder recorder = GifRecorder.start(emulator);
    for (int step = 0; step < 200; step++) {
      lcd.setLine(0, "" + step);
      emulator.advance(ofMillis(3));
    }

    assertThat(play(recorder).delays()).hasSizeBetween(8, 12).allMatch(delay -> delay >= 20);
  }

  @LcdTest({"size=8x1", "sim.oscillator=250"})
  void theCursorBlinksEvery409Milliseconds(CharacterDisplay lcd, Emulator emulator)
      throws Exception {
    lcd.setCursorStyle(CursorStyle.BLINK);
    lcd.clock().sleepUntil(409_600_000);
    GifRecorder recorder = GifRecorder.start(emulator);
    emulator.advance(ofMillis(2048));

    Played played = play(recorder);

    assertThat(played.delays()).containsExactly(410, 410, 410, 410, 410);
    assertThat(new HashSet<>(played.pictures())).hasSize(2);
  }

  @LcdTest("bus=pcf8574")
  void theBacklightMakesAFrameAndARefreshDoesNot(CharacterDisplay lcd, Emulator emulator)
      throws IOException {
    lcd.setLine(0, "Night");
    GifRecorder recorder = GifRecorder.start(emulator);
    emulator.advance(ofMillis(500));
    lcd.recover();
    emulator.advance(ofMillis(500));
    lcd.setBacklightOn(false);

    assertThat(play(recorder).pictures()).hasSize(2).endsWith(still(emulator));
  }

  @LcdTest({"module=grove-rgb-v4", "size=8x1"})
  void aFadeThroughMoreColoursThanAPaletteHoldsKeepsEach(CharacterDisplay lcd, Emulator emulator)
      throws IOException {
    GifRecorder recorder = GifRecorder.start(emulator);
    List<Object> stills = new ArrayList<>(List.of(still(emulator)));
    for (int step = 0; step < 30; step++) {
      emulator.advance(ofMillis(50));
      lcd.setBacklightColor(new Rgb(8 * step, 255 - 8 * step, 64));
      stills.add(still(emulator));
    }

    assertThat(play(recorder).pictures()).isEqualTo(stills);
  }

  @LcdTest("size=8x1")
  void aPauseLongerThanOneDelayKeepsItsLength(Emulator emulator) throws IOException {
    GifRecorder recorder = GifRecorder.start(emulator);
    emulator.advance(Duration.ofHours(1));

    assertThat(play(recorder).total()).isEqualTo(3_600_000);
  }

  @LcdTest("size=8x1")
  void savingGoesOnRecordingAndClosingStops(CharacterDisplay lcd, Emulator emulator)
      throws IOException {
    GifRecorder recorder = GifRecorder.start(emulator);
    emulator.advance(ofMillis(300));
    assertThat(play(recorder).delays()).containsExactly(1000);
    lcd.setLine(0, "a");
    emulator.advance(Duration.ofSeconds(2));
    recorder.close();
    lcd.setLine(0, "b");
    emulator.advance(Duration.ofSeconds(2));

    assertThat(play(recorder).delays()).containsExactly(300, 2000);
    assertThat(Files.readString(folder.resolve("run.gif"), StandardCharsets.ISO_8859_1))
        .containsOnlyOnce("NETSCAPE2.0\3\1\0\0");
  }

  @LcdTest
  void aYearOfBlinkingStopsAtTenThousandFrames(CharacterDisplay lcd, Emulator emulator) {
    lcd.setCursorStyle(CursorStyle.BLINK);
    FramePicker recording = new FramePicker(emulator.snapshot());
    emulator.advance(Duration.ofDays(365));

    GifTimeline timeline = recording.timelineUntil(emulator.clock().nanos());

    assertThat(timeline.isFull()).isTrue();
    assertThat(timeline.frames()).hasSize(10_000).allMatch(frame -> frame.ticks() <= 38);
  }
}
