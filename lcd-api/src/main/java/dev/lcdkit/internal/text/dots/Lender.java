package dev.lcdkit.internal.text.dots;

import java.util.function.Consumer;

/** The display's side of a {@link Lendable}, kept out of the exported type. */
public final class Lender {
  private Lender() {}

  /** Lets a painter draw on something, for the length of its call. */
  public static <T extends Lendable> T lend(T drawing, Consumer<T> painter) {
    try {
      painter.accept(drawing);
    } finally {
      Lendable lent = drawing;
      lent.takenBack = true;
    }
    return drawing;
  }
}
