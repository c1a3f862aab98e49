package dev.lcdkit.internal.text.words;

import dev.lcdkit.internal.text.encode.Cell;
import dev.lcdkit.text.Glyph;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Which words one update shows by shape, and which by sound. As many as possible keep their shape,
 * but a word that has been seen keeps its spelling, and still words come before moving ones. It
 * follows from the updates alone, and does not change once made.
 */
public final class WordChoice {
  /** The choice for a screen that needs no slot. */
  public static final WordChoice NONE = new WordChoice(RowAges.NONE, 0, 0, Set.of());

  /** A word that other glyphs push out twice would flicker with them, so it stays by sound. */
  private static final int MOST_LOSSES = 2;

  /** More than a screen has words, so that no number of incumbents outweighs one more word. */
  private static final int WORTH_OF_A_WORD = 100;

  private record Standing(int row, long born, boolean moving, boolean byShape, int losses) {}

  private final RowAges ages;
  private final int shift;
  private final int room;
  private final Set<Glyph> loaded;
  private final List<Glyph> letters = new ArrayList<>();
  private final Set<Word> byShape = new HashSet<>();
  private final Map<Word.Name, Standing> standings = new LinkedHashMap<>();
  private final Map<Integer, Cell> sounds = new HashMap<>();

  private WordChoice(RowAges ages, int shift, int room, Set<Glyph> loaded) {
    this.ages = ages;
    this.shift = shift;
    this.room = room;
    this.loaded = new HashSet<>(loaded);
  }

  /**
   * Chooses for the update after this one.
   *
   * @param rows the cells in view, with any that continue a word past the edge
   * @param shift how far the display is shifted
   * @param loaded the glyphs that have a slot anyway
   * @param room the slots that are left
   */
  public WordChoice next(List<List<Place>> rows, int shift, Set<Glyph> loaded, int room) {
    List<Word> words = WordFinder.wordsIn(rows);
    WordChoice next = new WordChoice(ages.after(rows), shift, room, loaded);
    next.choose(words, this);
    return next;
  }

  /** Returns the further glyphs that the words by shape need. */
  public List<Glyph> letters() {
    return List.copyOf(letters);
  }

  /** Returns what a cell of the buffer shows: itself, or its part of a word by sound. */
  public Cell spelled(int index, Cell cell) {
    return sounds.isEmpty() ? cell : sounds.getOrDefault(index, cell);
  }

  private void choose(List<Word> words, WordChoice last) {
    Map<Word.Name, Standing> gone = new LinkedHashMap<>(last.standings);
    words.forEach(word -> gone.remove(word.name));
    Map<Word, Standing> past = new LinkedHashMap<>();
    for (Word word : words) {
      past.put(word, last.standingOf(word, gone, ages.now, shift));
    }
    long seen = ages.now == last.ages.now ? ages.now : ages.seen;
    Predicate<Standing> fresh = word -> word.born() > last.ages.now;
    boolean freed =
        room > last.room || gone.values().stream().anyMatch(old -> old.byShape() && !old.moving());
    boolean reopened =
        (freed && past.values().stream().noneMatch(word -> fresh.test(word) && !word.moving()))
            || (past.values().stream().noneMatch(Standing::moving) && allFit(words));

    admit(past, word -> !word.moving() && word.byShape() && word.born() <= seen);
    admit(past, word -> !word.moving() && (word.born() > seen || reopened));
    admit(past, word -> word.moving() && word.byShape());
    admit(past, word -> word.moving() && fresh.test(word));

    past.forEach(
        (word, was) -> {
          boolean kept = byShape.contains(word);
          int losses = was.losses() + (was.byShape() && !kept && room < last.room ? 1 : 0);
          standings.put(word.name, new Standing(word.row, was.born(), was.moving(), kept, losses));
          if (!kept) {
            sounds.putAll(word.sounds);
          }
        });
  }

  /** Returns how a word stood in this update. If it came from a word that is gone, takes that. */
  private Standing standingOf(Word word, Map<Word.Name, Standing> gone, long now, int newShift) {
    Standing own = standings.get(word.name);
    Standing was = own != null ? own : takeForerunner(word, gone);
    boolean moves = word.name.scrolls() || (newShift != shift && ages.now > 0);
    return was == null
        ? new Standing(word.row, now, moves, false, 0)
        : new Standing(
            word.row,
            was.born(),
            was.moving() || moves || own == null,
            was.byShape(),
            was.losses());
  }

  private static @Nullable Standing takeForerunner(Word word, Map<Word.Name, Standing> gone) {
    return gone.entrySet().stream()
        .filter(old -> old.getValue().row() == word.row && word.name.follows(old.getKey()))
        .map(Map.Entry::getKey)
        .findFirst()
        .map(gone::remove)
        .orElse(null);
  }

  private boolean allFit(List<Word> words) {
    Set<Glyph> needs = new LinkedHashSet<>();
    words.forEach(word -> needs.addAll(word.needs));
    needs.removeAll(loaded);
    return needs.size() <= room;
  }

  /** Gives slots to as many as possible of some of the words. */
  private void admit(Map<Word, Standing> past, Predicate<Standing> eligible) {
    List<Word> open = new ArrayList<>();
    Set<Word> incumbents = new HashSet<>();
    past.forEach(
        (word, was) -> {
          if (eligible.test(was) && was.losses() < MOST_LOSSES && !byShape.contains(word)) {
            open.add(word);
          }
          if (was.byShape()) {
            incumbents.add(word);
          }
        });
    for (Word word :
        Packing.best(
            open,
            each -> each.places * WORTH_OF_A_WORD + (incumbents.contains(each) ? 1 : 0),
            loaded,
            room - letters.size())) {
      byShape.add(word);
      word.needs.stream().filter(loaded::add).forEach(letters::add);
    }
  }
}
