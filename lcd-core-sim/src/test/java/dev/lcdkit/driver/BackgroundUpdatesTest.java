package dev.lcdkit.driver;

import static dev.lcdkit.sim.junit.ScreenAssert.assertScreen;
import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.Lcd;
import dev.lcdkit.config.BusType;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.UpdateMode;
import dev.lcdkit.error.ConfigException;
import dev.lcdkit.error.DeviceException;
import dev.lcdkit.error.UsageException;
import dev.lcdkit.screen.Direction;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.sim.junit.LcdTest;
import dev.lcdkit.sim.state.BusCost;
import dev.lcdkit.spi.Backend;
import dev.lcdkit.spi.I2cPort;
import dev.lcdkit.spi.LcdClock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BackgroundUpdatesTest {
  private static final String BLANK = " ".repeat(16);

  @RegisterExtension final CapturedLog log = new CapturedLog();

  @LcdTest("updates=background")
  void aCallSendsNothingAndOnlyTheNewestPictureIsSent(CharacterDisplay lcd, Emulator emulator) {
    BusCost calls =
        emulator.measure(
            () -> {
              lcd.setLine(0, "first and longer");
              lcd.setLine(0, "last");
            });
    assertThat(calls.elapsed()).isZero();
    assertThat(emulator.snapshot().rows()).containsExactly(BLANK, BLANK);

    assertThat(emulator.measure(() -> emulator.advance(ofMillis(10))).dataBytes()).isEqualTo(4);
    assertThat(emulator.snapshot().rows().get(0)).isEqualTo("last            ");
  }

  @LcdTest("updates=background")
  void theTestKitAndClosingFlush(CharacterDisplay lcd, Emulator emulator) {
    lcd.setLine(0, "asserted");
    assertScreen(lcd).hasRows("asserted");
    lcd.setLine(0, "closed");
    lcd.close();
    assertScreen(emulator.snapshot()).hasRows("closed");
  }

  @Test
  void refreshDefaultsToFiveSecondsOnlyInTheBackground() {
    LcdConfig.Builder config = LcdConfig.builder();
    assertThat(config.build().refresh()).isEmpty();
    assertThat(config.updates(UpdateMode.BACKGROUND).build().refresh()).contains(ofSeconds(5));
    assertThat(config.build().setting("refresh").value()).isEqualTo("5s");
    assertThat(config.set("refresh", "off").build().refresh()).isEmpty();
  }

  @LcdTest({"updates=background", "bus=pcf8574"})
  void aMissingDeviceIsAStateThatIsLoggedOnceEachWay(Emulator emulator) {
    emulator.faults().unplug();
    try (CharacterDisplay lcd = Lcd.open(emulator.config(), emulator.backend())) {
      List<Boolean> changes = new ArrayList<>();
      lcd.onConnectionChange(changes::add);
      lcd.setLine(0, "żółw");
      lcd.controller(0).shiftCursor(Direction.RIGHT);
      lcd.recover();
      emulator.advance(ofSeconds(60));
      assertThat(lcd.flush()).isFalse();
      assertThat(lcd.isConnected()).isFalse();

      emulator.faults().repair();
      emulator.advance(ofSeconds(2));

      assertScreen(emulator.snapshot()).hasRows("żółw");
      assertThat(lcd.isConnected()).isTrue();
      assertThat(changes).containsExactly(true);
      assertThat(log.messages())
          .containsExactly(
              "The display is not connected, and shows the newest picture once it is: Nothing answers at 0x27 on I2C bus 1: it is unplugged.",
              "The display is connected.");
    }
    emulator.clearViolations();
  }

  @LcdTest({"updates=background", "bus=pcf8574"})
  void retriesBackOffToOneASecond(Emulator emulator) {
    SpyBackend spy = new SpyBackend(emulator);
    try (CharacterDisplay lcd = spy.open()) {
      List<Long> millis = new ArrayList<>();
      long start = emulator.clock().nanos();
      spy.beforeEachWrite = () -> millis.add((emulator.clock().nanos() - start) / 10_000_000 * 10);
      emulator.faults().unplug();
      lcd.setLine(0, "x");
      emulator.advance(ofSeconds(4));
      assertThat(millis).containsExactly(0L, 100L, 300L, 700L, 1500L, 2500L, 3500L);
    }
    emulator.clearViolations();
  }

  @ParameterizedTest
  @ValueSource(strings = {"128x64", "192x64", "40x4"})
  void theSlowestModuleShowsWithinTwoSecondsOfItsReturn(String size) {
    Emulator emulator =
        Emulator.create(
            Setups.config(Setups.of(size, "mcp23017", "read=true", "updates=background")));
    try (CharacterDisplay lcd = Lcd.open(emulator.config(), emulator.backend())) {
      lcd.flush();
      emulator.faults().unplug();
      lcd.setLine(1, "newest");
      // Just after a retry, so that the wait for the next is the longest.
      emulator.advance(ofMillis(3_520));
      emulator.faults().repair();
      long returned = lcd.clock().nanos();

      while (!lcd.isConnected() && lcd.clock().nanos() - returned < 10_000_000_000L) {
        emulator.advance(ofMillis(1));
      }

      assertThat(lcd.clock().nanos() - returned).isLessThan(2_000_000_000L);
      assertThat(emulator.snapshot().rows().get(1)).startsWith("newest ");
    }
  }

  @LcdTest("updates=background")
  void aStillScreenOnPinsHealsAfterAReplug(CharacterDisplay lcd, Emulator emulator) {
    lcd.setLine(0, "still");
    lcd.flush();
    emulator.faults().unplug();
    emulator.advance(ofSeconds(6));
    assertThat(emulator.snapshot().rows().get(0)).doesNotContain("still");
    emulator.faults().repair();
    emulator.advance(ofSeconds(5));
    assertScreen(emulator.snapshot()).hasRows("still");
    emulator.clearViolations();
  }

  @Test
  void aBusThatAppearsLaterIsOpenedThen() {
    LcdConfig config =
        LcdConfig.builder().bus(BusType.PCF8574).set("updates", "background").build();
    Emulator emulator = Emulator.builder(config).clock(LcdClock.system()).build();
    AtomicBoolean there = new AtomicBoolean();
    Backend late =
        new Backend() {
          @Override
          public String name() {
            return "late";
          }

          @Override
          public I2cPort openI2c(LcdConfig asked) {
            if (!there.get()) {
              throw new DeviceException("There is no /dev/i2c-1.");
            }
            return emulator.i2c();
          }
        };
    try (CharacterDisplay lcd = Lcd.open(config, late)) {
      lcd.setLine(0, "booted");
      assertThat(lcd.flush()).isFalse();
      there.set(true);
      assertThat(lcd.flush()).isTrue();
      assertScreen(emulator.snapshot()).hasRows("booted");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"bus=pcf8574", "controller=aip31068"})
  void theSpeedOfABusThatAppearsLaterIsAllowedFor(String module) {
    Emulator emulator =
        Emulator.create(Setups.config(module, "i2c.speed=400", "sim.oscillator=190"));
    AtomicBoolean there = new AtomicBoolean();
    Backend late =
        new Backend() {
          @Override
          public String name() {
            return "late";
          }

          @Override
          public I2cPort openI2c(LcdConfig asked) {
            if (!there.get()) {
              throw new DeviceException("There is no /dev/i2c-1.");
            }
            return new FastPort(emulator);
          }
        };
    try (CharacterDisplay lcd = Lcd.open(Setups.config(module, "updates=background"), late)) {
      lcd.setLine(0, "Hello, fast bus");
      there.set(true);
      assertThat(lcd.flush()).isTrue();
    }
    assertScreen(emulator.snapshot()).hasRows("Hello, fast bus");
  }

  /** A display whose bus is awaited runs on real time, so each pause is made long enough. */
  private record FastPort(Emulator emulator) implements I2cPort {
    @Override
    public void write(byte[] bytes, int length) {
      emulator.advance(ofMillis(50));
      emulator.i2c().write(bytes, length);
    }

    @Override
    public OptionalInt kilohertz() {
      return OptionalInt.of(400);
    }
  }

  @LcdTest({"updates=background", "bus=pcf8574", "read=true", "on-open=keep"})
  void aBackendsRefusalOfTheConfigurationIsThrownAtOpen(Emulator emulator) {
    Backend writeOnly =
        new Backend() {
          @Override
          public String name() {
            return "write-only";
          }

          @Override
          public I2cPort openI2c(LcdConfig asked) {
            return (bytes, length) -> {};
          }
        };
    assertThatThrownBy(() -> Lcd.open(emulator.config(), writeOnly))
        .isInstanceOf(ConfigException.class)
        .hasMessageContaining("read=false");
  }

  @LcdTest("bus=pcf8574")
  void anImmediateDisplayTellsOfItsConnectionToo(CharacterDisplay lcd, Emulator emulator) {
    List<Boolean> changes = new ArrayList<>();
    lcd.onConnectionChange(changes::add);
    emulator.faults().unplug();
    assertThatThrownBy(() -> lcd.setLine(0, "kept")).isInstanceOf(DeviceException.class);
    assertThat(lcd.flush()).isFalse();
    emulator.faults().repair();
    assertThat(lcd.flush()).isTrue();
    emulator.advance(Duration.ZERO);

    assertThat(changes).containsExactly(false, true);
    assertScreen(lcd).hasRows("kept");
    emulator.clearViolations();
  }

  @LcdTest({"updates=background", "read=true", "pins.rw=18"})
  void aRawCallComesAfterTheUpdatesBeforeIt(CharacterDisplay lcd) {
    lcd.controller(0).home();
    lcd.setLine(0, "new");
    lcd.controller(0).setDdramAddress(0);
    assertThat(lcd.controller(0).readData()).isEqualTo('n');
    lcd.moveTo(3, 1);
    assertThat(lcd.controller(0).readStatus().address()).isEqualTo(0x43);
  }

  @LcdTest("updates=background")
  void flushingWithinAPainterIsRefused(CharacterDisplay lcd) {
    assertThatThrownBy(() -> lcd.edit(frame -> lcd.flush()))
        .isInstanceOf(UsageException.class)
        .hasMessageStartingWith("flush cannot be part of a draw");
  }

  @Test
  void writersGoOnWhileTheBusIsHeldUp() throws Exception {
    LcdConfig config =
        LcdConfig.builder().bus(BusType.PCF8574).set("updates", "background").build();
    Emulator emulator = Emulator.builder(config).clock(LcdClock.system()).build();
    SpyBackend spy = new SpyBackend(emulator);
    try (CharacterDisplay lcd = spy.open()) {
      CompletableFuture<Thread> sending = new CompletableFuture<>();
      CompletableFuture<Void> freed = new CompletableFuture<>();
      spy.beforeEachWrite =
          () -> {
            sending.complete(Thread.currentThread());
            freed.join();
          };
      lcd.setLine(0, "one");
      assertThat(sending.get(10, TimeUnit.SECONDS).isDaemon()).isTrue();
      CompletableFuture.runAsync(() -> lcd.setLine(0, "two")).get(10, TimeUnit.SECONDS);
      freed.complete(null);
      assertScreen(lcd).hasRows("two");
    }
  }

  /** The glass is judged whenever the sender rests: a row is then one writer's, whole. */
  @LcdTest({"updates=background", "bus=pcf8574", "size=8x2", "i2c.speed=400"})
  void theCableIsPulledAndReturnedUnderEightWriters(CharacterDisplay lcd, Emulator emulator)
      throws Exception {
    int pulls = Integer.getInteger("pulls", 300);
    Random random = new Random(13);
    AtomicBoolean writing = new AtomicBoolean(true);
    AtomicInteger losses = new AtomicInteger();
    lcd.onConnectionChange(connected -> losses.addAndGet(connected ? 0 : 1));
    ExecutorService pool = Executors.newFixedThreadPool(8);
    List<Future<?>> writers = new ArrayList<>();
    for (int writer = 0; writer < 8; writer++) {
      Random letters = new Random(writer);
      writers.add(
          pool.submit(
              () -> {
                while (writing.get()) {
                  lcd.setLine(letters.nextInt(2), rowOf(letters));
                  LockSupport.parkNanos(20_000);
                }
              }));
    }
    try {
      for (int pull = 0; pull < pulls; pull++) {
        emulator.faults().afterPulses(random.nextInt(12)).unplug();
        while (lcd.flush()) {
          lcd.setLine(0, rowOf(random));
        }
        emulator.advance(ofMillis(random.nextInt(3000)));
        emulator.faults().repair();
        long returned = emulator.clock().nanos();
        while (!lcd.isConnected()) {
          emulator.advance(ofMillis(10));
          assertThat(emulator.clock().nanos() - returned).isLessThan(2_000_000_000);
        }
        assertThat(emulator.snapshot().rows()).allMatch(row -> row.matches("([ A-Z])\\1{7}"));
      }
    } finally {
      writing.set(false);
      pool.shutdown();
    }
    for (Future<?> writer : writers) {
      writer.get();
    }
    lcd.draw(frame -> frame.setLine(1, "the last"));
    emulator.advance(ofMillis(50));
    assertScreen(emulator.snapshot()).hasRows("", "the last");
    assertThat(losses).hasValue(pulls);
    emulator.clearViolations();
  }

  private static String rowOf(Random random) {
    return Character.toString('A' + random.nextInt(26)).repeat(8);
  }
}
