package dev.lcdkit.internal.driver.hd44780;

import dev.lcdkit.internal.display.buffer.Contents;
import dev.lcdkit.internal.display.buffer.ScreenBuffer;
import dev.lcdkit.internal.text.encode.Cell;
import dev.lcdkit.internal.text.encode.CellEncoder;
import dev.lcdkit.text.Degradation;
import dev.lcdkit.text.Glyph;
import dev.lcdkit.text.Rom;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The contents of a character module: cells, and which glyphs win its few slots. */
final class CharacterContents implements Contents {
  private final ScreenBuffer buffer;
  private final CellEncoder encoder;
  private final DdramMap map;
  private final CellPainter[] painters;

  CharacterContents(ScreenBuffer buffer, Rom rom, DdramMap map, CellPainter[] painters) {
    this.buffer = buffer;
    this.map = map;
    this.painters = painters;
    encoder = new CellEncoder(rom);
  }

  @Override
  public ScreenBuffer buffer() {
    return buffer;
  }

  @Override
  public CellEncoder encoder() {
    return encoder;
  }

  @Override
  public void plan() {
    for (CellPainter painter : painters) {
      painter.commit();
    }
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
    for (int row = 0; row < buffer.layout.rows(); row++) {
      GlyphSlots.Plan plan = plans.get(DdramMap.chipOf(map.cellOf(0, row, buffer.shift)));
      for (int column = 0; column < buffer.layout.columns(); column++) {
        Cell cell = buffer.get(column, row);
        Degradation degradation =
            cell == null
                ? null
                : plan.degradation(buffer.layout.index(column, row, buffer.shift), cell);
        if (degradation != null) {
          degraded.add(degradation);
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
}
