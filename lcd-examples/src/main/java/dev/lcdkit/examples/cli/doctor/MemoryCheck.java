package dev.lcdkit.examples.cli.doctor;

import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.Line;
import dev.lcdkit.internal.driver.Drivers;
import dev.lcdkit.internal.driver.common.ChipMemory;
import dev.lcdkit.spi.Backend;
import java.util.List;
import java.util.Optional;

/**
 * Writes patterns to each controller and reads them back, to name a faulty wire. It works below the
 * display, which could not even be opened: a broken wire can leave the busy flag set for ever.
 */
final class MemoryCheck {
  private final List<Line> dataLines;

  private final ChipMemory memory;
  private final ChipMemory.Shape shape;

  private int reads;
  private int wrong;
  private boolean varied;
  private int everHigh;
  private int everLow;

  private MemoryCheck(LcdConfig config, ChipMemory memory) {
    dataLines = config.wiring().lines().stream().filter(Line::isData).toList();
    this.memory = memory;
    shape = memory.shape();
  }

  static Diagnosis run(LcdConfig config, Backend backend) {
    return Drivers.testMemory(
        config,
        backend,
        memories -> {
          int bytes = 0;
          for (ChipMemory memory : memories) {
            Diagnosis diagnosis = new MemoryCheck(config, memory).diagnose();
            if (!(diagnosis instanceof Diagnosis.Sound sound)) {
              return diagnosis;
            }
            bytes += sound.bytes();
          }
          return new Diagnosis.Sound(bytes);
        });
  }

  private Diagnosis diagnose() {
    memory.start(0);
    readInTurn(0xFF);
    readInTurn(0x00);
    if (wrong == 0 && addressesAreRight()) {
      return new Diagnosis.Sound(shape.pages() * shape.pageLength());
    }
    if (!varied) {
      return new Diagnosis.Silent(shape.select());
    }
    List<Line> constant = constantLines();
    Diagnosis otherwise =
        constant.isEmpty()
            ? new Diagnosis.Garbled(wrong, reads)
            : new Diagnosis.Stuck(constant, everHigh);
    return crossedPair().orElse(otherwise);
  }

  private List<Line> constantLines() {
    // With D4 low an HD44780 falls into 4-bit mode, and D0-D3 say nothing about their wires.
    int judged = shape.hasFourBitMode() && !Line.D4.isHigh(everHigh) ? 0xF0 : 0xFF;
    return dataLines.stream().filter(line -> line.isHigh(judged & ~(everHigh & everLow))).toList();
  }

  /** Tries each pair crossed on our side too, which undoes a swap in the wires. */
  private Optional<Diagnosis> crossedPair() {
    for (int i = 0; i < dataLines.size(); i++) {
      for (Line other : dataLines.subList(i + 1, dataLines.size())) {
        wrong = 0;
        memory.start(dataLines.get(i).bit() | other.bit());
        readInTurn(0x00);
        if (wrong == 0 && addressesAreRight()) {
          return Optional.of(new Diagnosis.Swapped(dataLines.get(i), other));
        }
      }
    }
    return Optional.empty();
  }

  /** Fills every page before it reads any, so that two pages which are really one show. */
  private void readInTurn(int inversion) {
    for (int page = 0; page < shape.pages(); page++) {
      memory.seekToWrite(page, 0);
      for (int offset = 0; offset < shape.pageLength(); offset++) {
        memory.write(pattern(page, offset) ^ inversion);
      }
    }
    for (int page = 0; page < shape.pages(); page++) {
      memory.seekToRead(page, 0);
      int previous = -1;
      for (int offset = 0; offset < shape.pageLength(); offset++) {
        int value = memory.read();
        compare(value, pattern(page, offset) ^ inversion);
        varied |= offset > 0 && value != previous;
        previous = value;
        // On four wires, D4-D7 carry both halves of a byte.
        int lowHalf = dataLines.size() == 4 ? value << 4 : value;
        everHigh |= value | lowHalf;
        everLow |= ~value | ~lowHalf;
      }
    }
  }

  /** Crossed wires give data back unharmed, but send an address to another cell. */
  private boolean addressesAreRight() {
    for (int offset = 1; offset < shape.pageLength(); offset *= 2) {
      memory.seekToRead(0, offset);
      compare(memory.read(), pattern(0, offset));
    }
    return wrong == 0;
  }

  private void compare(int value, int expected) {
    reads++;
    wrong += value == expected ? 0 : 1;
  }

  /** Differs in every cell of a page, and moves every bit. */
  private static int pattern(int page, int offset) {
    return (37 * offset + 101 * page + 11) & 0xFF;
  }
}
