package dev.lcdkit.internal.text.unicode;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Characters that five dots by eight cannot tell apart, so one may stand for another. */
public final class LookAlikes {
  private static final int FULL_WIDTH_TO_ASCII = '！' - '!';
  private static final Map<String, List<String>> GROUPS = load();

  private LookAlikes() {}

  /** Returns a grapheme's group, the commonest first; just itself if it has none. */
  public static List<String> of(String grapheme) {
    String plain = grapheme;
    if (grapheme.length() == 1) {
      char only = grapheme.charAt(0);
      if (Character.getType(only) == Character.SPACE_SEPARATOR) {
        plain = " ";
      } else if (only >= '！' && only <= '～') {
        plain = Character.toString(only - FULL_WIDTH_TO_ASCII);
      }
    }
    return GROUPS.getOrDefault(plain, List.of(plain));
  }

  private static Map<String, List<String>> load() {
    Map<String, List<String>> groups = new HashMap<>();
    for (List<String> group : Bundled.rows(LookAlikes.class, "look-alikes.txt")) {
      group.forEach(member -> groups.put(member, group));
    }
    return groups;
  }
}
