package dev.lcdkit.menu;

import static java.util.Objects.requireNonNull;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.internal.clock.Times;
import dev.lcdkit.internal.menu.Notice;
import dev.lcdkit.internal.menu.PanelRun;
import dev.lcdkit.internal.menu.PanelWords;
import dev.lcdkit.keys.Key;
import dev.lcdkit.widget.Widget;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;

/**
 * The one owner of a display and its keys: home pages, a {@link Menu} over them, and pop-ups over
 * both.
 *
 * <pre>{@code
 * FrontPanel.of(lcd)
 *     .home((frame, elapsed) -> frame.setLine(0, "Room " + boiler.room() + "°C"))
 *     .menu(menu)
 *     .backlightTimeout(Duration.ofMinutes(1))
 *     .run();
 * }</pre>
 *
 * <p>It redraws after each key and ten times a second. Widgets, getters, setters and actions run
 * one at a time: on a daemon thread or, on a virtual clock, whenever the program sleeps on that
 * clock. What they throw is logged and shown as "Error", and the panel carries on.
 *
 * <p>Every method may be called at any time and from any thread. Only {@link #start()}, {@link
 * #run()} and {@link #close()} call the application back before they return.
 */
public final class FrontPanel implements AutoCloseable {
  private final PanelRun run;

  private FrontPanel(CharacterDisplay lcd) {
    run = new PanelRun(lcd);
  }

  /** Prepares a panel, which does nothing until it is started or run. */
  public static FrontPanel of(CharacterDisplay lcd) {
    return new FrontPanel(requireNonNull(lcd, "lcd"));
  }

  /**
   * Sets the pages that show, in turn, while the menu is closed. Each draws on a blank frame, and
   * is told the time since it came into view. With none, the menu is always open.
   */
  public FrontPanel home(Widget... pages) {
    List<Widget> copy = List.of(requireNonNull(pages, "pages"));
    run.change(layers -> layers.setHome(copy));
    return this;
  }

  /** Sets how long each home page stays; at first five seconds. With zero, only keys turn them. */
  public FrontPanel pageTime(Duration time) {
    long nanos = Times.span("page time", requireNonNull(time, "time"));
    run.change(layers -> layers.home().setPageTime(nanos));
    return this;
  }

  /** Sets the menu that select opens. It replaces an open one, whose edit or submenu stays open. */
  public FrontPanel menu(Menu menu) {
    requireNonNull(menu, "menu");
    run.change(layers -> layers.setMenu(menu.list));
    return this;
  }

  /**
   * Sets how long after the last key the panel does {@link #showHome()}; at first 30 seconds. Zero
   * is never.
   */
  public FrontPanel idleTimeout(Duration time) {
    long nanos = Times.span("idle time-out", requireNonNull(time, "time"));
    run.change(layers -> layers.setIdleTimeout(nanos));
    return this;
  }

  /**
   * Sets how long after the last key or pop-up the backlight goes out. The key that lights it again
   * does nothing else. Zero is never, as at first.
   */
  public FrontPanel backlightTimeout(Duration time) {
    long nanos = Times.span("backlight time-out", requireNonNull(time, "time"));
    run.change(layers -> layers.setBacklightTimeout(nanos));
    return this;
  }

  /** Replaces some of the panel's own words: Back, On, Off, Yes, No and Error. */
  public FrontPanel words(Map<String, ? extends CharSequence> translations) {
    PanelWords words = PanelWords.of(requireNonNull(translations, "translations"));
    run.change(layers -> layers.setWords(words));
    return this;
  }

  /**
   * Gives up, down and the encoder a job on the home pages, in place of turning them. It is told 1
   * for up or clockwise, and -1 for the reverse.
   */
  public FrontPanel onAdjust(IntConsumer adjuster) {
    requireNonNull(adjuster, "adjuster");
    run.change(layers -> layers.home().onAdjust(adjuster));
    return this;
  }

  /** Gives one key a job on the home pages, in place of any other that it has there. */
  public FrontPanel onKey(Key key, Runnable action) {
    requireNonNull(key, "key");
    requireNonNull(action, "action");
    run.change(layers -> layers.home().onKey(key, action));
    return this;
  }

  /** Covers the screen with a message, as {@link #popUp(Widget, Duration)} does. */
  public void popUp(CharSequence message, Duration time) {
    popUp(new Notice(requireNonNull(message, "message"), requireNonNull(time, "time")), time);
  }

  /**
   * Draws a widget over the screen, and lights the backlight. It covers only the cells that it
   * draws, until the time is up, a key is pressed or another pop-up takes its place.
   */
  public void popUp(Widget widget, Duration time) {
    requireNonNull(widget, "widget");
    run.popUp(widget, Times.span("pop-up's time", requireNonNull(time, "time")));
  }

  /** Opens the menu at its first item. */
  public void showMenu() {
    run.change(layers -> layers.showMenu());
  }

  /** Backs out of any edit and of the menu, to the first home page. */
  public void showHome() {
    run.change(layers -> layers.showHome());
  }

  /**
   * Draws the first screen, throwing what its widget throws, and carries on in the background until
   * this or the display is closed. A panel starts once.
   */
  public FrontPanel start() {
    run.start();
    return this;
  }

  /** Starts, and waits until this or the display is closed. An interrupt closes the panel. */
  public void run() throws InterruptedException {
    run.start();
    run.await();
  }

  /**
   * Backs out of any edit, lights a backlight that has timed out, and leaves the screen to the
   * caller. The display stays open.
   */
  @Override
  public void close() {
    run.close();
  }
}
