package dev.lcdkit.internal.files;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Finds the word that someone most likely meant. */
public final class Spelling {
  private static final int LONGEST = 64;

  private Spelling() {}

  /** Returns the choice within two slips of the word (one, for a short word), if there is one. */
  public static Optional<String> nearest(String word, Collection<String> choices) {
    if (word.length() > LONGEST) {
      return Optional.empty();
    }
    String typed = word.toLowerCase(Locale.ROOT);
    int allowed = typed.length() <= 3 ? 1 : 2;
    return choices.stream()
        .filter(choice -> Math.abs(choice.length() - typed.length()) <= allowed)
        .filter(choice -> slips(typed, choice) <= allowed)
        .min(Comparator.comparingInt(choice -> slips(typed, choice)));
  }

  /** Returns a sentence or two that suggest the nearest choice and list them all. */
  public static String advice(String word, Collection<String> choices) {
    // Names from a file may be among the choices.
    return Quoted.visible(
        nearest(word, choices).map(choice -> "Did you mean '" + choice + "'? ").orElse("")
            + "The choices are: "
            + String.join(", ", choices)
            + ".");
  }

  /** Edit distance, in which swapping two neighbours is one slip. */
  private static int slips(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
