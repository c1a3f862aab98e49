package dev.lcdkit.widget;

import static java.util.Objects.requireNonNull;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.Display;
import dev.lcdkit.GraphicDisplay;
import dev.lcdkit.error.DeviceException;
import dev.lcdkit.error.UsageException;
import dev.lcdkit.internal.clock.FailureKeeper;
import dev.lcdkit.internal.clock.Times;
import dev.lcdkit.internal.display.OpenDisplay;
import dev.lcdkit.spi.LcdClock;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Redraws a widget at a steady rate on its display's clock. {@link #run()} it in the foreground, or
 * {@link #start()} it in the background; each animation plays once.
 *
 * <p>Tick n is due n periods after the start and is told exactly that time, so nothing drifts; a
 * tick that is missed is skipped. Each is one {@code edit}, which leaves other cells alone.
 *
 * <p>The widget runs off the display's lock, so it may be slow and take locks of its own. What it
 * draws, and its calls on the display, take effect together when it returns.
 *
 * <p>It ends when it is stopped, when the display closes, or when the widget throws. A {@link
 * DeviceException} does not end it: the first of a series is logged, and a later tick heals the
 * screen.
 */
public final class Animation implements AutoCloseable {
  /** The longest that a foreground run takes to notice a stop. */
  private static final long NAP_NANOS = Duration.ofMillis(100).toNanos();

  private static final Duration FOR_EVER = Duration.ofSeconds(Long.MAX_VALUE);

  private final Display display;
  private final OpenDisplay open;
  private final LcdClock clock;
  private final long periodNanos;
  private final Consumer<Duration> update;
  private final AtomicBoolean begun = new AtomicBoolean();
  private final AtomicReference<@Nullable Throwable> unreported = new AtomicReference<>();
  private volatile boolean stopped;

  /** The thread within a tick. A widget that stops its own animation still shows that tick. */
  private volatile @Nullable Thread ticking;

  private volatile boolean withdrawn;
  private volatile Runnable stopWatching = () -> {};
  private volatile LcdClock.@Nullable Alarm alarm;
  private long origin;
  private boolean deviceFailing;

  private Animation(Display display, Duration period, Consumer<Duration> update) {
    this.display = display;
    this.open = display.unwrap(OpenDisplay.class).orElseThrow();
    this.clock = display.clock();
    this.periodNanos = Times.step("period", period);
    this.update = update;
  }

  /** Prepares to draw a widget once in each period. */
  public static Animation of(CharacterDisplay lcd, Duration period, Widget widget) {
    requireNonNull(widget, "widget");
    requireNonNull(period, "period");
    return new Animation(
        requireNonNull(lcd, "lcd"),
        period,
        elapsed -> lcd.edit(frame -> widget.draw(frame, elapsed)));
  }

  /** Prepares to draw a scene once in each period. */
  public static Animation of(GraphicDisplay display, Duration period, Scene scene) {
    requireNonNull(scene, "scene");
    requireNonNull(period, "period");
    return new Animation(
        requireNonNull(display, "display"),
        period,
        elapsed -> display.edit(canvas -> scene.draw(canvas, elapsed)));
  }

  /** Plays on this thread until it ends. What the widget throws is thrown from here. */
  public void run() throws InterruptedException {
    run(FOR_EVER);
  }

  /** As {@link #run()}, for at most this long. */
  public void run(Duration length) throws InterruptedException {
    requireNonNull(length, "length");
    long lengthNanos = Times.span("length", length);
    begin();
    long end = origin + lengthNanos;
    long due = origin;
    try {
      while (isRunning() && due < end) {
        due = tick(Math.min(clock.nanos(), end - 1));
        sleepUntil(Math.min(due, end));
      }
    } finally {
      stopped = true;
    }
  }

  private void sleepUntil(long deadline) throws InterruptedException {
    do {
      clock.sleepUntil(Math.min(deadline, clock.nanos() + NAP_NANOS));
    } while (isRunning() && clock.nanos() < deadline);
  }

  /**
   * Draws the first tick, throwing what the widget throws, and returns this. Later ticks run on a
   * daemon thread or, on a virtual clock, whenever the program sleeps on that clock. What the
   * widget throws then is logged at once, and thrown by {@link #stop()}.
   */
  public Animation start() {
    begin();
    stopWatching = open.whenClosing(this::end);
    try {
      scheduleNext(tick(origin));
    } catch (Throwable e) {
      end();
      throw e;
    }
    return this;
  }

  private void scheduleNext(long due) {
    if (isRunning()) {
      alarm = clock.schedule(due, this::tickInBackground);
    }
  }

  private void tickInBackground() {
    try {
      scheduleNext(tick(clock.nanos()));
    } catch (Throwable e) { // Kotlin throws checked exceptions unannounced.
      if (clock instanceof FailureKeeper keeper) {
        keeper.unreported().add(e);
      }
      // Kept before the end shows, so that whoever sees the end also gets the cause.
      unreported.set(e);
      end();
      System.getLogger("dev.lcdkit").log(Level.ERROR, "An animation ended: its widget failed", e);
    }
  }

  /** Tells whether it has begun and not yet ended. */
  public boolean isRunning() {
    return begun.get() && !stopped && display.isOpen();
  }

  /**
   * Ends it, from any thread; no tick will overwrite what the caller draws next. If the widget
   * failed in the background, throws that exception, once.
   */
  public void stop() {
    if (!Thread.currentThread().equals(ticking)) {
      withdrawn = true;
    }
    end();
    Throwable failure = unreported.getAndSet(null);
    if (failure != null) {
      if (clock instanceof FailureKeeper keeper) {
        keeper.unreported().remove(failure);
      }
      Animation.<RuntimeException>rethrow(failure);
    }
  }

  /** Leaves no task behind, which would keep the clock's thread alive. */
  private void end() {
    stopped = true;
    stopWatching.run();
    LcdClock.Alarm pending = alarm;
    if (pending != null) {
      pending.cancel();
    }
  }

  /** Throws a checked exception as the widget did, so that its own language can catch it. */
  @SuppressWarnings("unchecked")
  private static <T extends Throwable> void rethrow(Throwable failure) throws T {
    throw (T) failure;
  }

  /** The same as {@link #stop()}. */
  @Override
  public void close() {
    stop();
  }

  private void begin() {
    if (begun.getAndSet(true)) {
      throw new UsageException(
          "This animation has already been played. Make another with Animation.of.");
    }
    origin = clock.nanos();
  }

  /** Draws the latest tick that is due, and returns when the next is. */
  private long tick(long now) {
    ticking = Thread.currentThread();
    try {
      if (!stopped) {
        open.updates.draft(
            () -> update.accept(Duration.ofNanos(latestTick(now))), () -> !withdrawn);
      }
      deviceFailing = false;
    } catch (DeviceException e) {
      if (!deviceFailing) {
        System.getLogger("dev.lcdkit")
            .log(Level.WARNING, "An animation could not draw, and keeps trying: " + e.getMessage());
      }
      deviceFailing = true;
    } catch (UsageException e) {
      // The display may close at any moment, even between a check and the update.
      if (display.isOpen()) {
        throw e;
      }
    } finally {
      ticking = null;
    }
    return origin + latestTick(clock.nanos()) + periodNanos;
  }

  private long latestTick(long now) {
    return (now - origin) / periodNanos * periodNanos;
  }
}
