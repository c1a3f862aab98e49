package dev.lcdkit.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Only that nothing happens early; how late is for the benchmark. */
class SystemClockTest {
  private final LcdClock clock = LcdClock.system();

  @ParameterizedTest
  @ValueSource(longs = {500, 53_000, 2_200_000})
  void aBusWaitIsNeverCutShortAndKeepsAnInterrupt(long nanos) {
    long deadline = clock.nanos() + nanos;
    Thread.currentThread().interrupt();
    clock.waitUntil(deadline);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(clock.nanos()).isGreaterThanOrEqualTo(deadline);
  }

  @Test
  void aSleepEndsAtItsTimeOrAtAnInterrupt() throws InterruptedException {
    clock.sleep(Duration.ofMillis(1));
    assertThat(clock.nanos()).isGreaterThanOrEqualTo(1_000_000);
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> clock.sleep(Duration.ofDays(1_000_000)))
        .isInstanceOf(InterruptedException.class);
  }

  @Test
  void tasksRunOnADaemonThread() throws Exception {
    CompletableFuture<Thread> ranOn = new CompletableFuture<>();
    clock.schedule(clock.nanos(), () -> ranOn.complete(Thread.currentThread()));
    assertThat(ranOn.get().isDaemon()).isTrue();
  }

  @Test
  @Timeout(30)
  void aTaskThatBlocksOrThrowsHoldsUpNoOther() throws Exception {
    CompletableFuture<String> second = new CompletableFuture<>();
    CompletableFuture<String> first = new CompletableFuture<>();
    clock.schedule(0, () -> first.complete(second.join()));
    clock.schedule(1, () -> SystemClockTest.<RuntimeException>raise(new IOException("expected")));
    clock.schedule(2, () -> second.complete("done"));
    assertThat(first.get()).isEqualTo("done");
  }

  @SuppressWarnings("unchecked")
  private static <T extends Throwable> void raise(Throwable failure) throws T {
    throw (T) failure;
  }

  @Test
  @Timeout(30)
  void theThreadEndsWithItsLastTask() throws Exception {
    CompletableFuture<Thread> ranOn = new CompletableFuture<>();
    LcdClock.Alarm distant = clock.schedule(Duration.ofHours(1).toNanos(), () -> {});
    clock.schedule(0, () -> ranOn.complete(Thread.currentThread()));
    Thread thread = ranOn.get();
    distant.cancel();
    thread.join();
    assertThat(thread.isAlive()).isFalse();
  }
}
