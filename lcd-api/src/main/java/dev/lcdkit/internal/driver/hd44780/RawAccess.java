package dev.lcdkit.internal.driver.hd44780;

import dev.lcdkit.bus.Register;
import dev.lcdkit.controller.Hd44780;
import dev.lcdkit.internal.picture.Picture;
import dev.lcdkit.internal.timing.ExecutionTimes;
import dev.lcdkit.screen.Direction;
import dev.lcdkit.screen.Position;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Lets an application's raw bytes carry on from the picture, and takes their effects into it. */
final class RawAccess {
  private final Picture picture;
  private final DdramMap map;
  private final CellPainter[] painters;
  private final ExecutionTimes times;
  private final int function;

  /** For each chip, the instruction that sets the address at which raw calls stood, or 0. */
  private final int[] resumeWith;

  private @Nullable Position cursorAfterRaw;
  private long movesAfterRaw;

  RawAccess(
      Picture picture, DdramMap map, CellPainter[] painters, ExecutionTimes times, int function) {
    this.picture = picture;
    this.map = map;
    this.painters = painters;
    this.times = times;
    this.function = function;
    resumeWith = new int[painters.length];
  }

  void remember() {
    for (int chip = 0; chip < painters.length; chip++) {
      Mirror mirror = painters[chip].writer.mirror;
      if (mirror.counter == Mirror.UNKNOWN) {
        resumeWith[chip] = 0;
      } else {
        resumeWith[chip] =
            mirror.inCgram ? 0x40 | mirror.counter : 0x80 | map.addressOf(mirror.counter);
      }
    }
  }

  /** A refresh or a frame between two raw calls must not move them; a cursor call does. */
  void prepare(int cursorCell) {
    boolean resumes =
        picture.cursor.position().equals(cursorAfterRaw) && picture.cursor.moves() == movesAfterRaw;
    for (int chip = 0; chip < painters.length; chip++) {
      ChipWriter writer = painters[chip].writer;
      boolean hasCursor = DdramMap.chipOf(cursorCell) == chip;
      // Sent even if the counter is there already: only an address refills the data register.
      if (resumes && resumeWith[chip] != 0 && (resumeWith[chip] < 0x80 || !hasCursor)) {
        writer.mirror.write(Register.INSTRUCTION, resumeWith[chip], times.ordinary());
      } else {
        writer.chip.setDdramAddress(map.addressOf(hasCursor ? cursorCell % DdramMap.CELLS : 0));
      }
      if (picture.cursor.direction() == Direction.LEFT || picture.cursor.autoscroll) {
        writer.chip.entryMode(
            picture.cursor.direction(),
            picture.cursor.autoscroll ? Hd44780.EntryShift.DISPLAY : Hd44780.EntryShift.CURSOR);
      } else {
        writer.increment();
      }
    }
  }

  boolean canFollow(int chip, Register register, int value, Duration executionTime) {
    if (register == Register.DATA) {
      return painters[chip].writer.mirror.counter != Mirror.UNKNOWN
          && executionTime.compareTo(times.ordinary()) >= 0;
    }
    boolean otherFunction = (value & 0xE0) == 0x20 && (value & 0xFC) != function;
    return !otherFunction && executionTime.compareTo(times.ofInstruction(value)) >= 0;
  }

  void write(int chip, Register register, int value, Duration executionTime) {
    CellPainter painter = painters[chip];
    Mirror mirror = painter.writer.mirror;
    if (register == Register.DATA && mirror.inCgram) {
      painter.slots.defineByte(mirror.counter, value);
    }
    int[] cellsBefore = mirror.ddram.clone();
    int shiftBefore = mirror.shift;
    mirror.write(register, value, executionTime);
    if (map.chipShifts && mirror.shift != shiftBefore) {
      picture.shift = mirror.shift;
    }
    painter.adoptChangesSince(cellsBefore);
    if (register == Register.INSTRUCTION && (value & 0xF8) == 0x08) {
      picture.displayOn = ChipWriter.isOn(value);
      picture.cursor.style = ChipWriter.styleOf(value);
    }
    adoptCursor(chip);
  }

  int read(int chip, Register register, Duration executionTime) {
    int value = painters[chip].writer.mirror.read(register, executionTime);
    if (register == Register.DATA) {
      adoptCursor(chip);
    }
    return value;
  }

  private void adoptCursor(int chip) {
    Mirror mirror = painters[chip].writer.mirror;
    picture.cursor.setDirection((mirror.entryMode & 0x02) != 0 ? Direction.RIGHT : Direction.LEFT);
    picture.cursor.autoscroll = (mirror.entryMode & 0x01) != 0;
    if (!mirror.inCgram && mirror.counter != Mirror.UNKNOWN) {
      map.follow(picture.shift);
      Position position =
          picture.layout.positionOf(
              map.sourceOf(chip * DdramMap.CELLS + mirror.counter), picture.shift);
      if (position != null) {
        picture.cursor.moveTo(position.column(), position.row());
      }
    }
    cursorAfterRaw = picture.cursor.position();
    movesAfterRaw = picture.cursor.moves();
  }
}
