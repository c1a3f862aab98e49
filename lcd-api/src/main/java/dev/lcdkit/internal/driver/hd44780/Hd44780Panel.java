package dev.lcdkit.internal.driver.hd44780;

import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.OnOpen;
import dev.lcdkit.internal.bus.Link;
import dev.lcdkit.internal.panel.Panel;
import dev.lcdkit.internal.panel.RawCalls;
import dev.lcdkit.internal.text.encode.Cell;
import dev.lcdkit.internal.text.encode.CellEncoder;
import dev.lcdkit.internal.timing.ExecutionTimes;
import dev.lcdkit.screen.CursorStyle;
import dev.lcdkit.screen.Position;
import dev.lcdkit.text.Degradation;
import dev.lcdkit.text.Glyph;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A character module: one HD44780, or two on a 40x4. */
public final class Hd44780Panel extends Panel {
  private final DdramMap map;
  private final StartUp startUp;
  private final RawAccess raw;
  private final CellPainter[] painters;

  public Hd44780Panel(LcdConfig config, Link link) {
    this(config, link, new DdramMap(config));
  }

  private Hd44780Panel(LcdConfig config, Link link, DdramMap map) {
    super(config, link, map.layout, new CellEncoder(config.rom()));
    this.map = map;
    startUp = new StartUp(link, config, map);
    painters = new CellPainter[config.size().controllers()];
    for (int chip = 0; chip < painters.length; chip++) {
      painters[chip] = new CellPainter(chip, link, picture, map, config);
    }
    raw =
        new RawAccess(
            picture, map, painters, ExecutionTimes.ofHd44780(config.timing()), startUp.function());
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
    resynchronise(Settle.POWER_ON);
    // With read=true the kept text is known, and so can be healed and its glyphs left alone.
    for (int chip = 0; config.readAllowed() && chip < painters.length; chip++) {
      Mirror mirror = painters[chip].writer.mirror;
      for (int cell = 0; cell < DdramMap.CELLS; cell++) {
        painters[chip].adopt(cell, mirror.ddram[cell]);
      }
      System.arraycopy(mirror.cgram, 0, painters[chip].slots.bytes, 0, Registers.CGRAM_BYTES);
    }
  }

  @Override
  protected void plan() {
    for (CellPainter painter : painters) {
      painter.commit();
    }
  }

  @Override
  protected void resynchronise(Settle settle) {
    startUp.unseen(settle);
    for (CellPainter painter : painters) {
      painter.writer.mirror.forget();
      startUp.sendFunction(painter.writer.chip);
      painter.writer.increment();
      if (config.readAllowed()) {
        painter.writer.readBack();
      }
    }
  }

  @Override
  protected void sendDifference() {
    int cursor = picture.cursor.style == CursorStyle.HIDDEN ? DdramMap.NONE : cursorCell();
    boolean cleared = picture.takeCleared();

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
      boolean hasCursor = DdramMap.chipOf(cursor) == chip;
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

  @Override
  public List<Degradation> degraded() {
    return degradedUnder(slots -> slots);
  }

  @Override
  public List<Degradation> degradedIfDefined(int slot, Glyph glyph) {
    return degradedUnder(slots -> slots.with(slot, glyph));
  }

  private List<Degradation> degradedUnder(UnaryOperator<GlyphSlots> trial) {
    List<GlyphSlots.Plan> plans =
        Arrays.stream(painters).map(painter -> painter.plan(trial.apply(painter.slots))).toList();
    Set<Degradation> degraded = new LinkedHashSet<>();
    for (int row = 0; row < picture.layout.rows(); row++) {
      List<Glyph> winners = plans.get(DdramMap.chipOf(map.cellOf(0, row, picture.shift))).winners();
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
  protected RawCalls raw() {
    return raw;
  }
}
