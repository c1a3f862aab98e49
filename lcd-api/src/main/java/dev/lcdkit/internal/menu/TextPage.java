package dev.lcdkit.internal.menu;

import dev.lcdkit.keys.Key;
import dev.lcdkit.text.Text;
import dev.lcdkit.widget.Widget;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The entry of a text. The place in brackets is a wheel of the alphabet, with two more stops: one
 * ends the text there and saves it, and one erases the character before.
 */
final class TextPage implements MenuPage {
  private static final Pattern CHARACTER = Pattern.compile("\\X");

  // The wheel's stops are numbered so that these two come just before the alphabet.
  private static final int ERASE = -2;
  private static final int END = -1;

  /** The text's own character, which need not be of the alphabet. */
  private static final int UNTOUCHED = Integer.MIN_VALUE;

  private final Text label;
  private final int maxLength;
  private final List<String> alphabet;
  private final Consumer<String> setter;
  private final List<String> text;
  private int place;
  private int wheel;

  TextPage(
      Text label,
      int maxLength,
      List<String> alphabet,
      @Nullable String original,
      Consumer<String> setter) {
    this.label = label;
    this.maxLength = maxLength;
    this.alphabet = alphabet;
    this.setter = setter;
    List<String> all = characters(original == null ? "" : original);
    text = new ArrayList<>(all.subList(0, Math.min(all.size(), maxLength)));
    moveTo(0);
  }

  /** Splits a text as its user counts it, and unlike {@link Text} changes nothing. */
  static List<String> characters(String text) {
    return CHARACTER.matcher(text).results().map(MatchResult::group).toList();
  }

  private void moveTo(int newPlace) {
    place = newPlace;
    wheel = place < text.size() ? UNTOUCHED : END;
  }

  @Override
  public void handle(Stroke stroke, Navigator navigator) {
    if (stroke.more() != 0) {
      turn(stroke.more());
    } else if (stroke.key() == Key.LEFT && place > 0) {
      keepCharacter();
      moveTo(place - 1);
    } else if (stroke.leaves()) {
      navigator.back();
    } else if (wheel == ERASE) {
      erase();
    } else if (wheel == END) {
      save(text.subList(0, place), navigator);
    } else {
      keepCharacter();
      moveTo(place + 1);
      if (stroke.key() == Key.SELECT && navigator.controls.hasRight()) {
        save(text, navigator);
      }
    }
  }

  private void turn(int steps) {
    int from = wheel == UNTOUCHED ? alphabet.indexOf(text.get(place)) : wheel;
    int first = place > 0 ? ERASE : END;
    int end = place < maxLength ? alphabet.size() : 0;
    wheel = first + Math.floorMod(from + steps - first, end - first);
  }

  private void keepCharacter() {
    if (wheel >= 0 && place < text.size()) {
      text.set(place, alphabet.get(wheel));
    } else if (wheel >= 0) {
      text.add(alphabet.get(wheel));
    }
  }

  private void erase() {
    text.remove(place - 1);
    moveTo(place - 1);
  }

  private void save(List<String> characters, Navigator navigator) {
    // In this order, a text that the setter refuses is still there to be mended.
    setter.accept(String.join("", characters));
    navigator.finish();
  }

  @Override
  public Widget view(Navigator navigator) {
    String offered =
        switch (wheel) {
          case END -> "↵";
          case ERASE -> "←";
          case UNTOUCHED -> text.get(place);
          default -> alphabet.get(wheel);
        };
    Text upToWheel = Text.of(String.join("", text.subList(0, place)), "[", offered, "]");
    int rest = wheel == END ? text.size() : Math.min(place + 1, text.size());
    Text whole = Text.of(upToWheel, String.join("", text.subList(rest, text.size())));
    return ItemRows.under(
        label,
        (frame, elapsed) -> {
          int first = 0;
          while (frame.width(upToWheel.slice(first, upToWheel.width())) > frame.columns()) {
            first++;
          }
          frame.setLine(0, first == 0 ? whole : whole.slice(first, whole.width()));
        });
  }
}
