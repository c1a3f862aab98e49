package dev.lcdkit.menu;

import static java.util.Objects.requireNonNull;

import dev.lcdkit.internal.menu.ItemList;
import dev.lcdkit.internal.menu.MenuItem;
import dev.lcdkit.internal.menu.MenuItems;
import dev.lcdkit.text.Text;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A list of items for a {@link FrontPanel} to show. Each method adds one and returns this menu.
 *
 * <pre>{@code
 * Menu menu = Menu.of("Settings")
 *     .decimal("Target", 5, 30, 0.5, "°C", boiler::target, boiler::setTarget)
 *     .toggle("Heating", boiler::isOn, boiler::setOn)
 *     .confirm("Reset", "Erase all?", boiler::reset);
 * }</pre>
 *
 * <p>The application keeps the values. A getter is asked at every redraw, so it should be quick. A
 * number or a choice is set at each step of an edit, and set back if the user backs out.
 */
public final class Menu {
  private static final String ALPHABET =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789"
          + ".,-_@!?#$%&*+/:;=\"'()<>[]{}\\^`|~ ";

  final ItemList list;

  private Menu(Text title) {
    list = new ItemList(title, 4, new CopyOnWriteArrayList<>());
  }

  /** Starts an empty menu. Its title, unless empty, heads it on four rows or more. */
  public static Menu of(CharSequence title) {
    return new Menu(Text.of(requireNonNull(title, "title")));
  }

  /** Adds something to do. The menu stays open; see {@link FrontPanel#showHome()}. */
  public Menu action(CharSequence label, Runnable action) {
    return add(MenuItems.action(label, action));
  }

  /** Adds an action that runs only if the user answers a question with yes. */
  public Menu confirm(CharSequence label, CharSequence question, Runnable action) {
    return add(MenuItems.confirm(label, question, action));
  }

  /** Adds a menu under this one, labelled with its title. */
  public Menu submenu(Menu menu) {
    return submenu(requireNonNull(menu, "menu").list.title(), () -> menu);
  }

  /** Adds a menu that is made each time it is entered, such as a list of files or networks. */
  public Menu submenu(CharSequence label, Supplier<Menu> maker) {
    requireNonNull(maker, "maker");
    return add(MenuItems.submenu(label, () -> requireNonNull(maker.get(), "the menu made").list));
  }

  /** Adds a value that is on or off, and changes as soon as it is selected. */
  public Menu toggle(CharSequence label, BooleanSupplier getter, Consumer<Boolean> setter) {
    return add(MenuItems.toggle(label, getter, setter));
  }

  /** Adds a value that is one of several, each shown by its {@code toString()}. */
  public <T> Menu choice(
      CharSequence label, List<? extends T> options, Supplier<T> getter, Consumer<T> setter) {
    return choice(label, options, Menu::nameOf, getter, setter);
  }

  /** Adds a value that is one of several, each shown by the name that a function gives it. */
  public <T> Menu choice(
      CharSequence label,
      List<? extends T> options,
      Function<? super T, ? extends CharSequence> names,
      Supplier<T> getter,
      Consumer<T> setter) {
    return add(MenuItems.choice(label, options, names, getter, setter));
  }

  /** A {@link Text} may hold glyphs, which its {@code toString()} would lose. */
  private static CharSequence nameOf(Object option) {
    return option instanceof CharSequence text ? text : option.toString();
  }

  /**
   * Adds a whole number, which moves in steps counted from {@code min} and ends at {@code max}.
   *
   * @param unit follows the number as it is, so begin it with a space if you want one
   */
  public Menu number(
      CharSequence label,
      int min,
      int max,
      int step,
      CharSequence unit,
      IntSupplier getter,
      IntConsumer setter) {
    requireNonNull(getter, "getter");
    requireNonNull(setter, "setter");
    return decimal(
        label, min, max, step, unit, getter::getAsInt, value -> setter.accept((int) value));
  }

  /**
   * As {@link #number}, with as many decimal places as the range and the step have. Steps are
   * exact: three of 0.1 give 0.3.
   */
  public Menu decimal(
      CharSequence label,
      double min,
      double max,
      double step,
      CharSequence unit,
      DoubleSupplier getter,
      DoubleConsumer setter) {
    return add(MenuItems.number(label, min, max, step, unit, getter, setter));
  }

  /** Adds a text of ASCII characters, entered one by one. It is set once, when it is saved. */
  public Menu text(
      CharSequence label, int maxLength, Supplier<String> getter, Consumer<String> setter) {
    return text(label, maxLength, ALPHABET, getter, setter);
  }

  /** Adds a text for which only these characters are offered, in this order. */
  public Menu text(
      CharSequence label,
      int maxLength,
      String alphabet,
      Supplier<String> getter,
      Consumer<String> setter) {
    return add(MenuItems.text(label, maxLength, alphabet, getter, setter));
  }

  /** Adds a value that is only shown, by its {@code toString()}, and kept up to date. */
  public Menu value(CharSequence label, Supplier<? extends @Nullable Object> getter) {
    return add(MenuItems.value(label, getter));
  }

  private Menu add(MenuItem item) {
    list.items().add(item);
    return this;
  }
}
