package dev.lcdkit.widget;

import static dev.lcdkit.sim.junit.ScreenAssert.assertScreen;
import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.GraphicDisplay;
import dev.lcdkit.driver.CapturedLog;
import dev.lcdkit.error.UsageException;
import dev.lcdkit.graphics.Ink;
import dev.lcdkit.screen.Align;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.sim.junit.LcdTest;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.extension.RegisterExtension;

class AnimationTest {
  private static final Widget MILLIS =
      (frame, elapsed) -> frame.setLine(0, "" + elapsed.toMillis());

  @RegisterExtension final CapturedLog log = new CapturedLog();

  @LcdTest("bus=pcf8574")
  void anHourOfTicksDoesNotDrift(CharacterDisplay lcd) throws InterruptedException {
    long start = lcd.clock().nanos();
    List<Long> lateness = new ArrayList<>();
    Widget timed =
        (frame, elapsed) -> lateness.add(lcd.clock().nanos() - start - elapsed.toNanos());
    Animation animation = Animation.of(lcd, Duration.ofSeconds(2), Widget.all(timed, MILLIS));
    animation.run(Duration.ofHours(1));
    assertThat(lateness).hasSize(1800).containsOnly(0L);
    assertThat(lcd.clock().nanos() - start).isEqualTo(3_600_000_000_000L);
    assertScreen(lcd).hasRows("3598000");
    assertThatThrownBy(animation::start).hasMessageContaining("already been played");
  }

  @LcdTest
  void ticksThatASlowDrawMissesAreSkipped(CharacterDisplay lcd) throws InterruptedException {
    List<Long> ticks = new ArrayList<>();
    Widget slowOnce =
        (frame, elapsed) -> {
          ticks.add(elapsed.toMillis());
          if (ticks.size() == 2) {
            lcd.clock().waitUntil(lcd.clock().nanos() + 250_000_000);
          }
        };
    Animation.of(lcd, ofMillis(100), slowOnce).run(ofMillis(600));
    assertThat(ticks).containsExactly(0L, 100L, 400L, 500L);
  }

  @LcdTest
  void stoppingEndsABackgroundRunAndOtherRowsAreLeftAlone(CharacterDisplay lcd, Emulator emulator) {
    Animation animation = Animation.of(lcd, ofMillis(100), MILLIS).start();
    lcd.edit(Widget.text("mine", Align.RIGHT).inRow(1)::draw);
    emulator.advance(ofMillis(250));
    animation.stop();
    emulator.advance(ofMillis(500));
    assertScreen(lcd).hasRows("200", "            mine");
    assertThat(animation.isRunning()).isFalse();
  }

  @LcdTest
  void aForegroundRunNoticesAStopLongBeforeItsNextTick(CharacterDisplay lcd)
      throws InterruptedException {
    Animation animation = Animation.of(lcd, Duration.ofHours(1), MILLIS);
    lcd.clock().schedule(1_000_000_000, animation::stop);
    animation.run();
    assertThat(lcd.clock().nanos()).isBetween(1_000_000_000L, 1_100_000_000L);
  }

  @LcdTest
  void anInterruptEndsAForegroundRun(CharacterDisplay lcd) {
    Animation animation = Animation.of(lcd, ofMillis(100), MILLIS);
    Thread.currentThread().interrupt();
    assertThatThrownBy(animation::run).isInstanceOf(InterruptedException.class);
    assertThat(animation.isRunning()).isFalse();
  }

  @LcdTest
  void aWidgetsExceptionReachesTheCaller(CharacterDisplay lcd, Emulator emulator) {
    Widget failing = (frame, elapsed) -> frame.setLine(0, "" + 100 / (100 - elapsed.toMillis()));
    assertThatThrownBy(Animation.of(lcd, ofMillis(100), failing)::run)
        .isInstanceOf(ArithmeticException.class);
    assertThatThrownBy(Animation.of(lcd, ofMillis(100), failing.inRow(9))::start)
        .isInstanceOf(UsageException.class);
    assertThat(log.messages()).isEmpty();

    Animation background = Animation.of(lcd, ofMillis(100), failing).start();
    emulator.advance(ofMillis(500));
    assertThat(background.isRunning()).isFalse();
    assertThat(log.messages()).containsExactly("An animation ended: its widget failed");
    assertThatThrownBy(background::stop).isInstanceOf(ArithmeticException.class);
    background.close();
    assertScreen(lcd).hasRows("1");
  }

  @LcdTest
  void aCheckedExceptionEndsItLikeAnyOther(CharacterDisplay lcd, Emulator emulator) {
    Widget kotlin =
        (frame, elapsed) -> {
          if (!elapsed.isZero()) {
            AnimationTest.<RuntimeException>raise(new IOException("sensor"));
          }
        };
    Animation background = Animation.of(lcd, ofMillis(100), kotlin).start();
    emulator.advance(ofMillis(500));

    assertThat(background.isRunning()).isFalse();
    assertThat(log.messages()).containsExactly("An animation ended: its widget failed");
    assertThatThrownBy(background::stop).isInstanceOf(IOException.class);
  }

  @SuppressWarnings("unchecked")
  private static <T extends Throwable> void raise(Throwable failure) throws T {
    throw (T) failure;
  }

  @LcdTest
  void aWidgetMayCloseItsDisplay(CharacterDisplay lcd) throws InterruptedException {
    Widget closing =
        (frame, elapsed) -> {
          assertThatThrownBy(lcd::recover).hasMessageStartingWith("recover cannot");
          lcd.close();
          frame.setLine(0, "Bye");
        };
    Animation.of(lcd, ofMillis(100), closing).run();

    assertThat(lcd.isOpen()).isFalse();
    assertScreen(lcd).hasRows("Bye");
  }

  @LcdTest("bus=pcf8574")
  void aFailingBusIsLoggedOnceAndTheScreenHeals(CharacterDisplay lcd, Emulator emulator) {
    Widget breaking =
        (frame, elapsed) -> {
          if (elapsed.toMillis() >= 200 && elapsed.toMillis() <= 500) {
            emulator.faults().i2cFailure(0);
          }
        };
    Animation.of(lcd, ofMillis(100), Widget.all(breaking, MILLIS)).start();
    emulator.advance(ofMillis(1050));
    assertThat(log.messages()).singleElement().asString().contains("keeps trying");
    assertScreen(lcd).hasRows("1000");
  }

  @LcdTest
  void closingTheDisplayEndsItQuietly(CharacterDisplay lcd) throws InterruptedException {
    Animation background = Animation.of(lcd, ofMillis(70), MILLIS.inRow(1)).start();
    lcd.clock().schedule(lcd.clock().nanos() + 250_000_000, lcd::close);
    Animation.of(lcd, ofMillis(100), MILLIS).run();
    background.stop();
    assertScreen(lcd).hasRows("200", "210");
    assertThat(log.messages()).isEmpty();
  }

  @LcdTest("size=128x64")
  void aSceneDrawsOnWhatIsAlreadyThere(GraphicDisplay display) throws InterruptedException {
    Animation.of(
            display,
            ofMillis(100),
            (canvas, elapsed) -> canvas.pixel((int) elapsed.toMillis() / 50, 0, Ink.LIT))
        .run(ofMillis(300));
    assertScreen(display).hasDotsAt(0, 0, "#.#.#...");
  }
}
