package dev.lcdkit.internal.driver.hd44780;

import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.internal.display.buffer.Layout;
import dev.lcdkit.internal.display.buffer.ScreenBuffer;
import dev.lcdkit.internal.text.encode.Cell;
import dev.lcdkit.internal.text.encode.Tie;
import dev.lcdkit.internal.text.words.Place;
import dev.lcdkit.text.Glyph;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Paints one controller's cells and their glyphs. A slot is reloaded only while no cell refers to
 * it, so no cell ever shows a glyph that was not meant for it.
 */
final class CellPainter {
  final Hd44780Writer writer;
  final GlyphSlots slots;
  private final ScreenBuffer buffer;
  private final DdramMap map;
  private final int firstCell;
  private final @Nullable Cell[] wanted = new Cell[DdramMap.CELLS];
  private final int[] codes = new int[DdramMap.CELLS];

  /** As bits: slots newly defined by hand, which cells may still use for something else. */
  private int redefined;

  private GlyphSlots.Plan plan = GlyphSlots.Plan.NO_GLYPHS;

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
      Cell each = buffer.cells[firstCell + cell];
      if (each != null && (GlyphSlots.isWantedBy(each) || each.tie() instanceof Tie.Scrolling)) {
        return planGlyphs(offered);
      }
    }
    return GlyphSlots.Plan.NO_GLYPHS;
  }

  private GlyphSlots.Plan planGlyphs(GlyphSlots offered) {
    Layout layout = buffer.layout;
    boolean[] seen = new boolean[buffer.cells.length];
    List<List<Place>> rows = new ArrayList<>();
    for (int row = 0; row < layout.rows(); row++) {
      List<Place> places = new ArrayList<>();
      for (int column = 0; column < layout.columns(); column++) {
        int index = layout.index(column, row, buffer.shift);
        if (index / DdramMap.CELLS == firstCell / DdramMap.CELLS) {
          seen[index] = true;
          places.add(new Place(index, Objects.requireNonNullElse(buffer.cells[index], Cell.BLANK)));
        }
      }
      rows.add(places);
    }
    for (int row = 0; row < rows.size(); row++) {
      followWord(rows.get(row), row, -1, -1, seen);
      followWord(rows.get(row), row, layout.columns(), 1, seen);
    }
    List<Cell> hidden = new ArrayList<>();
    for (int index = firstCell; index < firstCell + DdramMap.CELLS; index++) {
      Cell cell = seen[index] ? null : buffer.cells[index];
      // Where a shift is done by rewriting, a hidden glyph is not on the chip and needs no slot.
      if (cell != null && GlyphSlots.isWantedBy(cell) && (map.chipShifts || cell.glyph() == null)) {
        hidden.add(cell);
      }
    }
    return offered.plan(rows, buffer.shift, hidden);
  }

  /** Adds the hidden letters of a word at a row's edge, so that a shift does not respell it. */
  private void followWord(List<Place> places, int row, int from, int step, boolean[] seen) {
    for (int column = from; !places.isEmpty(); column += step) {
      int index =
          buffer.layout.index(Math.floorMod(column, buffer.layout.ringLength()), row, buffer.shift);
      Cell cell = buffer.cells[index];
      Cell edge = places.get(step < 0 ? 0 : places.size() - 1).cell();
      if (seen[index] || cell == null || !edge.joins(cell)) {
        return;
      }
      seen[index] = true;
      places.add(step < 0 ? 0 : places.size(), new Place(index, cell));
    }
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
      Cell left = wanted[cell] == null ? null : Cell.BLANK;
      wanted[cell] = shown == null ? left : plan.words().spelled(source, shown);
    }
  }

  /** A hidden code whose slot goes to a glyph in view would come back as that glyph. */
  private boolean lostItsSlot(@Nullable Cell cell) {
    return cell != null
        && cell.glyph() == null
        && GlyphSlots.isWantedBy(cell)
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
