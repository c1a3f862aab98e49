package dev.lcdkit.internal.display.buffer;

import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.OnOpen;
import dev.lcdkit.graphics.Canvas;
import dev.lcdkit.internal.text.encode.Cell;
import dev.lcdkit.internal.text.encode.CellEncoder;
import dev.lcdkit.screen.CursorStyle;
import dev.lcdkit.screen.Position;
import dev.lcdkit.text.Degradation;
import dev.lcdkit.text.Glyph;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The contents of a graphic module: a canvas, with any text and the cursor drawn onto it. */
public final class DotBuffer implements Contents {
  private static final int RING_LENGTH = 40;
  private static final long BLINK_NANOS = 400_000_000;

  private final ScreenBuffer buffer;
  private final CellEncoder encoder = CellEncoder.withoutRom();
  private final Canvas canvas;
  private final TextLayer text;
  private final int width;
  private final int bytes;

  /** By page and then x, the bytes that the canvas rules; the others hold what was kept. */
  private final BitSet ours;

  private int startLine;

  public DotBuffer(LcdConfig config, int width, int height) {
    this.width = width;
    buffer = new ScreenBuffer(Layout.ringPerRow(config.size(), RING_LENGTH));
    canvas = new Canvas(width, height);
    text = new TextLayer(buffer, canvas, config.rom());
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
    return encoder;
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
    boolean block = style.blinks() && now / BLINK_NANOS % 2 == 0;
    int pattern = block ? 0xFF : style.underlines() ? 0x80 : 0;
    return page == cursor.row() ? value | text.cursorDots(cursor, x, pattern) : value;
  }

  @Override
  public void plan() {
    if (buffer.takeNewPage()) {
      canvas.clear();
      text.blanked();
      ours.set(0, bytes);
    }
    text.draw(ours);
    Position cursor = buffer.cursor.position();
    for (int x = 0; buffer.cursor.style != CursorStyle.HIDDEN && x < width; x++) {
      if (text.cursorDots(cursor, x, 1) != 0) {
        ours.set(cursor.row() * width + x);
      }
    }
  }

  @Override
  public long nextRepaint(long now) {
    return buffer.cursor.style.blinks() ? (now / BLINK_NANOS + 1) * BLINK_NANOS : -1;
  }

  @Override
  public List<Degradation> degraded() {
    Set<Degradation> degraded = new LinkedHashSet<>();
    int columns = buffer.layout.columns();
    for (int at = 0; at < columns * buffer.layout.rows(); at++) {
      Cell cell = buffer.get(at % columns, at / columns);
      if (cell != null && cell.kind() == Cell.Kind.SUBSTITUTE) {
        degraded.add(new Degradation(cell.source(), cell.shownAs()));
      }
    }
    return List.copyOf(degraded);
  }

  @Override
  public int slotCount() {
    return TextLayer.SLOTS;
  }

  @Override
  public void define(int slot, @Nullable Glyph glyph) {
    if (glyph != null) {
      text.define(slot, glyph);
    }
  }
}
