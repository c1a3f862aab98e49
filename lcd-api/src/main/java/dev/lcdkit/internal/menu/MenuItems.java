package dev.lcdkit.internal.menu;

import static java.util.Objects.requireNonNull;

import dev.lcdkit.error.UsageException;
import dev.lcdkit.internal.files.Quoted;
import dev.lcdkit.internal.menu.PanelWords.Term;
import dev.lcdkit.text.Text;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Makes each kind of item, and refuses one that could not be worked. */
public final class MenuItems {
  private MenuItems() {}

  public static MenuItem action(CharSequence label, Runnable action) {
    requireNonNull(action, "action");
    return item(label, words -> Reading.NONE, navigator -> action.run());
  }

  public static MenuItem confirm(CharSequence label, CharSequence question, Runnable action) {
    Text asked = Text.of(requireNonNull(question, "question"));
    requireNonNull(action, "action");
    return item(
        label, words -> Reading.NONE, navigator -> navigator.push(new ConfirmPage(asked, action)));
  }

  public static MenuItem submenu(CharSequence label, Supplier<ItemList> maker) {
    return item(
        label, words -> Reading.SUBMENU, navigator -> navigator.push(new ListPage(maker.get())));
  }

  public static MenuItem toggle(
      CharSequence label, BooleanSupplier getter, Consumer<Boolean> setter) {
    requireBoth(getter, setter);
    return item(
        label,
        words -> Reading.of(words.get(getter.getAsBoolean() ? Term.ON : Term.OFF)),
        navigator -> setter.accept(!getter.getAsBoolean()));
  }

  public static <T> MenuItem choice(
      CharSequence label,
      List<? extends T> options,
      Function<? super T, ? extends CharSequence> names,
      Supplier<T> getter,
      Consumer<T> setter) {
    Text name = name(label);
    List<T> copy = List.copyOf(requireNonNull(options, "options"));
    requireNonNull(names, "names");
    requireBoth(getter, setter);
    if (copy.isEmpty()) {
      throw refusal(name, "has no options. Give one or more.");
    }
    // A value that is not yet set has no name.
    Function<T, Reading> reading =
        value -> value == null ? Reading.NONE : Reading.of(names.apply(value));
    return item(
        name,
        words -> reading.apply(getter.get()),
        navigator -> navigator.push(new ChoicePage<>(name, copy, reading, getter, setter)));
  }

  public static MenuItem number(
      CharSequence label,
      double min,
      double max,
      double step,
      CharSequence unit,
      DoubleSupplier getter,
      DoubleConsumer setter) {
    Text name = name(label);
    requireNonNull(unit, "unit");
    requireBoth(getter, setter);
    if (!Double.isFinite(min) || !Double.isFinite(max) || min > max) {
      throw refusal(
          name,
          "runs from " + plain(min) + " to " + plain(max) + ". Give two numbers, lower first.");
    }
    if (!Double.isFinite(step) || step <= 0) {
      throw refusal(name, "has a step of " + plain(step) + ". Give more than zero.");
    }
    NumberRange range = new NumberRange(min, max, step, Text.of(unit));
    return item(
        name,
        words -> range.reading(getter.getAsDouble()),
        navigator -> navigator.push(new NumberPage(name, range, getter, setter)));
  }

  public static MenuItem text(
      CharSequence label,
      int maxLength,
      String alphabet,
      Supplier<String> getter,
      Consumer<String> setter) {
    Text name = name(label);
    List<String> offered =
        TextPage.characters(requireNonNull(alphabet, "alphabet")).stream().distinct().toList();
    requireBoth(getter, setter);
    if (maxLength < 1) {
      throw refusal(name, "has room for " + maxLength + " characters. Give one or more.");
    }
    if (offered.isEmpty()) {
      throw refusal(name, "has an empty alphabet. Give the characters that may be entered.");
    }
    return item(
        name,
        words -> Reading.of(getter.get()),
        navigator -> navigator.push(new TextPage(name, maxLength, offered, getter.get(), setter)));
  }

  public static MenuItem value(CharSequence label, Supplier<? extends @Nullable Object> getter) {
    requireNonNull(getter, "getter");
    return item(label, words -> Reading.of(getter.get()), navigator -> {});
  }

  private static MenuItem item(
      CharSequence label, Function<PanelWords, Reading> read, Consumer<Navigator> select) {
    return new MenuItem(name(label), read, select);
  }

  private static Text name(CharSequence label) {
    return Text.of(requireNonNull(label, "label"));
  }

  private static void requireBoth(Object getter, Object setter) {
    requireNonNull(getter, "getter");
    requireNonNull(setter, "setter");
  }

  private static String plain(double number) {
    return number == (int) number ? Integer.toString((int) number) : Double.toString(number);
  }

  private static UsageException refusal(Text label, String problem) {
    return new UsageException("The menu item " + Quoted.of(label) + " " + problem);
  }
}
