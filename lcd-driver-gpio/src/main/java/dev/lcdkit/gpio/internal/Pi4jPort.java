package dev.lcdkit.gpio.internal;

import com.pi4j.context.Context;
import com.pi4j.event.ShutdownEvent;
import com.pi4j.event.ShutdownListener;
import dev.lcdkit.error.DeviceException;
import dev.lcdkit.spi.LcdClock;
import dev.lcdkit.spi.Port;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;

/**
 * The life of a port within a context that may be shut down first, and from another thread. Pi4J's
 * objects still write after their shutdown, so every use holds this port's lock and checks.
 */
abstract class Pi4jPort implements Port {
  final Context context;
  private final LcdClock clock;
  private final ShutdownListener listener = new LastCall();
  private volatile Runnable closeDisplay = () -> {};
  private boolean closed;

  Pi4jPort(Context context, LcdClock clock) {
    this.context = context;
    this.clock = clock;
  }

  /** Removes what this port created from the context. */
  abstract void release();

  /** Claims pins and watches the context, or on a failure releases what it took. */
  final void open(Runnable claims) {
    try {
      claims.run();
    } catch (RuntimeException e) {
      try {
        close();
      } catch (DeviceException alsoFailed) {
        e.addSuppressed(alsoFailed);
      }
      throw e;
    }
    watchContext();
  }

  /** Releases every pin, and then throws the first failure. */
  static <P> void releaseEach(Iterable<P> pins, ToIntFunction<P> number, Consumer<P> release) {
    DeviceException failure = null;
    for (P pin : pins) {
      try {
        release.accept(pin);
      } catch (RuntimeException e) {
        failure = failure != null ? failure : Failures.ofPin(number.applyAsInt(pin), "released", e);
      }
    }
    if (failure != null) {
      throw failure;
    }
  }

  final void watchContext() {
    context.addListener(listener);
  }

  final void checkOpen() {
    if (closed) {
      throw context.isShutdown()
          ? Failures.contextShutDown()
          : new DeviceException("This port is closed. Open the display again.");
    }
  }

  @Override
  public final void beforeWithdrawal(Runnable closeDisplay) {
    this.closeDisplay = closeDisplay;
  }

  @Override
  public final LcdClock clock() {
    return clock;
  }

  @Override
  public final synchronized void close() {
    if (!closed) {
      closed = true;
      context.removeListener(listener);
      release();
    }
  }

  private final class LastCall implements ShutdownListener {
    @Override
    public void beforeShutdown(ShutdownEvent event) {
      try {
        closeDisplay.run();
      } finally {
        close();
      }
    }

    @Override
    public void onShutdown(ShutdownEvent event) {}
  }
}
