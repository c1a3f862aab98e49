package dev.lcdkit.keys;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.Lcd;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.driver.CapturedLog;
import dev.lcdkit.error.UsageException;
import dev.lcdkit.event.Registration;
import dev.lcdkit.internal.clock.FailureKeeper;
import dev.lcdkit.sim.Contacts;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.sim.junit.LcdTest;
import dev.lcdkit.spi.LcdClock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.RegisterExtension;

class ListenersTest {
  @RegisterExtension final CapturedLog log = new CapturedLog();

  @LcdTest
  void aSlowListenerGetsEveryEventInOrderAndIsNotEnteredTwice(
      CharacterDisplay lcd, Emulator emulator) {
    List<String> calls = new ArrayList<>();
    lcd.keys()
        .listen(
            event -> {
              calls.add(event.key().toString());
              emulator.advance(Duration.ofSeconds(1));
              calls.add("done");
            });
    emulator.keys().tap(Key.CLOCKWISE);
    emulator.keys().press(Key.COUNTERCLOCKWISE);
    assertThat(calls).containsExactly("CLOCKWISE", "done", "COUNTERCLOCKWISE", "done");
  }

  @LcdTest
  void aListenerThatThrowsLosesNothingAndWouldFailATest(CharacterDisplay lcd, Contacts contacts) {
    lcd.keys()
        .listen(
            event -> {
              throw new AssertionError(event.type());
            });
    List<String> heard = Heard.on(lcd);
    contacts.press(Key.UP);
    assertThat(heard).containsExactly("UP PRESS", "UP RELEASE");
    assertThat(log.messages()).hasSize(2);
    List<Throwable> failures = ((FailureKeeper) lcd.clock()).unreported();
    assertThat(failures).extracting(Throwable::getMessage).containsExactly("PRESS", "RELEASE");
    failures.clear();
  }

  @LcdTest
  void aListenerAddedOrRemovedDuringAnEventDoesNotGetIt(CharacterDisplay lcd, Contacts contacts) {
    List<String> calls = new ArrayList<>();
    List<Registration> first = new ArrayList<>();
    first.add(
        lcd.keys()
            .listen(
                event -> {
                  first.forEach(Registration::close);
                  lcd.keys().listen(later -> calls.add("added " + later.type()));
                }));
    first.add(lcd.keys().listen(event -> calls.add("removed " + event.type())));
    contacts.press(Key.UP);
    assertThat(calls).containsExactly("added RELEASE");
  }

  @LcdTest
  void listenersWaitForAPainterThatSleeps(CharacterDisplay lcd, Emulator emulator) {
    List<String> heard = Heard.on(lcd);
    lcd.edit(
        frame -> {
          emulator.keys().turn(1);
          assertThat(heard).isEmpty();
        });
    emulator.advance(Duration.ofMillis(2));
    assertThat(heard).containsExactly("CLOCKWISE STEP");
  }

  @Test
  @Timeout(30)
  void onRealTimeNeitherAStuckListenerNorAPainterStopsPolling() throws InterruptedException {
    Emulator emulator = onRealTime();
    Semaphore gate = new Semaphore(0);
    BlockingQueue<Key> heard = new LinkedBlockingQueue<>();
    try (CharacterDisplay lcd = Lcd.open(emulator.config(), emulator.backend())) {
      lcd.keys()
          .listen(
              event -> {
                gate.acquireUninterruptibly();
                heard.add(event.key());
              });
      lcd.edit(frame -> emulator.keys().press(Key.CLOCKWISE, Key.COUNTERCLOCKWISE));
      gate.release(2);
      assertThat(List.of(heard.take(), heard.take()))
          .containsExactly(Key.CLOCKWISE, Key.COUNTERCLOCKWISE);
    }
  }

  @Test
  @Timeout(30)
  void onRealTimeAKeyOrClosingEndsAWait() throws Exception {
    Emulator emulator = onRealTime();
    CharacterDisplay lcd = Lcd.open(emulator.config(), emulator.backend());
    emulator.keys().tap(Key.CLOCKWISE);
    assertThat(lcd.keys().next().key()).isEqualTo(Key.CLOCKWISE);
    FutureTask<KeyEvent> waiting = new FutureTask<>(lcd.keys()::next);
    new Thread(waiting).start();
    assertThat(lcd.keys().next(Duration.ofMillis(20))).isEmpty();
    lcd.close();
    assertThatThrownBy(() -> waiting.get(20, SECONDS)).hasCauseInstanceOf(UsageException.class);
  }

  private static Emulator onRealTime() {
    return Emulator.builder(LcdConfig.builder().build()).clock(LcdClock.system()).build();
  }
}
