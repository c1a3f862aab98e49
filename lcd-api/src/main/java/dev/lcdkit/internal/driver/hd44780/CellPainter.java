package dev.lcdkit.internal.driver.hd44780;

import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.internal.bus.Link;
import dev.lcdkit.internal.picture.Picture;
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

  final ChipWriter writer;
  final GlyphSlots slots;
  private final Picture picture;
  private final DdramMap map;
  private final int firstCell;
  private final @Nullable Cell[] wanted = new Cell[DdramMap.CELLS];
  private final int[] codes = new int[DdramMap.CELLS];

  /** As bits: slots newly defined by hand, which cells may still use for something else. */
  private int redefined;

  private GlyphSlots.Plan plan = NO_GLYPHS;

  CellPainter(int chip, Link link, Picture picture, DdramMap map, LcdConfig config) {
    this.picture = picture;
    this.map = map;
    firstCell = chip * DdramMap.CELLS;
    writer = new ChipWriter(link.bus(chip), map, config);
    slots = new GlyphSlots(config);
  }

  void define(int slot, Glyph glyph) {
    redefined |= slots.slotOf(glyph) == slot ? 0 : 1 << slot;
    slots.define(slot, glyph);
  }

  /** Decides which glyphs get one of these slots. Sends nothing. */
  GlyphSlots.Plan plan(GlyphSlots offered) {
    map.follow(picture.shift);
    boolean anySlot = false;
    for (int cell = 0; cell < DdramMap.CELLS; cell++) {
      int source = map.sourceOf(firstCell + cell);
      wanted[cell] = source == DdramMap.NONE ? null : picture.cells[source];
      anySlot |= usesSlot(wanted[cell]);
    }
    return anySlot ? planGlyphs(offered) : NO_GLYPHS;
  }

  private GlyphSlots.Plan planGlyphs(GlyphSlots offered) {
    List<Cell> contenders = new ArrayList<>();
    for (int row = 0; row < picture.layout.rows(); row++) {
      for (int column = 0; column < picture.layout.columns(); column++) {
        addContender(contenders, map.cellOf(column, row, picture.shift) - firstCell);
      }
    }
    int inView = contenders.size();
    for (int cell = 0; cell < DdramMap.CELLS; cell++) {
      if (!map.isVisible(firstCell + cell)) {
        addContender(contenders, cell);
      }
    }
    return offered.plan(contenders, inView);
  }

  private void addContender(List<Cell> contenders, int cell) {
    Cell contender = cell >= 0 && cell < DdramMap.CELLS ? wanted[cell] : null;
    if (contender != null && usesSlot(contender)) {
      contenders.add(contender);
    }
  }

  private static boolean usesSlot(@Nullable Cell cell) {
    return cell != null && (cell.glyph() != null || cell.code() < 0x10);
  }

  /** Fixes the plan for the next {@link #paint}, before a failure can come between. */
  void prepare() {
    plan = plan(slots);
    slots.commitTo(plan);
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
      if (slots.slotOf(glyph) == GlyphSlots.NONE) {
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
        int slot = slots.slotOf(glyph);
        codes[i] = slot == GlyphSlots.NONE ? ChipWriter.LEAVE : slots.codeOf(slot);
      } else {
        codes[i] = cell == null ? ChipWriter.LEAVE : cell.code();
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
              ? ChipWriter.LEAVE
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

  /** Makes the cells that differ from an earlier copy of the mirror part of the picture. */
  void adoptChangesSince(int[] earlier) {
    map.follow(picture.shift);
    for (int cell = 0; cell < DdramMap.CELLS; cell++) {
      int source = map.sourceOf(firstCell + cell);
      if (writer.mirror.ddram[cell] != earlier[cell] && source != DdramMap.NONE) {
        picture.cells[source] = Cell.raw(writer.mirror.ddram[cell]);
      }
    }
  }
}
