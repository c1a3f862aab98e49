package dev.lcdkit.internal.menu;

import static java.util.Objects.requireNonNull;

import dev.lcdkit.error.UsageException;
import dev.lcdkit.internal.files.Quoted;
import dev.lcdkit.text.Text;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The few words that a panel says for itself. */
public final class PanelWords {
  enum Term {
    BACK("Back"),
    ON("On"),
    OFF("Off"),
    YES("Yes"),
    NO("No"),
    ERROR("Error");

    private final String english;

    Term(String english) {
      this.english = english;
    }
  }

  private final Map<Term, Text> words = new EnumMap<>(Term.class);

  private PanelWords() {}

  /** Takes translations by their English words. What is left out stays English. */
  public static PanelWords of(Map<String, ? extends CharSequence> translations) {
    List<String> english = Arrays.stream(Term.values()).map(term -> term.english).toList();
    PanelWords made = new PanelWords();
    translations.forEach(
        (word, translation) -> {
          if (!english.contains(word)) {
            throw new UsageException(
                "A panel never says " + Quoted.of(word) + ". Its words are " + english + ".");
          }
          made.words.put(
              Term.values()[english.indexOf(word)],
              Text.of(requireNonNull(translation, "translations")));
        });
    return made;
  }

  Text get(Term term) {
    return words.getOrDefault(term, Text.of(term.english));
  }
}
