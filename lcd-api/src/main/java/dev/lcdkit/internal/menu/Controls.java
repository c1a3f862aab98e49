package dev.lcdkit.internal.menu;

import dev.lcdkit.keys.Key;
import dev.lcdkit.keys.KeyEvent;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns key events into strokes, making up for the keys that a panel lacks. */
final class Controls {
  private static final int REPEATS_BEFORE_HURRY = 20;

  private final Set<Key> keys;

  /** With no other way to move, left and right stand in for the encoder. */
  private final boolean sideways;

  /** How often each held button has repeated. One whose press was not seen here is absent. */
  private final Map<Key, Integer> repeats = new EnumMap<>(Key.class);

  Controls(Set<Key> keys) {
    this.keys = keys;
    sideways = !keys.contains(Key.UP) && !keys.contains(Key.DOWN) && !keys.contains(Key.CLOCKWISE);
  }

  boolean canWorkAMenu() {
    boolean moves = !sideways || keys.contains(Key.LEFT) || keys.contains(Key.RIGHT);
    return moves && (hasSelect() || hasRight());
  }

  boolean hasSelect() {
    return keys.contains(Key.SELECT);
  }

  boolean hasRight() {
    return !sideways && keys.contains(Key.RIGHT);
  }

  boolean hasWayBack() {
    return keys.contains(Key.BACK) || (!sideways && keys.contains(Key.LEFT));
  }

  /** Tells whether the keys move one way only, so that what is passed must come round again. */
  boolean wraps() {
    return !keys.contains(Key.CLOCKWISE)
        && !keys.containsAll(sideways ? Set.of(Key.LEFT, Key.RIGHT) : Set.of(Key.UP, Key.DOWN));
  }

  @Nullable Stroke strokeOf(KeyEvent event) {
    Key key = event.key();
    if (event.type() == KeyEvent.Type.PRESS) {
      repeats.put(key, 0);
    } else if (key.isButton() && !repeats.containsKey(key)) {
      return null;
    }
    Stroke stroke = new Stroke(meaning(key), repeats.getOrDefault(key, 0) >= REPEATS_BEFORE_HURRY);
    // A long press of select is then the way back, so a short one is known only when it ends.
    boolean twoJobs = key == Key.SELECT && !hasWayBack();
    return switch (event.type()) {
      case STEP -> stroke;
      case PRESS -> twoJobs ? null : stroke;
      case REPEAT -> {
        repeats.merge(key, 1, Integer::sum);
        yield stroke.more() != 0 ? stroke : null;
      }
      case LONG_PRESS -> twoJobs ? ended(key, new Stroke(Key.BACK, false)) : null;
      case RELEASE -> ended(key, twoJobs ? stroke : null);
    };
  }

  /** Ignores a key until it is pressed anew. */
  void ignore(Key key) {
    repeats.remove(key);
  }

  private @Nullable Stroke ended(Key key, @Nullable Stroke last) {
    ignore(key);
    return last;
  }

  private Key meaning(Key key) {
    if (sideways && (key == Key.LEFT || key == Key.RIGHT)) {
      return key == Key.RIGHT ? Key.CLOCKWISE : Key.COUNTERCLOCKWISE;
    }
    return key;
  }
}
