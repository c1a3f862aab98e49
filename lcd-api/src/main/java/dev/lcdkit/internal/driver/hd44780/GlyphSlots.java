package dev.lcdkit.internal.driver.hd44780;

import dev.lcdkit.config.FontSize;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.OnOpen;
import dev.lcdkit.internal.text.encode.Cell;
import dev.lcdkit.internal.text.words.Place;
import dev.lcdkit.internal.text.words.WordChoice;
import dev.lcdkit.internal.text.words.WordFinder;
import dev.lcdkit.text.Degradation;
import dev.lcdkit.text.Glyph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One controller's CGRAM as slots: what each holds, and which glyphs deserve one. */
final class GlyphSlots {
  static final int NONE = -1;

  /** The bytes that CGRAM should hold. */
  final int[] bytes = new int[ChipRegisters.CGRAM_BYTES];

  private final boolean tall;
  private final boolean keepsText;
  private final @Nullable Glyph[] held;
  private final long[] lastUsed;
  private long updates;

  /** Unlike the mirror, the last plan outlasts a failure. */
  private Plan last = Plan.NO_GLYPHS;

  /** As bits: the slots defined by hand. */
  private int manual;

  /**
   * The outcome of one update's competition.
   *
   * @param winners the glyphs that get a slot
   * @param fixed as bits, the slots that may not be given away
   * @param words which words go by sound
   */
  record Plan(List<Glyph> winners, int fixed, WordChoice words) {
    static final Plan NO_GLYPHS = new Plan(List.of(), 0, WordChoice.NONE);

    /** Returns how the cell at an index of the buffer falls short, if it does. */
    @Nullable Degradation degradation(int index, Cell written) {
      Cell cell = words.spelled(index, written);
      return cell.degradation(cell.glyph() != null && winners.contains(cell.glyph()));
    }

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
    last = other.last;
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
   * Shares the slots out. In view, codes come first, then the application's glyphs, the lone
   * letters that are on the glass, signs that would misspell a word, whole words, and other
   * letters. Hidden cells follow. Changes nothing.
   */
  Plan plan(List<List<Place>> rows, int shift, List<Cell> hidden) {
    List<Cell> inView =
        rows.stream()
            .flatMap(List::stream)
            .map(Place::cell)
            .filter(cell -> cell.sound() == null && isWantedBy(cell))
            .toList();
    List<Glyph> winners = new ArrayList<>();
    int fixed = fixCodes(inView, winners, manual);
    admitEstablished(inView, winners, fixed);
    admit(WordFinder.signsAgainstWords(rows), cell -> true, winners, fixed);
    for (Glyph glyph : held) {
      // These cost nothing, and a word may need one.
      if (glyph != null && isInFixedSlot(glyph, fixed) && !winners.contains(glyph)) {
        winners.add(glyph);
      }
    }
    WordChoice words = last.words().next(rows, shift, Set.copyOf(winners), room(winners, fixed));
    winners.addAll(words.letters());
    admit(inView, cell -> true, winners, fixed);

    fixed = fixCodes(hidden, winners, fixed);
    admitEstablished(hidden, winners, fixed);
    admit(hidden, cell -> true, winners, fixed);
    return new Plan(winners, fixed, words);
  }

  /** Tells whether a cell shows a slot, or would like to. */
  static boolean isWantedBy(Cell cell) {
    return cell.glyph() != null || cell.code() < 0x10;
  }

  private int fixCodes(List<Cell> cells, List<Glyph> winners, int alreadyFixed) {
    int fixed = alreadyFixed;
    for (Cell cell : cells) {
      if (cell.glyph() == null) {
        int withIt = fixed | 1 << slotShownBy(cell.code());
        fixed = room(winners, withIt) >= 0 ? withIt : fixed;
      }
    }
    return fixed;
  }

  /** Adds the application's glyphs, those on the glass first, and then the letters on the glass. */
  private void admitEstablished(List<Cell> cells, List<Glyph> winners, int fixed) {
    Predicate<Cell> own = cell -> cell.kind() == Cell.Kind.GLYPH;
    Predicate<Cell> incumbent = cell -> last.winners().contains(cell.glyph());
    admit(cells, own.and(incumbent), winners, fixed);
    admit(cells, own, winners, fixed);
    admit(cells, incumbent, winners, fixed);
  }

  /** Adds the glyphs that fit, in reading order. */
  private void admit(List<Cell> cells, Predicate<Cell> chosen, List<Glyph> winners, int fixed) {
    int room = room(winners, fixed);
    for (Cell cell : cells) {
      Glyph glyph = cell.glyph();
      if (glyph != null
          && chosen.test(cell)
          && !winners.contains(glyph)
          && (isInFixedSlot(glyph, fixed) || room-- > 0)) {
        winners.add(glyph);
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
    last = plan;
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
