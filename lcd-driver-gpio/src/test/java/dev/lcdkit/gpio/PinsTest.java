package dev.lcdkit.gpio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.pi4j.boardinfo.definition.BoardModel;
import com.pi4j.boardinfo.util.BoardInfoHelper;
import com.sun.management.ThreadMXBean;
import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.Lcd;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.Line;
import dev.lcdkit.error.DeviceException;
import dev.lcdkit.gpio.internal.KnownBoard;
import dev.lcdkit.gpio.wired.WiredConfigs;
import dev.lcdkit.gpio.wired.WiredPi;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.spi.DataDirection;
import dev.lcdkit.spi.PinPort;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PinsTest {
  private final WiredPi pi;
  private final List<String> writes = new ArrayList<>();

  PinsTest(@TempDir Path root) {
    pi = new WiredPi(root);
    pi.header.watch((pin, level) -> writes.add(pin + "=" + level));
  }

  @Test
  void outputsStartAtTheirRestingLevelsWithTheStrobeFirst() {
    pi.backend()
        .openPins(WiredConfigs.of("pins.rw=27 pins.backlight=4 backlight=off backlight.active=low"))
        .close();

    assertThat(writes)
        .containsExactly("24=0", "27=0", "23=0", "17=0", "18=0", "22=0", "25=0", "4=1", "4=1");
  }

  @Test
  void onlyChangedPinsAreWritten() {
    try (PinPort port = pi.backend().openPins(WiredConfigs.of(""))) {
      writes.clear();
      port.write(0x5A | Line.E.bit());
      port.write(0x5A | Line.E.bit());
      port.write(0x50);
    }

    assertThat(writes).containsExactly("23=1", "18=1", "24=1", "24=0");
  }

  @Test
  void writingAllocatesNothing() {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    pi.header.watch((pin, level) -> {});
    try (PinPort port = pi.backend().openPins(WiredConfigs.of(""))) {
      port.write(0xFFFF);
      long before = threads.getCurrentThreadAllocatedBytes();
      for (int levels = 0; levels < 20_000; levels++) {
        port.write(levels << 4);
      }
      assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(20_000);
    }
  }

  @Test
  void aWiredReadWriteLineStaysLowUnlessReadingIsAskedFor() {
    LcdConfig config = WiredConfigs.of("pins.rw=27 on-close=clear");
    pi.attach(config);
    try (CharacterDisplay lcd = Lcd.open(config, pi.backend())) {
      lcd.print("5 V");
      lcd.recover();
    }

    assertThat(writes).contains("27=0").doesNotContain("27=1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"read=true", "read=true bus=8bit"})
  void readingTurnsThePinsRoundBeforeTheModuleDrivesThem(String settings) {
    LcdConfig config = WiredConfigs.of(settings);
    Emulator emulator = pi.attach(config);
    try (CharacterDisplay lcd = Lcd.open(config, pi.backend())) {
      lcd.print("Hi");
      lcd.recover();
      lcd.controller(0).setDdramAddress(1);
      assertThat(lcd.controller(0).readData()).isEqualTo(0x69);
    }

    assertThat(writes).contains("27=1");
    assertThat(emulator.snapshot().violations()).isEmpty();
  }

  @Test
  void dataWrittenWhileThePinsAreInputsAppearsWhenTheyTurnBack() {
    LcdConfig config = WiredConfigs.of("read=true");
    pi.attach(config);
    try (PinPort port = pi.backend().openPins(config)) {
      port.setDataDirection(DataDirection.INPUT);
      writes.clear();
      port.write(0x90);
      assertThat(writes).isEmpty();
      port.setDataDirection(DataDirection.OUTPUT);
    }

    assertThat(writes).containsExactly("23=1", "17=0", "18=0", "22=1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "read=true"})
  void anyFailedWriteIsReportedAndTheNextUpdateHealsTheScreen(String settings) {
    LcdConfig config = WiredConfigs.of(settings);
    Emulator emulator = pi.attach(config);
    try (CharacterDisplay lcd = Lcd.open(config, pi.backend())) {
      for (int good = 0; good < 40; good++) {
        AtomicInteger left = new AtomicInteger(good);
        pi.header.watch(
            (pin, level) -> {
              if (left.getAndDecrement() == 0) {
                throw new IllegalStateException("Input/output error");
              }
            });
        assertThatThrownBy(() -> lcd.setLine(0, "interrupted"))
            .isInstanceOf(DeviceException.class)
            .hasMessageMatching(
                "GPIO\\d+ could not be (written|turned round) \\(Input/output error\\).*");
        assertThatCode(() -> lcd.setLine(0, "OK")).doesNotThrowAnyException();
        assertThat(emulator.snapshot().rows())
            .containsExactly("OK              ", "                ");
      }
    }
  }

  /** Only reading back can outlast a delay of 40 µs; the other providers get an allowance. */
  @ParameterizedTest
  @CsvSource({
    "gpiod-digital-output, 40, bus=4bit",
    "gpiod-digital-output, 40, read=true",
    "gpiod-digital-output, 40, size=40x4",
    "gpiod-digital-output, 40, size=128x64",
    "ffm-digital-output, 5, bus=4bit",
    "ffm-digital-output, 5, size=128x64"
  })
  void postedWritesBreakNoLimit(String provider, long micros, String settings) {
    LcdConfig config = WiredConfigs.of("sim.oscillator=190 " + settings);
    pi.nameProviders(provider, "");
    Emulator emulator = pi.attach(config);
    emulator.faults().postedWrites(Duration.ofNanos(1000 * micros));
    try (CharacterDisplay lcd = Lcd.open(config, pi.backend())) {
      lcd.print("Posted");
    }

    assertThat(emulator.snapshot().violations()).isEmpty();
    assertThat(emulator.snapshot().rows().get(0)).startsWith("Posted");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aPiThatPi4jDoesNotListStillDrivesItsPins(boolean ownContext) {
    pi.write("proc/device-tree/model", "Raspberry Pi Compute Module 5 Lite Rev 1.0");
    pi.header.beUnknownToPi4j();
    Emulator emulator = pi.attach(WiredConfigs.PINS);
    try (CharacterDisplay lcd =
        Lcd.open(WiredConfigs.PINS, ownContext ? pi.backend() : pi.using(pi.newContext()))) {
      lcd.print("Lite");
    }

    assertThat(emulator.snapshot().rows().get(0)).startsWith("Lite");
  }

  @Test
  void pi4jTakesTheBoardForAPiOnlyWhileTheChipIsOpened() throws IOException {
    BoardModel truth = BoardInfoHelper.current().getBoardModel();
    AtomicBoolean takenForAPi = new AtomicBoolean();
    KnownBoard.during(() -> takenForAPi.set(BoardInfoHelper.runningOnRaspberryPi()));

    assertThat(takenForAPi).isTrue();
    assertThat(BoardInfoHelper.current().getBoardModel()).isEqualTo(truth);
  }
}
