package dev.lcdkit.internal.text.words;

import dev.lcdkit.text.Glyph;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;

/** Searches for the words of most worth whose letters fit. Of equal sets, the earlier words win. */
final class Packing {
  /** Enough to try every set on any real screen. Dozens of one-letter words get the best so far. */
  private static final int MOST_TRIES = 5000;

  private final BitSet[] needs;
  private final int[] worth;
  private final int room;
  private int tries;
  private int bestWorth = -1;
  private BitSet bestLetters = new BitSet();

  private Packing(List<Word> words, ToIntFunction<Word> worthOf, Set<Glyph> loaded, int room) {
    this.room = room;
    worth = words.stream().mapToInt(worthOf).toArray();
    needs = new BitSet[words.size()];
    Map<Glyph, Integer> numbers = new HashMap<>();
    for (int at = 0; at < needs.length; at++) {
      needs[at] = new BitSet();
      for (Glyph glyph : words.get(at).needs) {
        if (!loaded.contains(glyph)) {
          numbers.putIfAbsent(glyph, numbers.size());
          needs[at].set(numbers.getOrDefault(glyph, 0));
        }
      }
    }
  }

  /** Returns the words to show, given the glyphs that have a slot and the slots that are left. */
  static List<Word> best(List<Word> words, ToIntFunction<Word> worth, Set<Glyph> loaded, int room) {
    Packing packing = new Packing(words, worth, loaded, room);
    packing.search(0, new BitSet());
    List<Word> chosen = new ArrayList<>();
    for (int at = 0; at < words.size(); at++) {
      if (packing.with(at, packing.bestLetters).equals(packing.bestLetters)) {
        chosen.add(words.get(at));
      }
    }
    return chosen;
  }

  /** Tries these letters, and then these with those of each later word. */
  private void search(int from, BitSet letters) {
    tries++;
    int have = 0;
    int hope = 0;
    List<Integer> next = new ArrayList<>();
    for (int at = 0; at < needs.length; at++) {
      int size = with(at, letters).cardinality();
      if (size == letters.cardinality()) {
        have += worth[at];
      } else if (size <= room && at >= from) {
        hope += worth[at];
        next.add(at);
      }
    }
    if (have > bestWorth) {
      bestWorth = have;
      bestLetters = letters;
    }
    for (int at : next) {
      if (have + hope <= bestWorth || tries >= MOST_TRIES) {
        return;
      }
      search(at + 1, with(at, letters));
      hope -= worth[at];
    }
  }

  private BitSet with(int word, BitSet letters) {
    BitSet both = (BitSet) letters.clone();
    both.or(needs[word]);
    return both;
  }
}
