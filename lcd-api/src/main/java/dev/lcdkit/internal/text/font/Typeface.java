package dev.lcdkit.internal.text.font;

import static java.util.Objects.requireNonNull;

import dev.lcdkit.error.UsageException;
import dev.lcdkit.internal.files.TextFile;
import dev.lcdkit.internal.text.unicode.Graphemes;
import dev.lcdkit.internal.text.unicode.LookAlikes;
import dev.lcdkit.internal.text.unicode.Transliteration;
import dev.lcdkit.text.Glyph;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A font with its fallbacks, on one baseline. It shows a grapheme by the first that any of them
 * can: its own character, its letter and marks, half-width kana, a look-alike; and then, degraded,
 * a stand-in or the replacement mark. Immutable, and safe for several threads.
 */
public final class Typeface {
  /** The 5x8 font, in cells of six dots by eight. */
  public static final Typeface BUILT_IN = of(BuiltInFace.INSTANCE);

  private static final String MARK = "?";
  private static final int MOST_REMEMBERED = 1024;
  private static final int LARGEST_SCALE = 512;
  private static final int LARGEST_SIZE = 256;

  private record Layer(Face face, int scale) {}

  private final List<Layer> layers;
  private final int ascent;
  private final int descent;
  private final Map<String, Stamp> remembered = new ConcurrentHashMap<>();

  private Typeface(List<Layer> layers) {
    this.layers = layers;
    int above = 0;
    int below = 0;
    for (Layer layer : layers) {
      above = Math.max(above, layer.face.ascent() * layer.scale);
      below = Math.max(below, layer.face.descent() * layer.scale);
    }
    ascent = above;
    descent = below;
  }

  private static Typeface of(Face face) {
    return new Typeface(List.of(new Layer(face, 1)));
  }

  /** Reads a BDF, PCF or .hex file, gzipped or not. */
  public static Typeface load(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return read(file.toString(), in);
    } catch (IOException e) {
      throw TextFile.unreadable(file, e);
    }
  }

  /** As {@link #load}, from a stream that messages will call {@code name}. */
  public static Typeface read(String name, InputStream in) throws IOException {
    return of(FontFile.read(name, in));
  }

  /** Reads a TrueType or OpenType file, at {@code size} dots to the em. */
  public static Typeface trueType(Path file, int size) {
    return outline(size, () -> OutlineFace.read(file, size));
  }

  /** Finds a font of this machine, at {@code size} dots to the em. */
  public static Typeface installed(String name, int size) {
    return outline(size, () -> OutlineFace.installed(name, size));
  }

  private static Typeface outline(int size, Supplier<Face> face) {
    if (size < 1 || size > LARGEST_SIZE) {
      throw new UsageException(
          "A font's size is 1 to " + LARGEST_SIZE + " dots, not " + size + ".");
    }
    try {
      return of(face.get());
    } catch (LinkageError | InternalError e) {
      UsageException missing =
          new UsageException(
              "TrueType and installed fonts need the java.desktop module, with FreeType, HarfBuzz"
                  + " and fontconfig, and this Java lacks one ("
                  + e
                  + "). Install a full JRE, or use a BDF, PCF or .hex font.");
      missing.addSuppressed(e);
      throw missing;
    }
  }

  /** Returns this with each dot a square of {@code factor} dots. */
  public Typeface scaled(int factor) {
    List<Layer> scaled = new ArrayList<>();
    for (Layer layer : layers) {
      long scale = (long) layer.scale * factor;
      if (scale < 1 || scale > LARGEST_SCALE) {
        throw new UsageException(
            "A font's scale is 1 to " + LARGEST_SCALE + " in all, not " + scale + ".");
      }
      scaled.add(new Layer(layer.face, (int) scale));
    }
    return new Typeface(List.copyOf(scaled));
  }

  /** Returns this, with another for what it lacks. */
  public Typeface withFallback(Typeface other) {
    return new Typeface(Stream.concat(layers.stream(), other.layers.stream()).distinct().toList());
  }

  /** Returns the dots from one line to the next. */
  public int height() {
    return ascent + descent;
  }

  /** Returns the dots for a {@link Glyph} or a composed grapheme. */
  public Stamp stamp(CharSequence piece) {
    if (piece instanceof Glyph glyph) {
      return new Stamp(BuiltInFace.rasterOf(glyph), layers.get(0).scale, ascent, null);
    }
    if (remembered.size() >= MOST_REMEMBERED) {
      remembered.clear();
    }
    return remembered.computeIfAbsent(piece.toString(), this::choose);
  }

  private Stamp choose(String grapheme) {
    Stamp faithful = faithful(grapheme);
    if (faithful != null) {
      return faithful;
    }
    for (String standIn : Transliteration.of(grapheme)) {
      Stamp stamp = faithful(standIn);
      if (stamp != null) {
        return stamp.standingFor(grapheme, standIn);
      }
    }
    Stamp mark = own(MARK);
    return (mark != null ? mark : builtIn(MARK)).standingFor(grapheme, MARK);
  }

  private @Nullable Stamp faithful(String grapheme) {
    Stamp stamp = own(grapheme);
    if (stamp == null) {
      stamp = first(face -> Marks.compose(face, grapheme));
    }
    if (stamp == null) {
      stamp = first(face -> halfWidth(face, grapheme));
    }
    for (String alike : LookAlikes.of(grapheme)) {
      stamp = stamp != null ? stamp : own(alike);
    }
    // A font of digits alone may have no space.
    return stamp == null && LookAlikes.of(grapheme).contains(" ") ? builtIn(" ") : stamp;
  }

  private static @Nullable Raster halfWidth(Face face, String grapheme) {
    List<String> cells = new ArrayList<>();
    Graphemes.split(grapheme, cells::add);
    Raster all = Raster.EMPTY;
    for (String cell : cells) {
      Raster next = single(face, cell);
      if (next == null) {
        return null;
      }
      all = all.then(next);
    }
    return all;
  }

  private @Nullable Stamp own(String grapheme) {
    return first(face -> single(face, grapheme));
  }

  private static @Nullable Raster single(Face face, String grapheme) {
    return grapheme.codePointCount(0, grapheme.length()) == 1
        ? face.raster(grapheme.codePointAt(0))
        : null;
  }

  private Stamp builtIn(String character) {
    Raster raster = requireNonNull(single(BuiltInFace.INSTANCE, character));
    return new Stamp(raster, layers.get(0).scale, ascent, null);
  }

  private @Nullable Stamp first(Function<Face, @Nullable Raster> way) {
    for (Layer layer : layers) {
      Raster raster = way.apply(layer.face);
      if (raster != null) {
        return new Stamp(raster, layer.scale, ascent, null);
      }
    }
    return null;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Typeface typeface && layers.equals(typeface.layers);
  }

  @Override
  public int hashCode() {
    return layers.hashCode();
  }
}
