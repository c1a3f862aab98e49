package dev.lcdkit.examples.cli.doctor;

import dev.lcdkit.bus.Bus;
import dev.lcdkit.bus.Register;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.Timing;
import dev.lcdkit.internal.bus.Link;
import java.time.Duration;

/**
 * One controller's display memory, reached slowly and without the busy flag. An HD44780 is put in
 * one-line mode, where its memory is one page of 80 bytes.
 */
final class ChipMemory {
  /** Covers an oscillator of 50 kHz. */
  private static final long BYTE_NANOS = 250_000;

  /** Covers a Clear, which is what a byte may have become on a faulty wire. */
  private static final long START_NANOS = 10_000_000;

  private static final Duration POWER_ON = Duration.ofMillis(50);
  private static final int WS0010_ZERO_NIBBLES = 5;

  private final LcdConfig config;
  private final Link link;
  private final Bus bus;
  private final boolean graphic;
  private int crossed;

  ChipMemory(LcdConfig config, Link link, int chip) {
    this.config = config;
    this.link = link;
    bus = link.bus(chip);
    graphic = config.size().isGraphic();
  }

  boolean hasFourBitMode() {
    return !graphic;
  }

  int pages() {
    return graphic ? 8 : 1;
  }

  int pageLength() {
    return graphic ? 64 : 80;
  }

  /**
   * Starts the chip afresh, with its glass blank.
   *
   * @param crossedLines the bits of two data lines to exchange from now on, or 0
   */
  void start(int crossedLines) {
    crossed = crossedLines;
    link.restart(POWER_ON, Duration.ofNanos(START_NANOS));
    if (graphic) {
      link.reset();
      instruct(0x3E);
      return;
    }
    boolean zeros = config.timing().equals(Timing.WS0010) && !link.isWide();
    for (int i = 0; i < (zeros ? WS0010_ZERO_NIBBLES : 3); i++) {
      link.pulseAll(cross(zeros ? 0x00 : 0x30), Duration.ofNanos(START_NANOS));
    }
    if (!link.isWide()) {
      link.pulseAll(cross(0x20), Duration.ofNanos(START_NANOS));
    }
    for (int instruction : new int[] {link.isWide() ? 0x30 : 0x20, 0x08, 0x06}) {
      instruct(instruction);
      pause(START_NANOS);
    }
  }

  void seekToWrite(int page, int offset) {
    if (graphic) {
      instruct(0xB8 | page);
      instruct(0x40 | offset);
    } else {
      instruct(0x80 | offset);
    }
  }

  void seekToRead(int page, int offset) {
    seekToWrite(page, offset);
    if (graphic) {
      // A KS0108's output lags one read behind.
      read();
    }
  }

  void write(int value) {
    send(Register.DATA, value);
  }

  int read() {
    int value = bus.read(Register.DATA, Duration.ZERO);
    pause(BYTE_NANOS);
    return cross(value);
  }

  private void instruct(int instruction) {
    send(Register.INSTRUCTION, instruction);
  }

  /** With no execution time the bus does not poll. */
  private void send(Register register, int value) {
    bus.write(register, cross(value), Duration.ZERO);
    pause(BYTE_NANOS);
  }

  private void pause(long nanos) {
    link.flush();
    link.clock().waitUntil(link.clock().nanos() + nanos);
  }

  private int cross(int value) {
    int once = exchange(value, crossed);
    return link.isWide() ? once : exchange(once, crossed >> 4);
  }

  private static int exchange(int value, int pair) {
    return Integer.bitCount(value & pair) == 1 ? value ^ pair : value;
  }
}
