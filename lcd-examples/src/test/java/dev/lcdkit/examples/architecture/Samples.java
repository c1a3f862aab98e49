package dev.lcdkit.examples.architecture;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.Display;
import dev.lcdkit.Frame;
import dev.lcdkit.GraphicDisplay;
import dev.lcdkit.Lcd;
import dev.lcdkit.bus.Bus;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.Size;
import dev.lcdkit.controller.Hd44780;
import dev.lcdkit.controller.Ks0108;
import dev.lcdkit.keys.Keys;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.sim.replay.Replay;
import dev.lcdkit.text.Glyph;
import dev.lcdkit.text.GlyphSheet;
import dev.lcdkit.text.Sprite;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.function.Supplier;

/** Makes some valid value of any type that the exported methods take or belong to. */
final class Samples implements AutoCloseable {
  private static final String CAPTURE = "Time,RS,E,D4,D5,D6,D7\n0,0,0,0,0,0,0\n1,0,1,0,0,0,0\n";

  private final Map<Class<?>, Supplier<?>> known = new HashMap<>();
  private final List<Executable> makers;
  private final List<Display> displays = new ArrayList<>();
  private final Set<Class<?>> underWay = new HashSet<>();

  /** Types that are not listed here are made by the simplest of {@code exported} that works. */
  Samples(List<Executable> exported, Path folder) {
    makers =
        exported.stream()
            .sorted(
                Comparator.comparing(Executable::getParameterCount).thenComparing(Object::toString))
            .toList();
    LcdConfig config = LcdConfig.builder().backend("sim").build();
    LcdConfig graphic = config.toBuilder().size(Size.GRAPHIC_128X64).build();
    Map.<Class<?>, Object>ofEntries(
            Map.entry(int.class, 1),
            Map.entry(long.class, 1L),
            Map.entry(double.class, 1.0),
            Map.entry(float.class, 1f),
            Map.entry(char.class, 'a'),
            Map.entry(boolean.class, true),
            Map.entry(Object.class, "a"),
            Map.entry(String.class, "a"),
            Map.entry(CharSequence.class, "a"),
            Map.entry(Class.class, Emulator.class),
            Map.entry(List.class, List.of()),
            Map.entry(Set.class, Set.of()),
            Map.entry(Map.class, Map.of()),
            Map.entry(Optional.class, Optional.empty()),
            Map.entry(Properties.class, new Properties()),
            Map.entry(Duration.class, Duration.ofSeconds(1)),
            Map.entry(Path.class, folder.resolve("sample")),
            Map.entry(Reader.class, Reader.nullReader()),
            Map.entry(InputStream.class, InputStream.nullInputStream()),
            Map.entry(OutputStream.class, OutputStream.nullOutputStream()),
            Map.entry(Glyph.class, Glyph.of("#####\n".repeat(8))),
            Map.entry(GlyphSheet.class, GlyphSheet.parse("[a]\n" + "#####\n".repeat(8))),
            Map.entry(Sprite.class, Sprite.of(List.of(List.of("a")))),
            Map.entry(BufferedImage.class, new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB)),
            Map.entry(LcdConfig.class, config))
        .forEach((type, value) -> known.put(type, () -> value));
    known.put(Display.class, () -> opened(Lcd.open(config)));
    known.put(CharacterDisplay.class, () -> opened(Lcd.open(config)));
    known.put(GraphicDisplay.class, () -> opened(Lcd.openGraphic(graphic)));
    known.put(Hd44780.class, () -> opened(Lcd.open(config)).controller(0));
    known.put(Ks0108.class, () -> opened(Lcd.openGraphic(graphic)).controller(0));
    known.put(Keys.class, () -> opened(Lcd.open(config)).keys());
    known.put(
        Replay.class,
        () -> Replay.builder(new ByteArrayInputStream(CAPTURE.getBytes(UTF_8)), "sample").open());
    known.put(Bus.class, () -> opened(Lcd.open(config)).controller(0).bus());
    known.put(
        Frame.class,
        () -> {
          List<Frame> frames = new ArrayList<>();
          opened(Lcd.open(config)).draw(frames::add);
          return frames.get(0);
        });
  }

  /**
   * Tells whether a sample of this interface is only a stand-in, with no code of ours behind it.
   */
  boolean isStandIn(Class<?> type) {
    return type.isInterface() && !known.containsKey(type);
  }

  Object of(Class<?> type) throws ReflectiveOperationException {
    if (known.containsKey(type)) {
      return known.get(type).get();
    }
    if (type.isEnum()) {
      return type.getEnumConstants()[0];
    }
    if (type.isArray()) {
      Object array = Array.newInstance(type.componentType(), 1);
      Array.set(array, 0, of(type.componentType()));
      return array;
    }
    if (type.isInterface() && !type.isSealed()) {
      return Proxy.newProxyInstance(
          getClass().getClassLoader(), new Class<?>[] {type}, this::answer);
    }
    return make(type);
  }

  /** Calls with samples, but with null for the parameter at {@code nullAt}, if there is one. */
  Object call(Executable member, int nullAt) throws ReflectiveOperationException {
    Object[] arguments = new Object[member.getParameterCount()];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = i == nullAt ? null : of(member.getParameterTypes()[i]);
    }
    member.setAccessible(true);
    if (member instanceof Method method) {
      boolean isStatic = Modifier.isStatic(method.getModifiers());
      return method.invoke(isStatic ? null : of(method.getDeclaringClass()), arguments);
    }
    return ((Constructor<?>) member).newInstance(arguments);
  }

  private Object make(Class<?> type) throws ReflectiveOperationException {
    ReflectiveOperationException none = new InstantiationException("No sample of " + type);
    if (!underWay.add(type)) {
      throw none;
    }
    try {
      for (Executable maker : makers) {
        Class<?> made = maker instanceof Method m ? m.getReturnType() : maker.getDeclaringClass();
        if (type.isAssignableFrom(made)) {
          try {
            return call(maker, -1);
          } catch (ReflectiveOperationException refused) {
            none.addSuppressed(refused);
          }
        }
      }
      // A type that only a terminal, a file or JUnit can supply.
      for (Constructor<?> hidden : type.getDeclaredConstructors()) {
        try {
          return call(hidden, -1);
        } catch (ReflectiveOperationException refused) {
          none.addSuppressed(refused);
        }
      }
      throw none;
    } finally {
      underWay.remove(type);
    }
  }

  private Object answer(Object proxy, Method method, Object[] arguments) throws Throwable {
    if (method.isDefault()) {
      return InvocationHandler.invokeDefault(proxy, method, arguments);
    }
    return method.getReturnType() == void.class ? null : of(method.getReturnType());
  }

  private <D extends Display> D opened(D display) {
    displays.add(display);
    return display;
  }

  @Override
  public void close() {
    displays.forEach(Display::close);
  }
}
