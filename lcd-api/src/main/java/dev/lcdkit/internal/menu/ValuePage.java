package dev.lcdkit.internal.menu;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** The edit of a value that the application is told of at each step. */
abstract class ValuePage<T> implements MenuPage {
  final Supplier<T> getter;
  private final Consumer<T> setter;

  /** What this edit has caused. All of it is kept, since a getter may lag behind its setter. */
  private final Set<Reading> caused = new HashSet<>();

  private T original;

  ValuePage(Supplier<T> getter, Consumer<T> setter) {
    this.getter = getter;
    this.setter = setter;
    original = getter.get();
  }

  abstract T stepped(Stroke stroke, Controls controls);

  abstract Reading reading(T value);

  @Override
  public void handle(Stroke stroke, Navigator navigator) {
    if (stroke.enters()) {
      navigator.finish();
    } else if (stroke.leaves()) {
      navigator.back();
    } else {
      T next = stepped(stroke, navigator.controls);
      if (!next.equals(follow())) {
        caused.add(reading(original));
        caused.add(reading(next));
        setter.accept(next);
        caused.add(reading(getter.get()));
      }
    }
  }

  /** Reads the value. One that the application has set meanwhile is the one to go back to. */
  private T follow() {
    T value = getter.get();
    if (!caused.contains(reading(value))) {
      original = value;
      caused.clear();
    }
    return value;
  }

  @Override
  public void abandon() {
    try {
      if (!caused.isEmpty()) {
        follow();
      }
    } finally {
      if (!caused.isEmpty()) {
        setter.accept(original);
      }
    }
  }
}
