package dev.lcdkit;

import static dev.lcdkit.FileKind.PLAIN_PBM;
import static dev.lcdkit.FileKind.PROPERTIES;
import static dev.lcdkit.FileKind.ROM;
import static dev.lcdkit.FileKind.SHEET;
import static dev.lcdkit.FileKind.XBM;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdkit.error.ConfigException;
import dev.lcdkit.error.FileException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A megabyte of one thing is read or refused in a 64 MB heap. Each takes under a second, where a
 * quadratic reader takes minutes. Every fourth shape is tried, or all with -Dlarge.step=1.
 */
class LargeFilesTest {
  /** A file in which {@code unit} repeats, with a count in place of any {@code @}. */
  private record Shape(FileKind kind, String head, String unit, String tail) {
    String text() {
      StringBuilder text = new StringBuilder(head);
      for (int count = 0, bytes = 0; bytes < (1 << 20) - 200; count++) {
        String next = unit.replace("@", Integer.toString(count, 36));
        text.append(next);
        bytes += next.getBytes(UTF_8).length;
      }
      return text.append(tail).toString();
    }
  }

  private static final List<Shape> SHAPES =
      List.of(
          new Shape(PROPERTIES, "trace=", "a\\\n", "a"),
          new Shape(PROPERTIES, "", "\n", ""),
          new Shape(PROPERTIES, "", "backend.@=1\n", ""),
          new Shape(PROPERTIES, "", "display.@.rom=\n", ""),
          new Shape(PROPERTIES, "bus=pcf8574\ni2c.wiring=rs=0", " ", "e"),
          new Shape(PROPERTIES, "size=8x2 # ", "a\\\n", ""),
          new Shape(PROPERTIES, "pins.data=", "1,", ""),
          new Shape(PROPERTIES, "size=", "9", ""),
          new Shape(PROPERTIES, "", "rom=\n", ""),
          new Shape(PROPERTIES, "", "k", "=1"),
          new Shape(PROPERTIES, "refresh=PT", "1", "S"),
          new Shape(PROPERTIES, "trace=", "\\u0041", ""),
          new Shape(SHEET, "[a]\n", "1,", ""),
          new Shape(SHEET, "[a]\n", "1,2,3,4,5,6,7\n\n", ""),
          new Shape(SHEET, "", "a@={1,2,3,4,5,6,7}\n", ""),
          new Shape(SHEET, "[a]\n", "#....\n".repeat(8), ""),
          new Shape(SHEET, "[a]\n", "# ", ""),
          new Shape(SHEET, "[a]\nfallback: e", "\u0301\u0323", ""),
          new Shape(SHEET, "a", "[", "=1"),
          new Shape(SHEET, "[", " ", "a"),
          new Shape(ROM, "E0: ", "a ", ""),
          new Shape(ROM, "E0: a", " ", "b"),
          new Shape(ROM, "", " a", ""),
          new Shape(ROM, "", "20-7E: ascii\n", ""),
          new Shape(XBM, "", "/*", ""),
          new Shape(XBM, "#define width 4096\n#define height 4096\n{", "1,", ""),
          new Shape(ROM, "alias 20: ", "ж ", ""),
          new Shape(ROM, "E0: ", "ж", ""),
          new Shape(PLAIN_PBM, "P1 4096 4096\n", "1", ""),
          new Shape(PLAIN_PBM, "P1\n", "#\n", ""));

  @Test
  void noShapeOfFileFillsASmallHeapOrHangs(@TempDir Path folder)
      throws IOException, InterruptedException {
    Path log = folder.resolve("log");
    Process reader =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx64m",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                LargeFilesTest.class.getName(),
                folder.resolve("large").toString(),
                System.getProperty("large.step", "4"))
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      boolean ended = reader.waitFor(2, TimeUnit.MINUTES);
      assertThat(ended && reader.exitValue() == 0).as(Files.readString(log)).isTrue();
    } finally {
      reader.destroyForcibly();
    }
  }

  public static void main(String[] args) throws IOException {
    for (int i = 0; i < SHAPES.size(); i += Integer.parseInt(args[1])) {
      Shape shape = SHAPES.get(i);
      Path file = Files.writeString(Path.of(args[0]), shape.text());
      System.out.println("Shape " + i);
      try {
        Logged.by(() -> shape.kind().read(file));
      } catch (FileException | ConfigException refused) {
        assertThat(refused.getMessage()).hasSizeLessThan(2000).doesNotContain("larger than");
      }
    }
  }
}
