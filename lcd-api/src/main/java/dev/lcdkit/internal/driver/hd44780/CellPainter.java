package dev.lcdkit.internal.driver.hd44780;

import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.internal.display.buffer.ScreenBuffer;
import dev.lcdkit.internal.text.encode.Cell;
import dev.lcdkit.text.Glyph;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Paints one controller's cells and their glyphs. A slot is reloaded only while no cell refers to
 * it, so no cell ever shows a glyph that was not meant for it.
 */
final class CellPainter {
  private static final GlyphSlots.Plan NO_GLYPHS = new GlyphSlots.Plan(List.of(), 0);

  final Hd44780Writer writer;
  final GlyphSlots slots;
  private final ScreenBuffer buffer;
  private final DdramMap map;
  private final int firstCell;
  private final @Nullable Cell[] wanted = new Cell[DdramMap.CELLS];
  private final int[] codes = new int[DdramMap.CELLS];

  /** As bits: slots newly defined by hand, which cells may still use for something else. */
  private int redefined;

  private GlyphSlots.Plan plan = NO_GLYPHS;

  CellPainter(int chip, Hd44780Writer writer, ScreenBuffer buffer, DdramMap map, LcdConfig config) {
    this.buffer = buffer;
    this.map = map;
    firstCell = chip * DdramMap.CELLS;
    this.writer = writer;
    slots = new GlyphSlots(config);
  }

  void define(int slot, Glyph glyph) {
    redefined |= slots.holds(slot, glyph) ? 0 : 1 << slot;
    slots.define(slot, glyph);
  }

  /** Decides which glyphs get one of these slots. Changes nothing. */
  GlyphSlots.Plan plan(GlyphSlots offered) {
    for (int cell = 0; cell < DdramMap.CELLS; cell++) {
      if (usesSlot(buffer.cells[firstCell + cell])) {
        return planGlyphs(offered);
      }
    }
    return NO_GLYPHS;
  }

  private GlyphSlots.Plan planGlyphs(GlyphSlots offered) {
    List<Cell> inView = new ArrayList<>();
    boolean[] seen = new boolean[DdramMap.CELLS];
    for (int row = 0; row < buffer.layout.rows(); row++) {
      for (int column = 0; column < buffer.layout.columns(); column++) {
        int cell = buffer.layout.index(column, row, buffer.shift) - firstCell;
        if (cell >= 0 && cell < DdramMap.CELLS) {
          seen[cell] = true;
          addContender(inView, buffer.cells[firstCell + cell]);
        }
      }
    }
    List<Cell> hidden = new ArrayList<>();
    for (int cell = 0; cell < DdramMap.CELLS; cell++) {
      Cell contender = seen[cell] ? null : buffer.cells[firstCell + cell];
      // Where a shift is done by rewriting, a hidden glyph is not on the chip and needs no slot.
      if (contender != null && (map.chipShifts || contender.glyph() == null)) {
        addContender(hidden, contender);
      }
    }
    return offered.plan(inView, hidden);
  }

  private static void addContender(List<Cell> contenders, @Nullable Cell cell) {
    if (cell != null && usesSlot(cell)) {
      contenders.add(cell);
    }
  }

  private static boolean usesSlot(@Nullable Cell cell) {
    return cell != null && (cell.glyph() != null || cell.code() < 0x10);
  }

  /** Fixes what the next {@link #paint} sends. */
  void commit() {
    plan = plan(slots);
    slots.commitTo(plan);
    for (int cell = firstCell; cell < firstCell + DdramMap.CELLS; cell++) {
      if (lostItsSlot(buffer.cells[cell])) {
        buffer.cells[cell] = Cell.BLANK;
      }
    }
    map.follow(buffer.shift);
    for (int cell = 0; cell < DdramMap.CELLS; cell++) {
      int source = map.sourceOf(firstCell + cell);
      Cell shown = source == DdramMap.NONE ? null : buffer.cells[source];
      // Kept text is unknown and cannot be shifted in, but what was written here must not stay.
      wanted[cell] = shown == null && wanted[cell] != null ? Cell.BLANK : shown;
    }
  }

