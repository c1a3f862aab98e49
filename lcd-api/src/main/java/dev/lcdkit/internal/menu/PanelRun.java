package dev.lcdkit.internal.menu;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.error.DeviceException;
import dev.lcdkit.error.UsageException;
import dev.lcdkit.event.Registration;
import dev.lcdkit.internal.display.OpenDisplay;
import dev.lcdkit.keys.Keys;
import dev.lcdkit.screen.CursorStyle;
import dev.lcdkit.spi.LcdClock;
import dev.lcdkit.widget.Widget;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The life of a panel: joins its layers to a display's keys, clock and glass, until it closes. */
public final class PanelRun {
  static final String KEYS_NEEDED =
      "A menu needs a key to move by and one to select with. Set keys.down and keys.select, or"
          + " keys.encoder and keys.select, to their BCM numbers.";

  private static final Duration TICK = Duration.ofMillis(100);

  private final CharacterDisplay lcd;
  private final LcdClock clock;
  private final Mishaps mishaps;
  private final Layers layers;
  private final PanelTurns turns;
  private final AtomicBoolean started = new AtomicBoolean();
  private volatile boolean closed;
  private volatile boolean ended;

  // The rest belongs to whoever has the turn.
  private @Nullable Registration listening;
  private LcdClock.@Nullable Alarm alarm;
  private long origin;
  private boolean begun;
  private boolean drawing;
  private boolean darkened;

  public PanelRun(CharacterDisplay lcd) {
    this.lcd = lcd;
    clock = lcd.clock();
    mishaps = new Mishaps(clock);
    layers = new Layers(lcd, mishaps);
    turns = new PanelTurns(clock, this::redraw);
  }

  /** Has a change made, from any thread. */
  public void change(Consumer<Layers> change) {
    if (!closed) {
      turns.soon(guarded(() -> change.accept(layers)));
    }
  }

  public void popUp(Widget widget, long nanos) {
    if (turns.isMine() && !drawing) {
      // An action may say "Please wait" and then take its time.
      paintOrWarn(layers.popUp(widget, nanos).at(clock.nanos()));
    } else {
      change(unused -> layers.popUp(widget, nanos));
    }
  }

  private Runnable guarded(Runnable change) {
    return () -> {
      if (isOpen()) {
        attempt(change);
      }
    };
  }

  private void attempt(Runnable change) {
    try {
      change.run();
    } catch (Throwable e) { // Kotlin throws checked exceptions unannounced.
      mishaps.inApplication(e);
      layers.popUpError();
    }
  }

  public void start() {
    if (started.getAndSet(true) || closed) {
      throw new UsageException(
          "This panel has already been started or closed. Make another with FrontPanel.of.");
    }
    try {
      lcd.setCursorStyle(CursorStyle.HIDDEN);
      turns.begin();
    } catch (Throwable e) {
      close();
      throw e;
    }
  }

  /** Waits for the end, and closes the panel however the wait ends. */
  public void await() throws InterruptedException {
    try {
      while (!ended) {
        clock.sleep(TICK);
      }
    } finally {
      close();
    }
  }

  public void close() {
    closed = true;
    turns.take();
  }

  boolean isOpen() {
    return !closed && lcd.isOpen();
  }

  private void redraw() {
    if (!isOpen()) {
      end();
      return;
    }
    if (begun) {
      attempt(layers::expire);
      drawOrSayError();
    } else {
      begin();
    }
    if (alarm != null) {
      alarm.cancel();
    }
    long now = clock.nanos();
    long nextTick = now + TICK.toNanos() - (now - origin) % TICK.toNanos();
    alarm = clock.schedule(Math.min(nextTick, layers.nextChange(now)), turns::take);
  }

  private void begin() {
    begun = true;
    Keys keys = lcd.keys();
    layers.setControls(new Controls(keys.available()));
    if (!keys.available().isEmpty()) {
      listening = keys.listen(event -> turns.now(guarded(() -> layers.handle(event))));
    }
    if (layers.lacksKeys()) {
      System.getLogger("dev.lcdkit").log(Level.WARNING, KEYS_NEEDED);
    }
    if (lcd.config().size().isGraphic()) {
      // Dots beside the cells would stay.
      lcd.clear();
    }
    // The display may have opened dark.
    darkened = layers.hasBacklightTimeout();
    origin = clock.nanos();
    layers.noteUse();
    draw();
  }

  private void drawOrSayError() {
    try {
      draw();
    } catch (Throwable e) {
      mishaps.inDrawing(e);
      layers.dropPopUp();
      try {
        paintOrWarn(layers.errorNotice());
      } catch (RuntimeException unprintable) {
        mishaps.inDrawing(unprintable);
      }
    }
  }

  private void draw() {
    mishaps.beginRedraw();
    drawing = true;
    try {
      paintOrWarn(layers.view());
    } finally {
      drawing = false;
    }
  }

  private void paintOrWarn(Widget widget) {
    boolean wasDrawing = drawing;
    drawing = true;
    try {
      useDisplay(() -> paint(widget));
    } finally {
      drawing = wasDrawing;
    }
  }

  private void paint(Widget widget) {
    // Asked within the update, so that nothing overwrites what follows a close.
    lcd.unwrap(OpenDisplay.class)
        .orElseThrow()
        .updates
        .draft(() -> lcd.edit(widget::draw), () -> !closed);
    setDark(layers.isDark(clock.nanos()));
  }

  private void setDark(boolean dark) {
    if (dark != darkened) {
      darkened = dark;
      lcd.setBacklightOn(!dark);
    }
  }

  private void useDisplay(Runnable update) {
    try {
      update.run();
    } catch (DeviceException e) {
      mishaps.inDevice(e);
    } catch (UsageException e) {
      // The display may close at any moment, even between a check and the update.
      if (lcd.isOpen()) {
        throw e;
      }
    }
  }

  private void end() {
    closed = true;
    if (ended) {
      return;
    }
    if (alarm != null) {
      alarm.cancel();
    }
    if (listening != null) {
      listening.close();
    }
    attempt(layers::showHome);
    useDisplay(() -> setDark(false));
    ended = true;
  }
}
