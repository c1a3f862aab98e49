package dev.lcdkit;

import static java.util.Objects.requireNonNull;

import dev.lcdkit.controller.Hd44780;
import dev.lcdkit.error.UsageException;
import dev.lcdkit.internal.display.OpenDisplay;
import dev.lcdkit.internal.display.buffer.RowWriter;
import dev.lcdkit.internal.display.buffer.ScreenBuffer;
import dev.lcdkit.internal.display.buffer.Typewriter;
import dev.lcdkit.internal.text.encode.Cell;
import dev.lcdkit.internal.text.unicode.Written;
import dev.lcdkit.screen.Align;
import dev.lcdkit.screen.CursorStyle;
import dev.lcdkit.screen.Direction;
import dev.lcdkit.screen.Overflow;
import dev.lcdkit.screen.Position;
import dev.lcdkit.text.Degradation;
import dev.lcdkit.text.Glyph;
import java.lang.System.Logger.Level;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Turns each call on a {@link CharacterDisplay} into a change of the picture. */
final class DefaultCharacterDisplay extends AbstractDisplay implements CharacterDisplay {
  private final @Nullable AbstractDisplay dots;
  private final ScreenBuffer buffer;
  private final Typewriter typewriter;
  private final RowWriter rowWriter;

  private volatile boolean definedByHand;
  private volatile boolean warnedOfCodes;

  DefaultCharacterDisplay(OpenDisplay open, @Nullable AbstractDisplay dots) {
    super(open);
    this.dots = dots;
    buffer = open.contents.buffer();
    typewriter = new Typewriter(buffer, open.contents.encoder());
    rowWriter = new RowWriter(buffer, open.contents.encoder());
  }

  @Override
  AbstractDisplay otherView() {
    return dots != null ? dots : this;
  }

  @Override
  public int columns() {
    return buffer.layout.columns();
  }

  @Override
  public int rows() {
    return buffer.layout.rows();
  }

  @Override
  public void setField(int column, int row, int width, CharSequence text, Align align) {
    Bounds.checkArea(column, row, width, 1, columns(), rows());
    CharSequence checked = checked(text);
    requireNonNull(align, "align");
    open.updates.update(() -> rowWriter.fill(column, row, width, checked, align));
  }

  @Override
  public void draw(Consumer<Frame> painter) {
    requireNonNull(painter, "painter");
    edit(
        frame -> {
          frame.clear();
          open.updates.update(buffer::beginPage);
          painter.accept(frame);
        });
  }

  @Override
  public void edit(Consumer<Frame> painter) {
    requireNonNull(painter, "painter");
    open.updates.paint(
        changes -> {
          Frame.Lease lease = new Frame.Lease(rowWriter, this::checked, changes);
          try {
            painter.accept(new Frame(lease, 0, 0, columns(), rows()));
          } finally {
            lease.end();
          }
        });
  }

  @Override
  public void print(CharSequence text) {
    CharSequence checked = checked(text);
    open.updates.update(() -> typewriter.print(checked));
  }

  @Override
  public void print(int column, int row, CharSequence text) {
    CharSequence checked = checked(text);
    open.updates.paint(
        changes -> {
          moveTo(column, row);
          print(checked);
        });
  }

  @Override
  public void printCodes(int... codes) {
    int[] copy = requireNonNull(codes, "codes").clone();
    open.updates.update(
        () -> {
          for (int code : copy) {
            typewriter.cell(Cell.raw(code));
          }
        });
  }

  @Override
  public void moveTo(int column, int row) {
    Bounds.checkCell(column, row, columns(), rows());
    open.updates.update(() -> buffer.cursor.moveTo(column, row));
  }

  @Override
  public Position cursor() {
    return open.updates.query(buffer.cursor::position);
  }

  @Override
  public void shiftCursor(Direction direction) {
    requireNonNull(direction, "direction");
    open.updates.update(() -> buffer.cursor.step(direction));
  }

  @Override
  public void shiftDisplay(Direction direction) {
    requireNonNull(direction, "direction");
    open.updates.update(() -> buffer.shiftDisplay(direction));
  }

  @Override
  public void clear() {
    open.updates.update(buffer::clear);
  }

  @Override
  public void home() {
    open.updates.update(buffer::home);
  }

  @Override
  public void setCursorStyle(CursorStyle style) {
    requireNonNull(style, "style");
    open.updates.update(() -> buffer.cursor.style = style);
  }

  @Override
  public void setEntryDirection(Direction direction) {
    requireNonNull(direction, "direction");
    open.updates.update(() -> buffer.cursor.setDirection(direction));
  }

  @Override
  public void setAutoscroll(boolean on) {
    open.updates.update(() -> buffer.cursor.autoscroll = on);
  }

  @Override
  public void setOverflow(Overflow overflow) {
    requireNonNull(overflow, "overflow");
    open.updates.update(() -> buffer.cursor.overflow = overflow);
  }

  @Override
  public List<Degradation> degraded() {
    return open.updates.query(open.contents::degraded);
  }

  @Override
  public void defineGlyph(int slot, Glyph glyph) {
    define("defineGlyph", slot, requireNonNull(glyph, "glyph"));
    definedByHand = true;
  }

  /** Other libraries show slot 1 for the character 1. Here text never becomes a code. */
  private CharSequence checked(CharSequence text) {
    requireNonNull(text, "text");
    if (definedByHand && !warnedOfCodes && text.chars().anyMatch(character -> character < 8)) {

      warnedOfCodes = true;
      System.getLogger("dev.lcdkit")
          .log(
              Level.WARNING,
              "Text holds one of the characters 0 to 7, which are dropped. To show a slot from defineGlyph, call printCodes with its number, or print the Glyph itself.");
    }
    // Any other text may take a lock when it is read, or be reused before a widget's changes are
    // made.
    return text instanceof Written || text instanceof Glyph ? text : text.toString();
  }

  @Override
  public void releaseGlyph(int slot) {
    define("releaseGlyph", slot, null);
  }

  private void define(String call, int slot, @Nullable Glyph glyph) {
    Bounds.checkIndex("glyph slot", slot, open.contents.slotCount());
    open.updates.define(call, slot, glyph);
  }

  @Override
  public Hd44780 controller(int index) {
    if (dots != null) {
      throw new UsageException(
          "A "
              + config().size()
              + " module has no HD44780. Open it with Lcd.openGraphic() to draw, or to reach any KS0108s.");
    }
    return new Hd44780(rawBus(index), config().timing());
  }
}
