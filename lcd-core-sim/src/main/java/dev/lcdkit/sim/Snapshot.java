package dev.lcdkit.sim;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.Size;
import dev.lcdkit.error.UsageException;
import dev.lcdkit.screen.Rgb;
import dev.lcdkit.sim.internal.backlight.Glow;
import dev.lcdkit.sim.internal.chip.Glass;
import dev.lcdkit.sim.internal.description.ChipState;
import dev.lcdkit.sim.internal.description.ModuleDescription;
import dev.lcdkit.sim.internal.description.ModuleDescription.Geometry;
import dev.lcdkit.sim.state.Hd44780State;
import dev.lcdkit.sim.state.Ks0108State;
import dev.lcdkit.sim.state.Violation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An emulated module at one moment, immutable: its text, codes, dots, registers and violations. Get
 * one from {@link Emulator#snapshot()}; {@link #toString()} draws it in a frame.
 */
public final class Snapshot {
  record Parts(
      LcdConfig config,
      ModuleDescription module,
      Glass glass,
      List<ChipState> chips,
      Glow backlight,
      List<Violation> violations,
      long violationCount) {}

  private final Parts parts;
  private final Geometry geometry;
  private final long timeNs;
  private volatile @Nullable List<String> dots;

  Snapshot(Parts parts, long timeNs) {
    this.parts = parts;
    this.geometry = parts.module().geometry();
    this.timeNs = timeNs;
  }

  /** Returns the configuration that says what the module is. */
  public LcdConfig config() {
    return parts.config();
  }

  /** Returns when this was taken, on the emulator's clock. */
  public long timeNs() {
    return timeNs;
  }

  /** Returns the same state at another time, which differs only in the phase of the blink. */
  public Snapshot at(long otherTimeNs) {
    return new Snapshot(parts, otherTimeNs);
  }

  /** Returns when the blinking cursor next changes; empty if nothing blinks. */
  public OptionalLong nextBlinkNs() {
    return parts.glass().nextBlink(timeNs);
  }

  /**
   * Returns each row at full width, as a person would read it: blank while the display is off.
   * Letters of the built-in font read as themselves, and any other glyph as {@code ▒}.
   */
  public List<String> rows() {
    return grid(parts.glass()::read).stream().map(cells -> String.join("", cells)).toList();
  }

  /** Returns what one cell reads as. */
  public String characterAt(int column, int row) {
    checkCell(column, row);
    return parts.glass().read(column, row);
  }

  /** Returns the codes of each row, shift applied, also while off. Character modules only. */
  public List<List<Integer>> codes() {
    return grid(parts.glass()::code);
  }

  /** Tells whether a cell carries the underline or the blinking block. Character modules only. */
  public boolean hasCursorAt(int column, int row) {
    checkCell(column, row);
    return parts.glass().hasCursor(column, row);
  }

  /** Tells whether a controller's DDRAM address is on the glass. Character modules only. */
  public boolean showsAddress(int controller, int address) {
    return parts.glass().shows(controller, address);
  }

  /** Returns each row of dots, {@code #} lit and {@code .} not, with no gaps between cells. */
  public List<String> dots() {
    List<String> drawn = dots;
    if (drawn == null) {
      drawn = Arrays.stream(parts.glass().dots(timeNs)).map(Snapshot::spell).toList();
      dots = drawn;
    }
    return drawn;
  }

  /** Tells whether a dot is lit; one outside the glass is not. */
  public boolean isLit(int x, int y) {
    return x >= 0 && x < width() && y >= 0 && y < height() && dots().get(y).charAt(x) == '#';
  }

  /** Returns the width in dots. */
  public int width() {
    return geometry.width();
  }

  /** Returns the height in dots. */
  public int height() {
    return geometry.height();
  }

  /** Returns the width of a character cell in dots. */
  public int cellWidth() {
    return geometry.cellWidth();
  }

  /** Returns the height of a character cell in dots. */
  public int cellHeight() {
    return geometry.cellHeight();
  }

  /** Tells whether every controller has its display on. */
  public boolean displayOn() {
    return parts.chips().stream().allMatch(ChipState::displayOn);
  }

  /** Returns the contrast that the controller holds, 0 to 63; empty if it has no such setting. */
  public OptionalInt contrast() {
    return parts.chips().get(0).contrast();
  }

  /** Tells whether the backlight is lit. One that is not wired to the host always is. */
  public boolean backlightOn() {
    return !backlightShown().equals(Rgb.BLACK);
  }

  /**
   * Returns the light that the backlight gives, with its brightness: gray, if it has one colour.
   */
  public Rgb backlightShown() {
    return parts.backlight().shown();
  }

  /**
   * Returns the colour that the backlight's chip or switches were told, even if the chip is asleep
   * or has fewer LEDs. It tells what a recorded driver meant; {@link #backlightShown()} what came
   * of it.
   */
  public Rgb backlightColor() {
    return parts.backlight().asked();
  }

  /** Returns a character module's controller: 0, or 1 for the lower half of a 40x4. */
  public Hd44780State hd44780(int controller) {
    return pick(controllers(Hd44780State.class), controller, "HD44780");
  }

  /** Returns one of a module's KS0108s, from 0 at the left. No other controller has one. */
  public Ks0108State ks0108(int controller) {
    return pick(controllers(Ks0108State.class), controller, "KS0108");
  }

  /** Returns each controller's state in order, if it is of a type such as {@link Hd44780State}. */
  public <T> List<T> controllers(Class<T> type) {
    requireNonNull(type, "type");
    return parts.chips().stream().filter(type::isInstance).map(type::cast).toList();
  }

  /** Returns the violations in order: the first hundred of each kind. */
  public List<Violation> violations() {
    return parts.violations();
  }

  /** Returns how many violations there were in all. */
  public long violationCount() {
    return parts.violationCount();
  }

  /** Returns the glass in a frame: as text, or on a graphic module two dots to a character. */
  @Override
  public String toString() {
    boolean graphic = !parts.module().showsCodes();
    String edge = "─".repeat(graphic ? width() : config().size().columns());
    return (graphic ? halfBlocks() : rows())
        .stream().collect(joining("│\n│", "┌" + edge + "┐\n│", "│\n└" + edge + "┘"));
  }

  private List<String> halfBlocks() {
    List<String> lines = new ArrayList<>();
    for (int y = 0; y < height(); y += 2) {
      StringBuilder line = new StringBuilder();
      for (int x = 0; x < width(); x++) {
        line.append(" ▀▄█".charAt((isLit(x, y) ? 1 : 0) + (isLit(x, y + 1) ? 2 : 0)));
      }
      lines.add(line.toString());
    }
    return lines;
  }

  private static String spell(boolean[] row) {
    StringBuilder text = new StringBuilder(row.length);
    for (boolean lit : row) {
      text.append(lit ? '#' : '.');
    }
    return text.toString();
  }

  private <T> List<List<T>> grid(BiFunction<Integer, Integer, T> cell) {
    Size size = config().size();
    return IntStream.range(0, size.rows())
        .mapToObj(
            row ->
                IntStream.range(0, size.columns())
                    .mapToObj(column -> cell.apply(column, row))
                    .toList())
        .toList();
  }

  private void checkCell(int column, int row) {
    Size size = config().size();
    if (column < 0 || column >= size.columns() || row < 0 || row >= size.rows()) {
      throw new UsageException(
          "There is no cell at column "
              + column
              + ", row "
              + row
              + " on a "
              + size
              + " module. Both count from 0.");
    }
  }

  private <T> T pick(List<T> chips, int controller, String family) {
    if (controller < 0 || controller >= chips.size()) {
      throw new UsageException(
          "A "
              + parts.module().name()
              + " module has "
              + chips.size()
              + " of the "
              + family
              + ", counted from 0, so there is no controller "
              + controller
              + ".");
    }
    return chips.get(controller);
  }
}
