package dev.lcdkit.driver;

import static dev.lcdkit.sim.junit.ScreenAssert.assertScreen;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.sim.Snapshot;
import dev.lcdkit.sim.junit.LcdBench;
import dev.lcdkit.sim.junit.LcdTest;
import dev.lcdkit.sim.state.Hd44780State;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@LcdTest({"size=20x4", "sim.oscillator=190"})
class ThreadsTest {
  private static final int UPDATES = Integer.getInteger("updates", 16_000);

  /** Between any two updates, every row holds one value twenty times. */
  @ParameterizedTest
  @ValueSource(strings = {"4bit", "pcf8574"})
  void eightThreadsTearNoRow(String bus, LcdBench bench) throws Exception {
    CharacterDisplay lcd = bench.open("bus=" + bus);
    List<Callable<Void>> writers =
        IntStream.range(0, 8).<Callable<Void>>mapToObj(thread -> () -> write(lcd, thread)).toList();
    ExecutorService pool = Executors.newFixedThreadPool(8);
    try {
      for (Future<Void> writer : pool.invokeAll(writers)) {
        writer.get();
      }
    } finally {
      pool.shutdownNow();
    }
    assertWhole(Setups.snapshot(lcd));
  }

  /** A StringBuffer, for one, takes a lock of the application's whenever it is read. */
  @Test
  void aCallersTextIsReadOffTheLock(CharacterDisplay lcd) {
    CharSequence text =
        new CharSequence() {
          @Override
          public String toString() {
            CompletableFuture.runAsync(lcd::cursor).orTimeout(5, TimeUnit.SECONDS).join();
            return "model";
          }

          @Override
          public int length() {
            return toString().length();
          }

          @Override
          public char charAt(int index) {
            return toString().charAt(index);
          }

          @Override
          public CharSequence subSequence(int start, int end) {
            return toString().subSequence(start, end);
          }
        };
    lcd.setLine(0, text);
    lcd.print(0, 1, text);
    lcd.print(text);
    assertScreen(lcd).hasRows("model", "modelmodel");
  }

  private static Void write(CharacterDisplay lcd, int thread) {
    for (int i = 0; i < UPDATES / 8; i++) {
      String value = Character.toString('A' + (thread + i) % 26).repeat(20);
      if (thread < 4) {
        lcd.setLine(thread, value);
      } else {
        lcd.print(0, thread % 4, value);
      }
      // A painter runs between updates, so it can look at a glass that is at rest.
      lcd.edit(frame -> assertWhole(Setups.snapshot(lcd)));
    }
    return null;
  }

  private static void assertWhole(Snapshot screen) {
    Hd44780State chip = screen.hd44780(0);
    boolean torn =
        IntStream.of(0x00, 0x40, 0x14, 0x54)
            .anyMatch(
                start ->
                    IntStream.range(1, 20)
                        .anyMatch(at -> chip.ddram(start + at) != chip.ddram(start)));
    assertThat(torn || chip.nibblePending()).as("%s", screen).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"4bit", "pcf8574"})
  void anInterruptLetsTheUpdateFinishAndKeepsItsFlag(
      String bus, LcdBench bench, @TempDir Path folder) throws IOException {
    Path trace = folder.resolve("t.vcd");
    SpyBackend spy = new SpyBackend(bench.emulator("bus=" + bus, "trace=" + trace));
    CharacterDisplay lcd = spy.open();
    long traced = Files.size(trace);
    spy.beforeEachWrite = Thread.currentThread()::interrupt;
    lcd.setLine(0, "x".repeat(20));
    assertThat(Thread.interrupted()).isTrue();
    lcd.close();
    assertScreen(lcd).hasRows("x".repeat(20));
    assertThat(Files.size(trace)).isGreaterThan(traced + 500);
  }
}
