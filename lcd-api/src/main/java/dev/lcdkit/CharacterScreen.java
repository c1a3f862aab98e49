package dev.lcdkit;

import static java.util.Objects.requireNonNull;

import dev.lcdkit.controller.Hd44780;
import dev.lcdkit.error.UsageException;
import dev.lcdkit.internal.picture.Picture;
import dev.lcdkit.internal.picture.RowWriter;
import dev.lcdkit.internal.picture.Typewriter;
import dev.lcdkit.internal.text.encode.Cell;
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
final class CharacterScreen extends Screen implements CharacterDisplay {
  private final @Nullable Screen dots;
  private final Picture picture;
  private final Typewriter typewriter;
  private final RowWriter rowWriter;

  /** As bits: the codes of slots defined by hand, until text that holds one has been warned of. */
  private volatile int watchedCodes;

  private volatile boolean warnedOfCodes;

  CharacterScreen(Session session, @Nullable Screen dots) {
    super(session);
    this.dots = dots;
    picture = session.panel.picture;
    typewriter = new Typewriter(picture);
    rowWriter = new RowWriter(picture, session.panel.encoder);
  }

  @Override
  Screen otherView() {
    return dots != null ? dots : this;
  }

  @Override
  public int columns() {
    return picture.layout.columns();
  }

  @Override
  public int rows() {
    return picture.layout.rows();
  }

  @Override
  public void setField(int column, int row, int width, CharSequence text, Align align) {
    Bounds.checkArea(column, row, width, 1, columns(), rows());
    session.update(() -> rowWriter.fill(column, row, width, checked(text), align));
  }

  @Override
  public void draw(Consumer<Frame> painter) {
    edit(
        frame -> {
          frame.clear();
          picture.beginPage();
          painter.accept(frame);
        });
  }

  @Override
  public void edit(Consumer<Frame> painter) {
    session.update(
        () -> {
          Frame.Lease lease = new Frame.Lease(rowWriter, this::checked);
          try {
            painter.accept(new Frame(lease, 0, 0, columns(), rows()));
          } finally {
            lease.end();
          }
        });
  }

  @Override
  public void print(CharSequence text) {
    session.update(() -> session.panel.encoder.encode(checked(text), typewriter));
  }

  @Override
  public void print(int column, int row, CharSequence text) {
    session.update(
        () -> {
          moveTo(column, row);
          print(text);
        });
  }

  @Override
  public void printCodes(int... codes) {
    session.update(
        () -> {
          for (int code : codes) {
            typewriter.cell(Cell.raw(code));
          }
        });
  }

  @Override
  public void moveTo(int column, int row) {
    Bounds.checkCell(column, row, columns(), rows());
    session.update(() -> picture.cursor.moveTo(column, row));
  }

  @Override
  public Position cursor() {
    return session.query(picture.cursor::position);
  }

  @Override
  public void shiftCursor(Direction direction) {
    requireNonNull(direction, "direction");
    session.update(() -> picture.cursor.step(direction));
  }

  @Override
  public void shiftDisplay(Direction direction) {
    requireNonNull(direction, "direction");
    session.update(() -> picture.shiftDisplay(direction));
  }

  @Override
  public void clear() {
    session.update(picture::clear);
  }

  @Override
  public void home() {
    session.update(picture::home);
  }

  @Override
  public void setCursorStyle(CursorStyle style) {
    session.update(() -> picture.cursor.style = requireNonNull(style, "style"));
  }

  @Override
  public void setEntryDirection(Direction direction) {
    session.update(() -> picture.cursor.setDirection(requireNonNull(direction, "direction")));
  }

  @Override
  public void setAutoscroll(boolean on) {
    session.update(() -> picture.cursor.autoscroll = on);
  }

  @Override
  public void setOverflow(Overflow overflow) {
    session.update(() -> picture.cursor.overflow = requireNonNull(overflow, "overflow"));
  }

  @Override
  public List<Degradation> degraded() {
    return session.query(session.panel::degraded);
  }

  @Override
  public void defineGlyph(int slot, Glyph glyph) {
    define("defineGlyph", slot, requireNonNull(glyph, "glyph"));
    watchedCodes = warnedOfCodes ? 0 : -1;
  }

  /** Other libraries show slot 1 for the character 1. Here text never becomes a code. */
  private CharSequence checked(CharSequence text) {
    requireNonNull(text, "text");
    if (watchedCodes != 0 && text.chars().anyMatch(character -> character < 8)) {
      watchedCodes = 0;
      warnedOfCodes = true;
      System.getLogger("dev.lcdkit")
          .log(
              Level.WARNING,
              "Text holds one of the characters 0 to 7, which are dropped. To show a slot from defineGlyph, call printCodes with its number, or print the Glyph itself.");
    }
    return text;
  }

  @Override
  public void releaseGlyph(int slot) {
    define("releaseGlyph", slot, null);
  }

  private void define(String call, int slot, @Nullable Glyph glyph) {
    Bounds.checkIndex("glyph slot", slot, session.panel.slotCount());
    session.define(call, slot, glyph);
  }

  @Override
  public Hd44780 controller(int index) {
    if (config().size().isGraphic()) {
      throw new UsageException(
          "A 128x64 module has no HD44780. Open it with Lcd.openGraphic() to reach its KS0108s.");
    }
    return new Hd44780(new RawBus(session, index), config().timing());
  }
}
