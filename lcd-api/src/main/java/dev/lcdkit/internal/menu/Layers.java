package dev.lcdkit.internal.menu;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.internal.menu.PanelWords.Term;
import dev.lcdkit.keys.Key;
import dev.lcdkit.keys.KeyEvent;
import dev.lcdkit.spi.LcdClock;
import dev.lcdkit.widget.Widget;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * What a panel shows: home, the menu over it and a pop-up over both. It says which of them a key
 * goes to, and what time does to them. It is used by one thread at a time.
 */
public final class Layers {
  private static final long NEVER = Long.MAX_VALUE;
  private static final Duration ERROR_TIME = Duration.ofSeconds(2);

  private final LcdClock clock;

  /** A key cannot be spent on waking a backlight that is wired always on. */
  private final boolean canDarken;

  private final Navigator navigator;
  private final HomePages home = new HomePages();
  private @Nullable ItemList menu;
  private @Nullable Runnable onExit;
  private @Nullable Layer popUp;
  private long popUpEnd;
  private long idleNanos = 30_000_000_000L;
  private long backlightNanos;
  private long lastUse;
  private long lastWaking;
  private long lastStroke;
  private boolean idle;

  Layers(CharacterDisplay lcd, Mishaps mishaps) {
    clock = lcd.clock();
    canDarken = lcd.config().backlight().canSwitch();
    navigator = new Navigator(lcd.rows(), new Controls(Set.of()), mishaps);
  }

  public HomePages home() {
    return home;
  }

  public void setHome(List<Widget> pages) {
    boolean menuWasHome = !navigator.hasExit;
    home.setPages(pages, clock.nanos());
    navigator.hasExit = !pages.isEmpty();
    if (menuWasHome || pages.isEmpty()) {
      navigator.close();
    }
  }

  public void setMenu(ItemList newMenu) {
    menu = newMenu;
    navigator.replaceTopLevel(newMenu);
  }

  public void setIdleTimeout(long nanos) {
    idleNanos = nanos;
  }

  public void setBacklightTimeout(long nanos) {
    backlightNanos = nanos;
  }

  public void setWords(PanelWords words) {
    navigator.words = words;
  }

  void setControls(Controls controls) {
    navigator.controls = controls;
  }

  /** Lets the user back out of a menu that has no home under it. */
  void onExit(Runnable action) {
    onExit = action;
    navigator.hasExit = true;
  }

  /** Tells whether there is a menu that the keys cannot work. */
  boolean lacksKeys() {
    return menu != null && !navigator.controls.canWorkAMenu();
  }

  public void showMenu() {
    noteUse();
    navigator.close();
    openMenu();
  }

  private void openMenu() {
    if (menu != null) {
      navigator.push(new ListPage(menu));
      lastStroke = clock.nanos();
    }
  }

  public void showHome() {
    home.turnTo(0, clock.nanos());
    navigator.close();
  }

  Layer popUp(Widget widget, long nanos) {
    lastWaking = clock.nanos();
    popUpEnd = lastWaking + nanos;
    popUp = new Layer(widget, lastWaking);
    return popUp;
  }

  void dropPopUp() {
    popUp = null;
  }

  Widget errorNotice() {
    return new Notice(navigator.words.get(Term.ERROR), ERROR_TIME);
  }

  void popUpError() {
    popUp(errorNotice(), ERROR_TIME.toNanos());
  }

  void handle(KeyEvent event) {
    if (canDarken && isDark(clock.nanos())) {
      navigator.controls.ignore(event.key());
      noteUse();
      return;
    }
    try {
      Stroke stroke = navigator.controls.strokeOf(event);
      if (stroke != null) {
        handle(stroke);
      }
    } finally {
      // Afterwards, so that the time an action takes is not counted as idle.
      noteUse();
    }
  }

  private void handle(Stroke stroke) {
    boolean covered = popUp != null;
    popUp = null;
    openMenuIfHomeless();
    if (!navigator.isOpen()) {
      handleAtHome(stroke);
    } else if (!covered || stroke.more() != 0) { // Nothing is selected or left unseen.
      navigator.handle(stroke);
      lastStroke = clock.nanos();
      if (!navigator.isOpen()) {
        showHome();
        if (onExit != null) {
          onExit.run();
        }
      }
    }
  }

  private void handleAtHome(Stroke stroke) {
    if (home.doJob(stroke)) {
      return;
    }
    if (menu != null && stroke.key() == (navigator.controls.hasSelect() ? Key.SELECT : Key.RIGHT)) {
      openMenu();
    } else {
      home.turn(stroke, clock.nanos());
    }
  }

  private void openMenuIfHomeless() {
    if (home.isEmpty() && !navigator.isOpen()) {
      openMenu();
    }
  }

  void noteUse() {
    lastUse = clock.nanos();
    lastWaking = lastUse;
    idle = false;
  }

  /** Ends whatever has had its time. */
  void expire() {
    long now = clock.nanos();
    if (now >= popUpEnd) {
      popUp = null;
    }
    if (now >= idleAt()) {
      idle = true;
      if (navigator.isOpen() || home.isParked()) {
        showHome();
      }
    }
  }

  private long idleAt() {
    return idleNanos == 0 || idle ? NEVER : lastUse + idleNanos;
  }

  private long darkAt() {
    return backlightNanos == 0
        ? NEVER
        : Math.max(lastWaking + backlightNanos, popUp == null ? 0 : popUpEnd);
  }

  boolean hasBacklightTimeout() {
    return backlightNanos > 0;
  }

  boolean isDark(long now) {
    return now >= darkAt();
  }

  /** Returns the first time after this one at which something ends. */
  long nextChange(long now) {
    return LongStream.of(popUpEnd, idleAt(), darkAt(), home.nextTurn())
        .filter(time -> time > now)
        .min()
        .orElse(NEVER);
  }

  /** Returns the whole screen as it should be now. */
  Widget view() {
    openMenuIfHomeless();
    long now = clock.nanos();
    Layer under = navigator.isOpen() ? new Layer(navigator.view(), lastStroke) : home.view(now);
    return Widget.all(
        (frame, elapsed) -> frame.clear(),
        under.at(now),
        popUp == null ? Widget.all() : popUp.at(now));
  }
}
