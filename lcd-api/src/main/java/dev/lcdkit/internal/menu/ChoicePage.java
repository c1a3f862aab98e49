package dev.lcdkit.internal.menu;

import dev.lcdkit.text.Text;
import dev.lcdkit.widget.Widget;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** The edit of a choice, whose options come round again. */
final class ChoicePage<T> extends ValuePage<T> {
  private final Text label;
  private final List<T> options;
  private final Function<T, Reading> names;

  /** Kept here, so that an option that the application refuses does not bar those after it. */
  private int index;

  ChoicePage(
      Text label,
      List<T> options,
      Function<T, Reading> names,
      Supplier<T> getter,
      Consumer<T> setter) {
    super(getter, setter);
    this.label = label;
    this.options = options;
    this.names = names;
    // An immutable list would refuse to look for the null of a value that is not yet set.
    index = Arrays.asList(options.toArray()).indexOf(getter.get());
  }

  @Override
  T stepped(Stroke stroke, Controls controls) {
    index = index < 0 ? 0 : Math.floorMod(index + stroke.along(), options.size());
    return options.get(index);
  }

  @Override
  Reading reading(T value) {
    return names.apply(value);
  }

  @Override
  public Widget view(Navigator navigator) {
    return ItemRows.editing(label, navigator.read(() -> reading(getter.get())));
  }
}
