package dev.lcdkit.examples.benchmark;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.Lcd;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.text.Glyph;
import dev.lcdkit.text.Text;
import java.util.Random;

/** Whether the heap stays flat over a million different frames of letters and glyphs. */
final class MemoryBenchmark {
  private static final int FRAMES = 1_000_000;
  private static final int SETTLED = 100_000;

  private MemoryBenchmark() {}

  static boolean run() {
    Random random = new Random(1);
    long settled = 0;
    try (CharacterDisplay lcd = Lcd.open(LcdConfig.builder().backend("sim").build())) {
      for (int frame = 0; frame < FRAMES; frame++) {
        Glyph glyph = Glyph.ofRows(random.ints(8, 0, 32).toArray());
        lcd.setLine(
            frame % 2,
            Text.of(
                glyph,
                frame
                    + Character.toString(0xA0 + random.nextInt(0x400))
                    + Character.toString(0x4E00 + random.nextInt(20_000))));
        settled = frame == SETTLED ? heapInUse() : settled;
      }
      long end = heapInUse();
      System.out.printf(
          "Heap in use: %d KiB after %d frames, %d KiB after %d%n",
          settled >> 10, SETTLED, end >> 10, FRAMES);
      return end - settled < 1 << 20;
    }
  }

  static long heapInUse() {
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }
}
