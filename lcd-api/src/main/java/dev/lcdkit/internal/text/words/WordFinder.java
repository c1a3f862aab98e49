package dev.lcdkit.internal.text.words;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.lcdkit.internal.text.encode.Cell;
import dev.lcdkit.internal.text.encode.Tie;
import dev.lcdkit.internal.text.unicode.Alphabet;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Finds words among cells, however many calls wrote them. */
public final class WordFinder {
  /**
   * The part of a word that is on one row.
   *
   * @param letters from left to right, with those that have scrolled out of view
   * @param first which of the letters is in the first of the places
   */
  private record Stretch(int row, List<Place> places, List<Cell> letters, int first) {
    static Stretch of(int row, List<Place> places) {
      return places.get(0).cell().tie() instanceof Tie.Scrolling tie
          ? new Stretch(row, places, tie.word(), tie.index())
          : new Stretch(row, places, places.stream().map(Place::cell).toList(), 0);
    }

    boolean scrolls() {
      return places.get(0).cell().tie() instanceof Tie.Scrolling;
    }

    boolean runsOn() {
      return letters.stream().anyMatch(letter -> letter.tie() instanceof Tie.RunsOn);
    }

    boolean rightToLeft() {
      return letters.stream().anyMatch(Stretch::isHebrew);
    }

    private static boolean isHebrew(Cell cell) {
      return Alphabet.of(cell.source()) == Alphabet.HEBREW;
    }

    /** Latin is read from the left, so a Hebrew word changes ends, within any quotes around it. */
    Cell soundAt(int place) {
      int at = first + place;
      int left = isHebrew(letters.get(0)) ? 0 : 1;
      int right = letters.size() - (isHebrew(letters.get(letters.size() - 1)) ? 1 : 2);
      boolean turned = at >= left && at <= right && rightToLeft();
      return requireNonNull(letters.get(turned ? left + right - at : at).sound());
    }
  }

  private WordFinder() {}

  /**
   * Returns the signs that touch a still word and whose stand-in is a letter. Without a slot, such
   * a sign would be read as part of the word, as a menu's ↓ would be as a v.
   */
  public static List<Cell> signsAgainstWords(List<List<Place>> rows) {
    List<Cell> signs = new ArrayList<>();
    for (List<Place> row : rows) {
      for (int at = 0; at < row.size(); at++) {
        Cell cell = row.get(at).cell();
        if (cell.glyph() != null
            && cell.sound() == null
            && Character.isLetter(cell.shownAs().charAt(0))
            && (isStillLetter(row, at - 1) || isStillLetter(row, at + 1))) {
          signs.add(cell);
        }
      }
    }
    return signs;
  }

  private static boolean isStillLetter(List<Place> row, int at) {
    Cell cell = at >= 0 && at < row.size() ? row.get(at).cell() : Cell.BLANK;
    return cell.sound() != null
        && Alphabet.of(cell.source()) != null
        && !(cell.tie() instanceof Tie.Scrolling);
  }

  /** Returns the words that need a slot, in reading order. */
  static List<Word> wordsIn(List<List<Place>> rows) {
    Map<Word.Name, Word> words = new LinkedHashMap<>();
    for (List<Stretch> whole : wholeWords(rows)) {
      List<Cell> letters = whole.stream().flatMap(part -> part.letters().stream()).toList();
      Word word =
          words.computeIfAbsent(
              new Word.Name(
                  letters.stream().map(Cell::source).collect(joining()), whole.get(0).scrolls()),
              name -> new Word(name, whole.get(0).row()));
      word.places++;
      for (Cell letter : letters) {
        if (letter.glyph() != null) {
          word.needs.add(letter.glyph());
        }
      }
      for (Stretch part : whole) {
        for (int at = 0; at < part.places().size(); at++) {
          word.sounds.put(part.places().get(at).index(), part.soundAt(at));
        }
      }
    }
    return words.values().stream().filter(word -> !word.needs.isEmpty()).toList();
  }

  private static List<List<Stretch>> wholeWords(List<List<Place>> rows) {
    List<List<Stretch>> words = new ArrayList<>();
    List<List<Stretch>> above = List.of();
    for (int row = 0; row < rows.size(); row++) {
      List<List<Stretch>> here = new ArrayList<>();
      for (Stretch part : stretches(row, rows.get(row))) {
        List<Stretch> word =
            part.runsOn() && !above.isEmpty()
                ? above.get(part.rightToLeft() ? 0 : above.size() - 1)
                : new ArrayList<>();
        if (word.isEmpty()) {
          words.add(word);
        }
        word.add(part);
        here.add(word);
      }
      above = here;
    }
    return words;
  }

  private static List<Stretch> stretches(int row, List<Place> places) {
    List<Stretch> found = new ArrayList<>();
    for (int start = 0; start < places.size(); ) {
      int end = start + 1;
      while (end < places.size() && goesOn(places.get(end - 1).cell(), places.get(end).cell())) {
        end++;
      }
      if (places.get(start).cell().sound() != null) {
        found.add(Stretch.of(row, places.subList(start, end)));
      }
      start = end;
    }
    return found;
  }

  /** A scrolling word is no part of what it passes. */
  private static boolean goesOn(Cell left, Cell right) {
    return left.tie() instanceof Tie.Scrolling tie
        ? new Tie.Scrolling(tie.index() + 1, tie.word()).equals(right.tie())
        : left.joins(right) && !(right.tie() instanceof Tie.Scrolling);
  }
}
