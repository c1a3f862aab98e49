package dev.lcdkit.internal.driver.hd44780;

import dev.lcdkit.config.FontSize;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.OnOpen;
import dev.lcdkit.internal.text.encode.Cell;
import dev.lcdkit.text.Glyph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One controller's CGRAM as slots: what each holds, and which glyphs deserve one. */
final class GlyphSlots {
  static final int NONE = -1;
  private static final int RANKS = 4;

  /** The bytes that CGRAM should hold. */
  final int[] bytes = new int[ChipRegisters.CGRAM_BYTES];

  private final boolean tall;
  private final boolean keepsText;
  private final @Nullable Glyph[] held;
  private final long[] lastUsed;
  private long updates;

  /** The last plan's winners. Unlike the mirror, they outlast a failure. */
  private List<Glyph> incumbents = List.of();

  /** As bits: the slots defined by hand. */
  private int manual;

  /**
   * The outcome of one update's competition.
   *
   * @param winners the glyphs that get a slot
   * @param fixed as bits, the slots that may not be given away
   */
  record Plan(List<Glyph> winners, int fixed) {
    boolean fixes(int slot) {
      return (fixed >> slot & 1) != 0;
    }
  }

  GlyphSlots(LcdConfig config) {
    tall = config.font() == FontSize.DOTS_5X10;
    keepsText = config.onOpen() == OnOpen.KEEP;
    held = new Glyph[tall ? 4 : 8];
    lastUsed = new long[held.length];
    Arrays.fill(bytes, Hd44780Writer.LEAVE);
  }

  private GlyphSlots(GlyphSlots other) {
    tall = other.tall;
    keepsText = other.keepsText;
    held = other.held.clone();
    lastUsed = other.lastUsed.clone();
    updates = other.updates;
    incumbents = other.incumbents;
    manual = other.manual;
    System.arraycopy(other.bytes, 0, bytes, 0, bytes.length);
  }

  /** Returns a copy with one more slot defined by hand, to try the effect on. */
  GlyphSlots with(int slot, Glyph glyph) {
    GlyphSlots trial = new GlyphSlots(this);
    trial.define(slot, glyph);
    return trial;
  }

  int count() {
    return held.length;
  }

  int codeOf(int slot) {
    return tall ? 2 * slot : slot;
  }

  /** Returns the slot that a code shows, or {@link #NONE} for a code of the ROM. */
  int slotShownBy(int code) {
    if (code < 0 || code >= 0x10) {
      return NONE;
    }
    return tall ? code >> 1 & 3 : code & 7;
  }

  boolean holds(int slot, Glyph glyph) {
    return glyph.equals(held[slot]);
  }

  /** Of two slots that hold a glyph, returns the fixed one, which frees the other. */
  int slotOf(Glyph glyph, int fixed) {
    int found = NONE;
    for (int slot = 0; slot < held.length; slot++) {
      if (holds(slot, glyph) && (found == NONE || (fixed >> slot & 1) > (fixed >> found & 1))) {
        found = slot;
      }
    }
    return found;
  }

  void load(int slot, Glyph glyph) {
    held[slot] = glyph;
    for (int y = 0; y < (tall ? 11 : 8); y++) {
      bytes[slot * bytesPerSlot() + y] = glyph.row(y);
    }
  }

  void define(int slot, Glyph glyph) {
    manual |= 1 << slot;
    load(slot, glyph);
  }

  void release(int slot) {
    manual &= ~(1 << slot);
  }

  /** A raw write makes its slot the application's. */
  void defineByte(int address, int value) {
    manual |= 1 << (address / bytesPerSlot());
    held[address / bytesPerSlot()] = null;
    bytes[address] = value;
  }

  /**
   * Shares the slots out: in view before hidden, and within each, codes before glyphs. Changes
   * nothing.
   */
  Plan plan(List<Cell> inView, List<Cell> hidden) {
    List<Glyph> winners = new ArrayList<>();
    int fixed = manual;
    for (List<Cell> cells : List.of(inView, hidden)) {
      for (Cell cell : cells) {
        if (cell.glyph() == null) {
          int withIt = fixed | 1 << slotShownBy(cell.code());
          fixed = room(winners, withIt) >= 0 ? withIt : fixed;
        }
      }
      admit(cells, winners, fixed);
    }
    return new Plan(winners, fixed);
  }

  /**
   * Adds the glyphs that fit: the application's own before letters, those on the glass before
   * newcomers, then in reading order.
   */
  private void admit(List<Cell> cells, List<Glyph> winners, int fixed) {
    int room = room(winners, fixed);
    for (int rank = 0; rank < RANKS; rank++) {
      for (Cell cell : cells) {
        Glyph glyph = cell.glyph();
        if (glyph != null
            && (cell.kind() == Cell.Kind.GLYPH ? 0 : 2) + (incumbents.contains(glyph) ? 0 : 1)
                == rank
            && !winners.contains(glyph)
            && (isInFixedSlot(glyph, fixed) || room-- > 0)) {
          winners.add(glyph);
        }
      }
    }
  }

  private int room(List<Glyph> winners, int fixed) {
    int room = held.length - Integer.bitCount(fixed);
    for (Glyph winner : winners) {
      room -= isInFixedSlot(winner, fixed) ? 0 : 1;
    }
    return room;
  }

  private boolean isInFixedSlot(Glyph glyph, int fixed) {
    int slot = slotOf(glyph, fixed);
    return slot != NONE && (fixed >> slot & 1) != 0;
  }

  void commitTo(Plan plan) {
    incumbents = plan.winners();
  }

  /** Notes which glyphs are in use, so that the longest unused is the next to go. */
  void markUsed(Plan plan) {
    updates++;
    for (Glyph winner : plan.winners()) {
      lastUsed[slotOf(winner, plan.fixed())] = updates;
    }
  }

  /**
   * Returns where the search for a glyph's slot begins. Kept text may use any slot, unseen: the low
   * ones if its program cleared the screen, else those of its own glyphs, by this same rule.
   */
  int favourite(Glyph glyph) {
    return keepsText
        ? held.length - 1 - Math.floorMod(glyph.toDotArt().hashCode(), held.length - 1)
        : 0;
  }

  /** Returns the longest unused slot that the plan can spare, outside a set of bits, or none. */
  int spare(Plan plan, int excluded, int first) {
    int taken = plan.fixed() | excluded;
    for (Glyph winner : plan.winners()) {
      int slot = slotOf(winner, plan.fixed());
      taken |= slot == NONE ? 0 : 1 << slot;
    }
    int best = NONE;
    for (int i = 0; i < held.length; i++) {
      int slot = (first + i) % held.length;
      if ((taken >> slot & 1) == 0 && (best == NONE || lastUsed[slot] < lastUsed[best])) {
        best = slot;
      }
    }
    return best;
  }

  private int bytesPerSlot() {
    return tall ? 16 : 8;
  }
}
