package dev.lcdkit.text;

import static java.util.Objects.requireNonNull;

import dev.lcdkit.error.FileException;
import dev.lcdkit.error.UsageException;
import dev.lcdkit.internal.files.TextFile;
import dev.lcdkit.internal.text.unicode.Bundled;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Which character each code shows: a property of the controller, fixed when it was made. Choose one
 * with the {@code rom} setting, and {@link #load} a table for a controller that has none here.
 */
public final class Rom {
  /** Hitachi's Japanese ROM, in most modules: ASCII without backslash and tilde, and katakana. */
  public static final Rom A00 = new Rom("a00", null);

  /** Hitachi's European ROM: ASCII, most of Latin-1, and Cyrillic capitals. */
  public static final Rom A02 = new Rom("a02", null);

  /** The Western European ROM of the ST7066U-0B and SPLC780C-03. */
  public static final Rom EUROPEAN = new Rom("european", null);

  /** The English and Russian ROM of the AIP31066W3 and AiP31068L-002. */
  public static final Rom CYRILLIC = new Rom("cyrillic", null);

  /** ASCII without backslash and tilde, for a ROM that is not known. The rest become glyphs. */
  public static final Rom ASCII = new Rom("ascii", null);

  private final String name;
  private final boolean bundled;
  private volatile @Nullable RomTable table;

  private Rom(String name, @Nullable RomTable table) {
    this.name = name;
    this.bundled = table == null;
    this.table = table;
  }

  /**
   * Reads a table in the format that docs/text.md describes.
   *
   * @throws FileException naming the line at fault
   */
  public static Rom load(Path file) {
    requireNonNull(file, "file");
    return new Rom(
        file.toString(), RomFile.parse(TextFile.read(file), file.toString(), RomFile.Origin.USER));
  }

  /** Returns the value of the {@code rom} setting that chooses this: a name, or a file's path. */
  public String name() {
    return name;
  }

  /** Returns what a code shows; nothing for CGRAM's codes and for blank or unknown ones. */
  public Optional<String> characterAt(int code) {
    if (code < 0 || code > 0xFF) {
      throw new UsageException("A character code is 0 to 255, not " + code + ".");
    }
    return isCommonAscii(code)
        ? Optional.of(String.valueOf((char) code))
        : Optional.ofNullable(table().characters().get(code));
  }

  /** Returns the code that the table gives for a grapheme, in its composed form. */
  public OptionalInt codeOf(String grapheme) {
    requireNonNull(grapheme, "grapheme");
    if (grapheme.length() == 1 && isCommonAscii(grapheme.charAt(0))) {
      return OptionalInt.of(grapheme.charAt(0));
    }
    Integer code = table().codes().get(grapheme);
    return code == null ? OptionalInt.empty() : OptionalInt.of(code);
  }

  /** Returns the row on which this ROM's letters stand. */
  public Baseline baseline() {
    return table().baseline();
  }

  /** Every bundled ROM agrees on these, so plain text starts without reading a table. */
  private boolean isCommonAscii(int code) {
    return bundled && code >= ' ' && code <= 'z' && code != '\\';
  }

  private RomTable table() {
    RomTable loaded = table;
    if (loaded == null) {
      loaded =
          RomFile.parse(
              Bundled.read(Rom.class, "rom/" + name + ".txt"), name, RomFile.Origin.BUNDLED);
      table = loaded;
    }
    return loaded;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rom rom
        && name.equals(rom.name)
        && bundled == rom.bundled
        && (bundled || table().equals(rom.table()));
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return name;
  }
}
