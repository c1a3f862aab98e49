package dev.lcdkit.guice;

import static java.util.Objects.requireNonNull;

import com.google.inject.Binder;
import com.google.inject.Key;
import com.google.inject.Module;
import com.google.inject.Provider;
import com.google.inject.Scopes;
import com.google.inject.name.Names;
import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.Display;
import dev.lcdkit.GraphicDisplay;
import dev.lcdkit.Lcd;
import dev.lcdkit.config.LcdConfig;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Binds a {@link CharacterDisplay}, the same as a {@link Display}, its {@link LcdConfig} and, for a
 * graphic size, a {@link GraphicDisplay}. The display is a singleton, opened when first injected;
 * the application closes it, since Guice has no life cycle.
 *
 * <pre>{@code
 * Guice.createInjector(LcdModule.create());
 * Guice.createInjector(LcdModule.named("front"), LcdModule.named("back")); // @Named("front") ...
 * }</pre>
 */
public final class LcdModule implements Module {
  private final LcdConfig config;
  private final Supplier<Display> opener;
  private final @Nullable String name;

  private LcdModule(LcdConfig config, Supplier<Display> opener, @Nullable String name) {
    this.config = config;
    this.opener = opener;
    this.name = name;
  }

  /** Binds the display that {@link LcdConfig#load()} describes. */
  public static LcdModule create() {
    return of(LcdConfig.load());
  }

  /** Binds a display with this configuration. */
  public static LcdModule of(LcdConfig config) {
    requireNonNull(config, "config");
    return new LcdModule(config, () -> Lcd.open(config), null);
  }

  /** Binds a display that is already open, such as a test's or one on a backend that you made. */
  public static LcdModule of(Display display) {
    requireNonNull(display, "display");
    return new LcdModule(display.config(), () -> display, null);
  }

  /** Binds under {@code @Named(name)} the display that the {@code display.NAME.*} keys describe. */
  public static LcdModule named(String name) {
    return named(name, LcdConfig.loader().display(name).load());
  }

  /** As {@link #of(LcdConfig)}, under {@code @Named(name)}. */
  public static LcdModule named(String name, LcdConfig config) {
    requireNonNull(name, "name");
    requireNonNull(config, "config");
    return new LcdModule(config, of(config).opener, name);
  }

  /** As {@link #of(Display)}, under {@code @Named(name)}. */
  public static LcdModule named(String name, Display display) {
    requireNonNull(name, "name");
    requireNonNull(display, "display");
    return new LcdModule(display.config(), () -> display, name);
  }

  @Override
  public void configure(Binder binder) {
    requireNonNull(binder, "binder");
    binder.bind(key(LcdConfig.class)).toInstance(config);
    Provider<Display> open = opener::get;
    binder.bind(key(Display.class)).toProvider(open).in(Scopes.SINGLETON);
    Provider<Display> display = binder.getProvider(key(Display.class));
    Provider<CharacterDisplay> text =
        () -> display.get().unwrap(CharacterDisplay.class).orElseThrow();
    binder.bind(key(CharacterDisplay.class)).toProvider(text);
    if (config.size().isGraphic()) {
      Provider<GraphicDisplay> dots =
          () -> display.get().unwrap(GraphicDisplay.class).orElseThrow();
      binder.bind(key(GraphicDisplay.class)).toProvider(dots);
    }
  }

  private <T> Key<T> key(Class<T> type) {
    return name == null ? Key.get(type) : Key.get(type, Names.named(name));
  }
}
