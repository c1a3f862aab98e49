package dev.lcdkit.terminal.internal.tty;

import java.lang.System.Logger.Level;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;

/** SIGWINCH. It is reached by reflection, since naming {@code sun.misc} is a compiler warning. */
final class ResizeSignal {
  private ResizeSignal() {}

  /** Returns what puts the earlier handler back. */
  static Runnable listen(Runnable listener) {
    try {
      Class<?> signalType = Class.forName("sun.misc.Signal");
      Class<?> handlerType = Class.forName("sun.misc.SignalHandler");
      Method handle = signalType.getMethod("handle", signalType, handlerType);
      Object signal = signalType.getConstructor(String.class).newInstance("WINCH");
      MethodHandle run =
          MethodHandles.publicLookup()
              .findVirtual(Runnable.class, "run", MethodType.methodType(void.class))
              .bindTo(listener);
      Object handler =
          MethodHandleProxies.asInterfaceInstance(
              handlerType, MethodHandles.dropArguments(run, 0, signalType));
      Object earlier = handle.invoke(null, signal, handler);
      return () -> {
        try {
          handle.invoke(null, signal, earlier);
        } catch (ReflectiveOperationException e) {
          unsupported(e);
        }
      };
    } catch (ReflectiveOperationException e) {
      unsupported(e);
      return () -> {};
    }
  }

  private static void unsupported(ReflectiveOperationException failure) {
    System.getLogger("dev.lcdkit").log(Level.DEBUG, "This JVM does not report resizes", failure);
  }
}
