package dev.lcdkit.internal.hd44780;

import dev.lcdkit.bus.Register;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.OnOpen;
import dev.lcdkit.controller.Hd44780;
import dev.lcdkit.internal.encode.Cell;
import dev.lcdkit.internal.encode.CellEncoder;
import dev.lcdkit.internal.link.Link;
import dev.lcdkit.internal.panel.Panel;
import dev.lcdkit.internal.timing.ExecutionTimes;
import dev.lcdkit.screen.CursorStyle;
import dev.lcdkit.screen.Direction;
import dev.lcdkit.screen.Position;
import dev.lcdkit.text.Degradation;
import dev.lcdkit.text.Glyph;
import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A character module: one HD44780, or two on a 40x4. */
public final class Hd44780Panel extends Panel {
  private final DdramMap map;
  private final StartUp startUp;
  private final ExecutionTimes times;
  private final CellPainter[] painters;

  public Hd44780Panel(LcdConfig config, Link link) {
    this(config, link, new DdramMap(config));
  }

  private Hd44780Panel(LcdConfig config, Link link, DdramMap map) {
    super(config, link, map.layout, new CellEncoder(config.rom()));
    this.map = map;
    startUp = new StartUp(link, config, map);
    times = ExecutionTimes.ofHd44780(config.timing());
    painters = new CellPainter[config.size().controllers()];
    for (int chip = 0; chip < painters.length; chip++) {
      painters[chip] = new CellPainter(chip, link, picture, map, config);
    }
  }

  @Override
  protected void start() {
    if (config.onOpen() == OnOpen.KEEP) {
      attach();
      return;
    }
    startUp.fromScratch();
    Arrays.fill(picture.cells, Cell.BLANK);
    for (CellPainter painter : painters) {
      startUp.sendFunction(painter.writer.chip);
      painter.writer.hide();
      painter.writer.chip.clear();
      painter.writer.increment();
    }
  }

  private void attach() {
    int[] unknown = painters[0].writer.mirror.ddram.clone();
    resynchronise(Settle.POWER_ON);
    for (CellPainter painter : painters) {
      // With read=true the kept text is known, and so can be healed and its glyphs left alone.
      painter.adoptChangesSince(unknown);
      System.arraycopy(painter.writer.mirror.cgram, 0, painter.slots.bytes, 0, Mirror.CGRAM_BYTES);
    }
  }

  @Override
  protected void resynchronise(Settle settle) {
    startUp.unseen(settle);
    for (CellPainter painter : painters) {
      painter.writer.mirror.forget();
      startUp.sendFunction(painter.writer.chip);
      painter.writer.increment();
      if (config.read()) {
        painter.writer.readBack();
      }
    }
  }

  @Override
  protected void sendDifference() {
    int cursor = picture.cursor.style == CursorStyle.HIDDEN ? DdramMap.NONE : cursorCell();
    boolean cleared = picture.takeCleared();
    for (CellPainter painter : painters) {
      painter.prepare();
    }
    for (int chip = 0; chip < painters.length; chip++) {
      ChipWriter writer = painters[chip].writer;
      if (!picture.displayOn) {
        writer.hide();
      }
      if (cleared) {
        writer.chip.clear();
      }
      painters[chip].paint();
      writer.shiftTo(map.chipShifts ? picture.shift : 0);
      boolean hasCursor = isOn(chip, cursor);
      if (hasCursor) {
        writer.seek(cursor % DdramMap.CELLS);
      }
      if (picture.displayOn) {
        writer.show(hasCursor ? picture.cursor.style : CursorStyle.HIDDEN);
      }
    }
  }

  private int cursorCell() {
    Position position = picture.cursor.position();
    return map.cellOf(position.column(), position.row(), picture.shift);
  }

  private static boolean isOn(int chip, int cell) {
    return cell != DdramMap.NONE && cell / DdramMap.CELLS == chip;
  }

  @Override
  public List<Degradation> degraded() {
    List<GlyphSlots.Plan> plans = Arrays.stream(painters).map(CellPainter::plan).toList();
    Set<Degradation> degraded = new LinkedHashSet<>();
    for (int row = 0; row < picture.layout.rows(); row++) {
      List<Glyph> winners = plans.get(map.cellOf(0, row, picture.shift) / DdramMap.CELLS).winners();
      for (int column = 0; column < picture.layout.columns(); column++) {
        Cell cell = picture.get(column, row);
        if (cell != null
            && (cell.glyph() == null
                ? cell.kind() == Cell.Kind.SUBSTITUTE
                : !winners.contains(cell.glyph()))) {
          degraded.add(new Degradation(cell.source(), cell.shownAs()));
        }
      }
    }
    return List.copyOf(degraded);
  }

  @Override
  public int slotCount() {
    return painters[0].slots.count();
  }

  @Override
  public void define(int slot, @Nullable Glyph glyph) {
    for (CellPainter painter : painters) {
      if (glyph == null) {
        painter.slots.release(slot);
      } else {
        painter.define(slot, glyph);
      }
    }
  }

  @Override
  protected void prepareForRaw() {
    int cursor = cursorCell();
    for (int chip = 0; chip < painters.length; chip++) {
      ChipWriter writer = painters[chip].writer;
      writer.seek(isOn(chip, cursor) ? cursor % DdramMap.CELLS : 0);
      if (picture.cursor.direction() == Direction.LEFT || picture.cursor.autoscroll) {
        writer.chip.entryMode(
            picture.cursor.direction(),
            picture.cursor.autoscroll ? Hd44780.EntryShift.DISPLAY : Hd44780.EntryShift.CURSOR);
      } else {
        writer.increment();
      }
    }
  }

  @Override
  protected boolean canFollow(int chip, Register register, int value, Duration executionTime) {
    if (register == Register.DATA) {
      return painters[chip].writer.mirror.counter != Mirror.UNKNOWN
          && executionTime.compareTo(times.ordinary()) >= 0;
    }
    boolean otherFunction = (value & 0xE0) == 0x20 && (value & 0xFC) != startUp.function();
    return !otherFunction && executionTime.compareTo(times.ofInstruction(value)) >= 0;
  }

  @Override
  protected void writeAndAdopt(int chip, Register register, int value, Duration executionTime) {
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

  @Override
  protected int readAndFollow(int chip, Register register, Duration executionTime) {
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
    if (mirror.inCgram || mirror.counter == Mirror.UNKNOWN) {
      return;
    }
    map.follow(picture.shift);
    Position position =
        picture.layout.positionOf(
            map.sourceOf(chip * DdramMap.CELLS + mirror.counter), picture.shift);
    if (position != null) {
      picture.cursor.moveTo(position.column(), position.row());
    }
  }
}
