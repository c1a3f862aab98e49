package dev.lcdkit.internal.menu;

import java.util.function.Consumer;
import java.util.function.Supplier;

/** The edit of a value that the application is told of at each step. */
abstract class ValuePage<T> implements MenuPage {
  final Supplier<T> getter;
  private final Consumer<T> setter;
  private final T original;
  private boolean changed;

  ValuePage(Supplier<T> getter, Consumer<T> setter) {
    this.getter = getter;
    this.setter = setter;
    original = getter.get();
  }

  abstract T stepped(Stroke stroke, Controls controls);

  @Override
  public void handle(Stroke stroke, Navigator navigator) {
    if (stroke.enters()) {
      navigator.finish();
    } else if (stroke.leaves()) {
      navigator.back();
    } else {
      T next = stepped(stroke, navigator.controls);
      if (!next.equals(getter.get())) {
        changed = true;
        setter.accept(next);
      }
    }
  }

  @Override
  public void abandon() {
    if (changed) {
      setter.accept(original);
    }
  }
}
