package dev.lcdkit.sim.internal.clock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcdkit.spi.LcdClock;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class VirtualClockTest {
  private final VirtualClock clock = new VirtualClock();
  private final List<String> ran = new ArrayList<>();

  private LcdClock.Alarm at(long deadline, String name) {
    return clock.schedule(deadline, () -> ran.add(name + "@" + clock.nanos()));
  }

  @Test
  void sleepingRunsDueTasksInOrderAtTheirTimes() throws InterruptedException {
    at(30, "c");
    at(10, "a");
    at(10, "b");
    at(20, "cancelled").cancel();
    at(31, "later");
    clock.sleepUntil(30);
    assertThat(ran).containsExactly("a@10", "b@10", "c@30");
  }

  @Test
  void aBusWaitRunsNothingAndTimeNeverGoesBack() {
    at(10, "a");
    clock.waitUntil(1_000_000_000);
    clock.waitUntil(5);
    assertThat(ran).isEmpty();
    assertThat(clock.instant()).isEqualTo("2000-01-01T12:00:01Z");
  }

  @Test
  void anInterruptEndsASleep() {
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> clock.sleepUntil(10)).isInstanceOf(InterruptedException.class);
    assertThat(clock.nanos()).isZero();
  }
}
