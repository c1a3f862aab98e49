package dev.lcdkit.internal.driver.hd44780;

import dev.lcdkit.bus.Bus;
import dev.lcdkit.bus.Register;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.internal.display.buffer.ScreenBuffer;
import dev.lcdkit.internal.driver.common.RawCalls;
import dev.lcdkit.internal.text.encode.Cell;
import dev.lcdkit.screen.Direction;
import dev.lcdkit.screen.Position;
import java.time.Duration;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Takes the effects of an application's raw bytes into the picture. It keeps the registers as the
 * application left them, apart from the mirror, so that neither a refresh nor a failure moves them.
 */
final class Hd44780RawCalls implements RawCalls {
  private final ScreenBuffer buffer;
  private final DdramMap map;
  private final CellPainter[] painters;
  private final ExecutionTimes times;
  private final ExecutionTimes plainTimes;
  private final int function;
  private final int functionBits;
  private final ChipRegisters[] registers;

  private @Nullable Place cursorAfterRaw;

  /** Differs after any call that moves the cursor, even to where it was. */
  private record Place(Position position, int cell, long moves) {}

  Hd44780RawCalls(
      ScreenBuffer buffer,
      DdramMap map,
      CellPainter[] painters,
      LcdConfig config,
      Variant variant,
      int function) {
    this.buffer = buffer;
    this.map = map;
    this.painters = painters;
    times = variant.times(config.timing());
    plainTimes = Variant.timesImpliedBy(config.timing());
    this.function = function;
    functionBits = variant.functionBits();
    registers = new ChipRegisters[painters.length];
    for (int chip = 0; chip < registers.length; chip++) {
      registers[chip] = new ChipRegisters(map);
    }
  }

  /** A frame between two raw calls must not move them; a cursor call does. */
  @Override
  public void begin() {
    Place cursor = cursor();
    for (int chip = 0; chip < registers.length; chip++) {
      ChipRegisters own = registers[chip];
      if (!cursor.equals(cursorAfterRaw) || own.counter == ChipRegisters.UNKNOWN) {
        own.inCgram = false;
        own.counter = DdramMap.chipOf(cursor.cell()) == chip ? cursor.cell() % DdramMap.CELLS : 0;
      }
      own.shift = map.chipShifts ? buffer.shift : 0;
      own.entryMode =
          0x04
              | (buffer.cursor.direction() == Direction.RIGHT ? 0x02 : 0)
              | (buffer.cursor.autoscroll ? 0x01 : 0);
    }
  }

  @Override
  public void resume() {
    for (int chip = 0; chip < registers.length; chip++) {
      ChipRegisters own = registers[chip];
      Mirror mirror = painters[chip].writer.mirror;
      // Sent even if the counter is there already: only an address refills the data register.
      if (own.counter != ChipRegisters.UNKNOWN) {
        int address = own.inCgram ? 0x40 | own.counter : 0x80 | map.addressOf(own.counter);
        mirror.write(Register.INSTRUCTION, address, times.ordinary());
      }
      if (mirror.registers.entryMode != own.entryMode) {
        mirror.write(Register.INSTRUCTION, own.entryMode, times.ordinary());
      }
    }
  }

  /** The exported instructions know only the {@code timing} key. */
  @Override
  public Duration timeFor(Register register, int value, Duration asked) {
    return asked.equals(plainTimes.of(register, value)) ? times.of(register, value) : asked;
  }

  @Override
  public boolean canFollow(int chip, Register register, int value, Duration executionTime) {
    if (register == Register.DATA) {
      return registers[chip].counter != ChipRegisters.UNKNOWN
          && executionTime.compareTo(times.ordinary()) >= 0;
    }
    boolean otherFunction = (value & 0xE0) == 0x20 && (value & functionBits) != function;
    return !otherFunction && executionTime.compareTo(times.of(register, value)) >= 0;
  }

  @Override
  public Bus mirror(int chip) {
    return painters[chip].writer.mirror;
  }

  @Override
  public void adoptWrite(int chip, Register register, int value) {
    ChipRegisters own = registers[chip];
    int shiftBefore = own.shift;
    if (register == Register.INSTRUCTION) {
      own.execute(value);
      adoptInstruction(chip, value);
    } else {
      if (own.inCgram) {
        painters[chip].slots.defineByte(own.counter, value);
      } else {
        painters[chip].adopt(own.counter, value);
      }
      own.afterWrite();
    }
    if (map.chipShifts && own.shift != shiftBefore) {
      buffer.shift = own.shift;
    }
    adoptCursor(chip);
  }

  private void adoptInstruction(int chip, int instruction) {
    if (instruction == 0x01) {
      Arrays.fill(buffer.cells, chip * DdramMap.CELLS, (chip + 1) * DdramMap.CELLS, Cell.BLANK);
    } else if ((instruction & 0xF8) == 0x08) {
      buffer.displayOn = Hd44780Writer.isOn(instruction);
      buffer.cursor.style = Hd44780Writer.styleOf(instruction);
    }
  }

  @Override
  public void adoptRead(int chip) {
    registers[chip].afterRead();
    adoptCursor(chip);
  }

  private void adoptCursor(int chip) {
    ChipRegisters own = registers[chip];
    buffer.cursor.setDirection((own.entryMode & 0x02) != 0 ? Direction.RIGHT : Direction.LEFT);
    buffer.cursor.autoscroll = (own.entryMode & 0x01) != 0;
    if (!own.inCgram && own.counter != ChipRegisters.UNKNOWN) {
      map.follow(buffer.shift);
      Position position =
          buffer.layout.positionOf(map.sourceOf(chip * DdramMap.CELLS + own.counter), buffer.shift);
      if (position != null) {
        buffer.cursor.moveTo(position.column(), position.row());
      }
    }
    cursorAfterRaw = cursor();
  }

  private Place cursor() {
    Position position = buffer.cursor.position();
    return new Place(
        position,
        map.cellOf(position.column(), position.row(), buffer.shift),
        buffer.cursor.moves());
  }
}
