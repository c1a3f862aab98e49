package dev.lcdkit.internal.port;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdkit.config.BusType;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.OnOpen;
import dev.lcdkit.spi.I2cPort;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TurnsTest {
  private static Turns turnsOn(Path file) {
    I2cPort port =
        new I2cPort() {
          @Override
          public void write(byte[] bytes, int length) {}

          @Override
          public Optional<Path> lockFile() {
            return Optional.of(file);
          }
        };
    return Turns.of(LcdConfig.builder().bus(BusType.PCF8574).onOpen(OnOpen.KEEP).build(), port)
        .orElseThrow();
  }

  @Test
  void whoeverWaitsGoesBeforeOneThatNeverRests(@TempDir Path folder) throws Exception {
    Path file = Files.createFile(folder.resolve("lock"));
    Turns busy = turnsOn(file);
    Turns cron = turnsOn(file);
    for (int round = 0; round < 20; round++) {
      List<String> order = new CopyOnWriteArrayList<>();
      Thread waiter = new Thread(() -> take(cron, () -> order.add("cron")));
      busy.hold();
      startUntilItWaits(waiter);
      busy.release();
      take(busy, () -> order.add("busy"));
      waiter.join();
      assertThat(order).containsExactly("cron", "busy");
    }
    busy.close();
    cron.close();
  }

  /** As the sender and the poller of a plate's keys do, which would keep other processes out. */
  @Test
  void threadsThatOverlapDoNotKeepOneTurnForEver(@TempDir Path folder) throws Exception {
    Turns turns = turnsOn(Files.createFile(folder.resolve("lock")));
    List<Boolean> newTurns = new CopyOnWriteArrayList<>();
    for (int round = 0; round < 20; round++) {
      Thread poller = new Thread(() -> take(turns, () -> newTurns.add(turns.takeFresh())));
      turns.hold();
      turns.takeFresh();
      startUntilItWaits(poller);
      turns.release();
      poller.join();
    }
    turns.close();
    assertThat(newTurns).contains(true);
  }

  private static void startUntilItWaits(Thread thread) throws InterruptedException {
    thread.start();
    while (thread.isAlive() && thread.getState() != Thread.State.TIMED_WAITING) {
      Thread.sleep(1);
    }
  }

  private static void take(Turns turns, Runnable work) {
    turns.hold();
    work.run();
    turns.release();
  }
}
