package dev.lcdkit.internal.driver.ks0108;

import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.OnOpen;
import dev.lcdkit.graphics.Canvas;
import dev.lcdkit.internal.bus.Link;
import dev.lcdkit.internal.panel.Panel;
import dev.lcdkit.internal.panel.RawCalls;
import dev.lcdkit.internal.picture.Layout;
import dev.lcdkit.internal.text.encode.Cell;
import dev.lcdkit.internal.text.encode.CellEncoder;
import dev.lcdkit.internal.timing.ExecutionTimes;
import dev.lcdkit.screen.CursorStyle;
import dev.lcdkit.screen.Position;
import dev.lcdkit.text.Degradation;
import dev.lcdkit.text.Glyph;
import java.time.Duration;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A graphic module: two KS0108s side by side, showing a canvas and any text drawn onto it. */
public final class Ks0108Panel extends Panel {
  private static final int RING_LENGTH = 40;
  private static final long BLINK_NANOS = 400_000_000;
  private static final int BYTES = Pages.WIDTH * HalfWriter.PAGES;

  private final Canvas canvas = new Canvas(Pages.WIDTH, Pages.HEIGHT);
  private final TextLayer text;
  private final HalfWriter[] halves = new HalfWriter[2];
  private final Duration executionTime;
  private final RawAccess raw;

  /** The bytes that the canvas rules; the others hold what an earlier program left. */
  private final BitSet ours = new BitSet(BYTES);

  private int startLine;

  public Ks0108Panel(LcdConfig config, Link link) {
    super(config, link, Layout.ringPerRow(config.size(), RING_LENGTH), CellEncoder.withoutRom());
    text = new TextLayer(picture, canvas, config.rom());
    executionTime = ExecutionTimes.ofKs0108(config.timing());
    for (int half = 0; half < halves.length; half++) {
      halves[half] = new HalfWriter(link.bus(half), config.timing());
    }
    raw = new RawAccess(this, halves, executionTime);
  }

  /** Returns a copy of what is drawn. */
  public Canvas canvas() {
    return canvas.copy();
  }

  /** Replaces the whole picture. */
  public void replace(Canvas drawing) {
    picture.beginPage();
    picture.takeNewPage();
    canvas.copyFrom(drawing);
    text.forget();
    ours.set(0, BYTES);
  }

  /** Takes a changed copy of the canvas. */
  public void amend(Canvas drawing) {
    canvas.copyFrom(drawing);
    text.yieldToGraphics();
    for (int at = ours.nextClearBit(0); at < BYTES; at = ours.nextClearBit(at + 1)) {
      ours.set(at, Pages.get(canvas, at % Pages.WIDTH, at / Pages.WIDTH) != 0);
    }
  }

  public void setStartLine(int line) {
    startLine = line;
  }

  @Override
  protected void start() {
    if (config.onOpen() == OnOpen.CLEAR) {
      link.restart(Settle.POWER_ON.time(), executionTime);
      link.reset();
      ours.set(0, BYTES);
      return;
    }
    resynchronise(Settle.POWER_ON);
    for (int at = 0; config.readAllowed() && at < BYTES; at++) {
      int x = at % Pages.WIDTH;
      int page = at / Pages.WIDTH;
      adopt(
          x,
          page,
          halves[x / HalfWriter.COLUMNS].ram[page * HalfWriter.COLUMNS + x % HalfWriter.COLUMNS]);
    }
  }

  @Override
  protected void resynchronise(Settle settle) {
    // No pulse on the reset line: it would turn the display off.
    link.restart(settle.time(), executionTime);
    for (HalfWriter half : halves) {
      half.forget();
      if (config.readAllowed()) {
        half.readBack();
      }
    }
  }

  @Override
  protected void sendDifference() {
    for (int half = 0; half < halves.length; half++) {
      if (!picture.displayOn) {
        halves[half].hide();
      }
      sendHalf(half);
      halves[half].scrollTo(startLine);
      if (picture.displayOn) {
        halves[half].show();
      }
    }
  }

  @Override
  protected void plan() {
    if (picture.takeNewPage()) {
      canvas.clear();
      text.blanked();
      ours.set(0, BYTES);
    }
    text.draw(ours);
    Position cursor = picture.cursor.position();
    for (int x = 0; picture.cursor.style != CursorStyle.HIDDEN && x < Pages.WIDTH; x++) {
      if (TextLayer.cursorDots(cursor, x, 1) != 0) {
        ours.set(cursor.row() * Pages.WIDTH + x);
      }
    }
  }

  private void sendHalf(int half) {
    Position cursor = picture.cursor.position();
    int pattern = cursorPattern();
    for (int page = 0; page < HalfWriter.PAGES; page++) {
      for (int column = 0; column < HalfWriter.COLUMNS; column++) {
        int x = half * HalfWriter.COLUMNS + column;
        int value =
            Pages.get(canvas, x, page)
                | (page == cursor.row() ? TextLayer.cursorDots(cursor, x, pattern) : 0);
        if (ours.get(page * Pages.WIDTH + x)) {
          halves[half].put(column, page, value);
        }
      }
    }
  }

  private int cursorPattern() {
    CursorStyle style = picture.cursor.style;
    boolean block = style.blinks() && link.clock().nanos() / BLINK_NANOS % 2 == 0;
    return block ? 0xFF : style.underlines() ? 0x80 : 0;
  }

  @Override
  public long nextRepaint() {
    return picture.cursor.style.blinks()
        ? (link.clock().nanos() / BLINK_NANOS + 1) * BLINK_NANOS
        : -1;
  }

  @Override
  public List<Degradation> degraded() {
    Set<Degradation> degraded = new LinkedHashSet<>();
    int columns = picture.layout.columns();
    for (int at = 0; at < columns * picture.layout.rows(); at++) {
      Cell cell = picture.get(at % columns, at / columns);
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

  @Override
  protected RawCalls raw() {
    return raw;
  }

  void drawByte(int x, int page, int value) {
    adopt(x, page, value);
    text.yieldToGraphics();
  }

  private void adopt(int x, int page, int value) {
    Pages.set(canvas, x, page, value);
    ours.set(page * Pages.WIDTH + x);
  }
}
