package dev.lcdkit.internal.menu;

import dev.lcdkit.text.Text;
import dev.lcdkit.widget.ProgressBar;
import dev.lcdkit.widget.Widget;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;

/** The edit of a number, with a bar under it where there is a row to spare. */
final class NumberPage extends ValuePage<Double> {
  private static final int HURRIED_STEPS = 10;

  private final Text label;
  private final NumberRange range;
  private double shown;

  NumberPage(Text label, NumberRange range, DoubleSupplier getter, DoubleConsumer setter) {
    super(getter::getAsDouble, setter::accept);
    this.label = label;
    this.range = range;
  }

  @Override
  Double stepped(Stroke stroke, Controls controls) {
    int size = stroke.hurried() && range.hasManySteps() ? HURRIED_STEPS : 1;
    return range.moved(getter.get(), stroke.more() * size, controls.wraps());
  }

  @Override
  public Widget view(Navigator navigator) {
    Widget value = ItemRows.editing(label, navigator.read(this::read));
    Widget bar = ProgressBar.of(range.fraction(shown));
    return (frame, elapsed) -> {
      value.draw(frame, elapsed);
      if (frame.rows() >= 4) {
        bar.draw(frame.row(ItemRows.valueRow(frame) + 2));
      }
    };
  }

  @Override
  Reading reading(Double value) {
    return range.reading(value);
  }

  private Reading read() {
    shown = getter.get();
    return reading(shown);
  }
}