  /** A hidden code whose slot goes to a glyph in view would come back as that glyph. */
  private boolean lostItsSlot(@Nullable Cell cell) {
    return cell != null
        && cell.glyph() == null
        && usesSlot(cell)
        && !plan.fixes(slots.slotShownBy(cell.code()));
  }

  void paint() {
    for (; redefined != 0; redefined &= redefined - 1) {
      vacate(Integer.numberOfTrailingZeros(redefined));
    }
    // Each round frees the slots of the cells that it rewrites, for the glyphs still waiting.
    while (true) {
      boolean allLoaded = loadIntoUnusedSlots();
      writer.writeCgram(slots.bytes);
      writeReadyCells();
      if (allLoaded) {
        slots.markUsed(plan);
        return;
      }
      if (slots.spare(plan, slotsOnGlass(), 0) == GlyphSlots.NONE) {
        vacate(slots.spare(plan, 0, 0));
      }
    }
  }

  private boolean loadIntoUnusedSlots() {
    for (Glyph glyph : plan.winners()) {
      if (slots.slotOf(glyph, plan.fixed()) == GlyphSlots.NONE) {
        int slot = slots.spare(plan, slotsOnGlass(), slots.favourite(glyph));
        if (slot == GlyphSlots.NONE) {
          return false;
        }
        slots.load(slot, glyph);
      }
    }
    return true;
  }

  private void writeReadyCells() {
    for (int i = 0; i < DdramMap.CELLS; i++) {
      Cell cell = wanted[i];
      Glyph glyph = cell == null ? null : cell.glyph();
      if (glyph != null && plan.winners().contains(glyph)) {
        int slot = slots.slotOf(glyph, plan.fixed());
        codes[i] = slot == GlyphSlots.NONE ? Hd44780Writer.LEAVE : slots.codeOf(slot);
      } else {
        codes[i] = cell == null ? Hd44780Writer.LEAVE : cell.code();
      }
    }
    writer.writeDdram(codes);
  }

  /**
   * Takes every cell off a slot. One that awaits a letter gets its plain form, any other a blank.
   */
  private void vacate(int slot) {
    for (int i = 0; i < DdramMap.CELLS; i++) {
      Cell cell = wanted[i];
      boolean onSlot = slots.slotShownBy(writer.mirror.ddram[i]) == slot;
      codes[i] =
          !onSlot
              ? Hd44780Writer.LEAVE
              : cell == null || cell.kind() == Cell.Kind.GLYPH ? ' ' : cell.code();
    }
    writer.writeDdram(codes);
  }

  private int slotsOnGlass() {
    int bits = 0;
    for (int code : writer.mirror.ddram) {
      int slot = slots.slotShownBy(code);
      bits |= slot == GlyphSlots.NONE ? 0 : 1 << slot;
    }
    return bits;
  }

  /** Kept text that is known can be healed, and its glyphs left alone. */
  void adoptReadBack() {
    map.follow(buffer.shift);
    for (int cell = 0; cell < DdramMap.CELLS; cell++) {
      int source = map.sourceOf(firstCell + cell);
      if (source != DdramMap.NONE && buffer.cells[source] == null) {
        buffer.cells[source] = Cell.raw(writer.mirror.ddram[cell]);
      }
    }
    for (int address = 0; address < slots.bytes.length; address++) {
      if (slots.bytes[address] == Hd44780Writer.LEAVE) {
        slots.bytes[address] = writer.mirror.cgram[address];
      }
    }
  }

  /** Makes a code in a DDRAM cell part of the buffer, if that reaches that cell. */
  void adopt(int cell, int code) {
    map.follow(buffer.shift);
    int source = map.sourceOf(firstCell + cell);
    if (source != DdramMap.NONE) {
      buffer.cells[source] = Cell.raw(code);
    }
  }
}
