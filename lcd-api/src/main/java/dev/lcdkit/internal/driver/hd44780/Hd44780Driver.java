package dev.lcdkit.internal.driver.hd44780;

import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.Line;
import dev.lcdkit.config.OnOpen;
import dev.lcdkit.internal.bus.BusTiming;
import dev.lcdkit.internal.bus.ChipLines;
import dev.lcdkit.internal.display.buffer.Contents;
import dev.lcdkit.internal.display.buffer.ScreenBuffer;
import dev.lcdkit.internal.driver.common.ChipMemory;
import dev.lcdkit.internal.driver.common.Driver;
import dev.lcdkit.internal.driver.common.RawCalls;
import dev.lcdkit.internal.port.Ports;
import dev.lcdkit.internal.text.encode.Cell;
import dev.lcdkit.screen.CursorStyle;
import dev.lcdkit.screen.Position;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A character module: one HD44780 or a variant of it; or on a 40x4 two, each with its own E. */
public final class Hd44780Driver extends Driver {
  /** PWEH is 450, which covers tDSW (200) and tDDR (360); tcycE is 1000, tAS 60 and tAH 20. */
  private static final BusTiming TIMING = new BusTiming(500, 500, 100, 100);

  private final Variant variant;
  private final DdramMap map;
  private final ScreenBuffer buffer;
  private final StartUp startUp;
  private final @Nullable ExtendedTable extended;
  private final CellPainter[] painters;
  private final Contents contents;
  private final RawCalls raw;

  public Hd44780Driver(LcdConfig config, Ports ports, Variant variant) {
    super(config, ports, TIMING, lines(config));
    this.variant = variant;
    map = new DdramMap(config, variant);
    buffer = new ScreenBuffer(map.layout);
    if (config.onOpen() == OnOpen.CLEAR) {
      Arrays.fill(buffer.cells, Cell.BLANK);
    }
    startUp = new StartUp(bus, config, variant, map);
    ExecutionTimes times = variant.times(config.timing());
    buffer.contrast = config.contrast().orElse(0);
    extended =
        variant == Variant.ST7032
            ? new ExtendedTable(bus.chip(0), config, startUp.function, times.ordinary())
            : null;
    painters = new CellPainter[bus.chipCount()];
    for (int chip = 0; chip < painters.length; chip++) {
      Hd44780Writer writer =
          new Hd44780Writer(extended != null ? extended : bus.chip(chip), map, config, times);
      painters[chip] = new CellPainter(chip, writer, buffer, map, config);
    }
    contents = new CharacterContents(buffer, config.rom(), map, painters);
    raw = new Hd44780RawCalls(buffer, map, painters, config, variant, startUp.function);
  }

  private static List<ChipLines> lines(LcdConfig config) {
    int resting = config.wiring().initialLevels() & (Line.CS1.bit() | Line.CS2.bit());
    return List.of(new ChipLines(Line.E, resting), new ChipLines(Line.E2, resting))
        .subList(0, config.size().controllers());
  }

  @Override
  public Contents contents() {
    return contents;
  }

  @Override
  public void start() {
    startUp.fromScratch();
    if (extended != null) {
      extended.forget(POWER_ON);
    }
    for (CellPainter painter : painters) {
      painter.writer.mirror.forget();
      painter.writer.instruct(startUp.function);
      painter.writer.hide();
      painter.writer.instruct(Hd44780Writer.CLEAR);
      painter.writer.increment();
    }
  }

  @Override
  public void resynchronise(Duration settle) {
    startUp.unseen(settle);
    if (extended != null) {
      extended.forget(settle);
    }
    for (CellPainter painter : painters) {
      painter.writer.mirror.forget();
      painter.writer.instruct(startUp.function);
      painter.writer.increment();
    }
  }

  @Override
  public void readBack() {
    for (CellPainter painter : painters) {
      painter.writer.readBack();
    }
  }

  @Override
  public void forgetAddresses() {
    if (extended != null) {
      extended.distrust();
    }
    for (CellPainter painter : painters) {
      painter.writer.mirror.registers.counter = ChipRegisters.UNKNOWN;
    }
  }

  @Override
  public void adoptReadBack() {
    for (CellPainter painter : painters) {
      painter.adoptReadBack();
    }
  }

  @Override
  public void sendDifference() {
    if (extended != null) {
      extended.send(buffer.contrast);
    }
    int cursor = buffer.cursor.style == CursorStyle.HIDDEN ? DdramMap.NONE : cursorCell();
    boolean cleared = buffer.takeCleared();

    for (int chip = 0; chip < painters.length; chip++) {
      Hd44780Writer writer = painters[chip].writer;
      if (!buffer.displayOn) {
        writer.hide();
      }
      if (cleared) {
        writer.instruct(Hd44780Writer.CLEAR);
      }
      painters[chip].paint();
      writer.shiftTo(map.chipShifts ? buffer.shift : 0);
      boolean hasCursor = DdramMap.chipOf(cursor) == chip;
      if (hasCursor) {
        writer.seek(cursor % DdramMap.CELLS);
      }
      if (buffer.displayOn) {
        writer.show(hasCursor ? buffer.cursor.style : CursorStyle.HIDDEN);
      }
    }
  }

  private int cursorCell() {
    Position position = buffer.cursor.position();
    return map.cellOf(position.column(), position.row(), buffer.shift);
  }

  @Override
  public RawCalls raw() {
    return raw;
  }

  @Override
  public ChipMemory memory(int chip) {
    return new Hd44780Memory(bus, chip, variant);
  }
}
