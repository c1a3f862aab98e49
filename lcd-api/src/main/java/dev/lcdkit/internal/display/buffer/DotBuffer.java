package dev.lcdkit.internal.display.buffer;

import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.OnOpen;
import dev.lcdkit.graphics.Canvas;
import dev.lcdkit.graphics.Font;
import dev.lcdkit.internal.text.encode.CellEncoder;
import dev.lcdkit.internal.text.encode.Tie;
import dev.lcdkit.screen.CursorStyle;
import dev.lcdkit.screen.Position;
import dev.lcdkit.text.Degradation;
import dev.lcdkit.text.Glyph;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The contents of a graphic module: a canvas, with any text and the cursor drawn onto it. */
public final class DotBuffer implements Contents {
  private static final int RING_LENGTH = 40;
  private static final int PAGE = 8;
  private static final long BLINK_NANOS = 400_000_000;

  private final ScreenBuffer buffer;
  private final CellFont font;
  private final CellTiles tiles;
  private final Canvas canvas;
  private final TextLayer text;
  private final int width;
  private final int bytes;

  /** By page and then x, the bytes that the canvas rules; the others hold what was kept. */
  private final BitSet ours;

  private int startLine;

  public DotBuffer(LcdConfig config, int width, int height) {
    this.width = width;
    font = CellFont.of(config.textFont().orElse(Font.builtIn()));
    int columns = Math.max(1, width / font.width);
    buffer =
        new ScreenBuffer(
            Layout.ringPerRow(columns, height / font.height, Math.max(RING_LENGTH, columns)));
    tiles = new CellTiles(buffer, font, config.rom());
    canvas = new Canvas(width, height);
    text = new TextLayer(buffer, canvas, font, tiles);
    bytes = width * height / 8;
    ours = new BitSet(bytes);
    ours.set(0, bytes, config.onOpen() == OnOpen.CLEAR);
  }

  @Override
  public ScreenBuffer buffer() {
    return buffer;
  }

  @Override
  public CellEncoder encoder() {
    return font.encoder;
  }

  /** Returns a copy of what is drawn. */
  public Canvas canvas() {
    return canvas.copy();
  }

  /** Replaces the whole picture. */
  public void replace(Canvas drawing) {
    buffer.beginPage();
    buffer.takeNewPage();
    canvas.copyFrom(drawing);
    text.forget();
    ours.set(0, bytes);
  }

  /** Takes a changed copy of the canvas. */
  public void amend(Canvas drawing) {
    canvas.copyFrom(drawing);
    text.yieldToGraphics();
    for (int at = ours.nextClearBit(0); at < bytes; at = ours.nextClearBit(at + 1)) {
      ours.set(at, PageBytes.get(canvas, at % width, at / width) != 0);
    }
  }

  /** Draws eight dots, one above the other, with bit 0 on top. */
  public void drawByte(int x, int page, int value) {
    PageBytes.set(canvas, x, page, value);
    ours.set(page * width + x);
    text.yieldToGraphics();
  }

  public int startLine() {
    return startLine;
  }

  public void setStartLine(int line) {
    startLine = line;
  }

  /** Tells whether a byte is to be shown, rather than left as an earlier program had it. */
  public boolean isOurs(int x, int page) {
    return ours.get(page * width + x);
  }

  /** Returns eight dots as the glass should show them at a time, with the cursor. */
  public int shownByte(int x, int page, long now) {
    int value = PageBytes.get(canvas, x, page);
    CursorStyle style = buffer.cursor.style;
    if (style == CursorStyle.HIDDEN) {
      return value;
    }
    Position cursor = buffer.cursor.position();
    if (!isOnGlass(cursor)) {
      return value;
    }
    Tie.Part part = tiles.partAt(cursor.column(), cursor.row());
    int within = x - (cursor.column() - part.index()) * font.width;
    if (within < 0 || within >= (part.count() - 1) * font.width + font.inkWidth) {
      return value;
    }
    boolean block = style.blinks() && now / BLINK_NANOS % 2 == 0;
    int bottom = (cursor.row() + 1) * font.height;
    int top = bottom - (block ? font.height : style.underlines() ? 1 : 0);
    for (int bit = 0; bit < PAGE; bit++) {
      int y = page * PAGE + bit;
      value |= y >= top && y < bottom ? 1 << bit : 0;
    }
    return value;
  }

  private boolean isOnGlass(Position cursor) {
    return cursor.column() < buffer.layout.columns();
  }

  /** Takes the bytes under so many dots across, from a cell's left edge. */
  private void own(int column, int row, int across) {
    for (int page = row * font.height / PAGE; page * PAGE < (row + 1) * font.height; page++) {
      int left = column * font.width;
      ours.set(page * width + left, page * width + Math.min(width, left + across));
    }
  }

  @Override
  public void plan() {
    if (buffer.takeNewPage()) {
      canvas.clear();
      text.blanked();
      ours.set(0, bytes);
    }
    text.draw((column, row) -> own(column, row, font.width));
    Position cursor = buffer.cursor.position();
    if (buffer.cursor.style != CursorStyle.HIDDEN && isOnGlass(cursor)) {
      own(cursor.column(), cursor.row(), font.inkWidth);
    }
  }

  @Override
  public long nextRepaint(long now) {
    return buffer.cursor.style.blinks() ? (now / BLINK_NANOS + 1) * BLINK_NANOS : -1;
  }

  @Override
  public List<Degradation> degraded() {
    return tiles.degraded();
  }

  @Override
  public int slotCount() {
    return CellTiles.SLOTS;
  }

  @Override
  public void define(int slot, @Nullable Glyph glyph) {
    if (glyph != null) {
      tiles.define(slot, glyph);
    }
  }
}
