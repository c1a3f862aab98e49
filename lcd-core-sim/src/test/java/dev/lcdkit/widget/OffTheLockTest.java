package dev.lcdkit.widget;

import static dev.lcdkit.sim.junit.ScreenAssert.assertScreen;
import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.GraphicDisplay;
import dev.lcdkit.error.UsageException;
import dev.lcdkit.graphics.Ink;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.sim.junit.LcdTest;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 20, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class OffTheLockTest {
  @LcdTest
  void aWidgetMayTakeALockWhoseHolderIsWriting(CharacterDisplay lcd) throws Exception {
    Object model = new Object();
    CountDownLatch drawing = new CountDownLatch(1);
    Widget widget =
        (frame, elapsed) -> {
          drawing.countDown();
          synchronized (model) {
            frame.setLine(0, "widget");
          }
        };
    CompletableFuture<Animation> started;
    synchronized (model) {
      started =
          CompletableFuture.supplyAsync(() -> Animation.of(lcd, ofMillis(50), widget).start());
      drawing.await();
      lcd.setLine(1, "model");
      assertScreen(lcd).hasRows("", "model");
    }
    started.get().stop();
    assertScreen(lcd).hasRows("widget", "model");
  }

  @LcdTest("size=128x64")
  void aSceneKeepsWhatAnotherThreadDrewMeanwhile(GraphicDisplay display, Emulator emulator) {
    Scene scene =
        (canvas, elapsed) -> {
          canvas.pixel(0, 0, Ink.LIT);
          CompletableFuture.runAsync(() -> display.edit(other -> other.pixel(2, 0, Ink.LIT)))
              .join();
        };
    Animation.of(display, ofMillis(50), scene).start().stop();
    assertThat(emulator.snapshot().dots().get(0)).startsWith("#.#.");
  }

  @LcdTest
  void aTickThatWasStoppedMeanwhileOverwritesNothing(CharacterDisplay lcd) {
    AtomicReference<Animation> animation = new AtomicReference<>();
    Widget widget =
        (frame, elapsed) -> {
          frame.setLine(0, "late");
          CompletableFuture.runAsync(
                  () -> {
                    animation.get().stop();
                    lcd.setLine(0, "after stop");
                  })
              .join();
        };
    animation.set(Animation.of(lcd, ofMillis(50), widget));
    animation.get().start();
    assertScreen(lcd).hasRows("after stop");
  }

  @LcdTest
  void aWidgetThatStopsItsOwnAnimationShowsThatTick(CharacterDisplay lcd) {
    AtomicReference<Animation> animation = new AtomicReference<>();
    Widget widget =
        (frame, elapsed) -> {
          frame.setLine(0, "done");
          animation.get().stop();
        };
    animation.set(Animation.of(lcd, ofMillis(50), widget));
    animation.get().start();
    assertScreen(lcd).hasRows("done");
  }

  @LcdTest
  void aWidgetsCallsKeepTheirOrderAndTheirTextAsItWas(CharacterDisplay lcd) {
    Widget widget =
        (frame, elapsed) -> {
          StringBuilder reused = new StringBuilder("abc");
          frame.setLine(0, reused);
          reused.setLength(0);
          lcd.print(1, 0, reused.append('X'));
          frame.print(2, 0, reused.append('Y'));
          assertThatThrownBy(
                  () ->
                      lcd.edit(
                          inner -> {
                            inner.setLine(1, "dropped");
                            inner.setLine(2, "no such row");
                          }))
              .isInstanceOf(UsageException.class);
        };
    Animation.of(lcd, ofMillis(50), widget).start().stop();
    assertScreen(lcd).hasRows("aXXY");
  }
}
