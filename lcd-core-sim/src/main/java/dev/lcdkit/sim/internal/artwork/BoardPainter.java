package dev.lcdkit.sim.internal.artwork;

import dev.lcdkit.graphics.Canvas;
import dev.lcdkit.graphics.Ink;
import dev.lcdkit.sim.internal.description.HeaderPin;
import dev.lcdkit.sim.internal.description.ModuleDescription;
import java.util.List;

/** Draws what never changes around the dots: the circuit board, its header and the bezel. */
final class BoardPainter {
  private static final int BOARD = 0x0F6B43;
  private static final int BOARD_EDGE = 0x0A5033;
  private static final int TRACK = 0x1A8455;
  private static final int SILK = 0xE4EFE6;
  private static final int GOLD = 0xDDB85A;
  private static final int HOLE = 0x10160F;
  private static final int BEZEL = 0x1B1C1F;
  private static final int BEZEL_LIGHT = 0x3C3E44;
  private static final int BEZEL_DARK = 0x0A0A0C;

  private static final int GLASS_MARGIN = 18;
  private static final int BEZEL_SIDE = 20;
  private static final int BEZEL_TOP = 30;
  private static final int BOARD_SIDE = 34;
  private static final int BOARD_TOP = 52;
  private static final int PAD_PITCH = 24;
  private static final int FIRST_PAD = 68;
  private static final int MOUNT_INSET = 24;

  final Box board;

  /** Where the dots go. */
  final Box dots;

  private final ModuleDescription module;
  private final Box glass;
  private final Box bezel;

  BoardPainter(ModuleDescription module, int dotsWidth, int dotsHeight) {
    this.module = module;
    dots =
        new Box(
            BOARD_SIDE + BEZEL_SIDE + GLASS_MARGIN,
            BOARD_TOP + BEZEL_TOP + GLASS_MARGIN,
            dotsWidth,
            dotsHeight);
    glass = dots.grown(GLASS_MARGIN, GLASS_MARGIN);
    bezel = glass.grown(BEZEL_SIDE, BEZEL_TOP);
    board = bezel.grown(BOARD_SIDE, BOARD_TOP);
  }

  void draw(Surface surface, GlassColors colors) {
    surface.fill(board, BOARD_EDGE);
    surface.fill(board.grown(-2, -2), BOARD);
    drawMountingHoles(surface);
    drawHeader(surface);
    drawName(surface);
    drawBezel(surface);
    surface.fillRounded(glass, 8, Colors.mix(colors.ground(), 0, 0.3));
    surface.fillRounded(glass.grown(-1, -2).moved(0, 1), 7, Colors.mix(colors.ground(), 0, 0.12));
    surface.fillRounded(glass.grown(-3, -4).moved(0, 2), 6, colors.ground());
  }

  private void drawMountingHoles(Surface surface) {
    for (int x : new int[] {MOUNT_INSET, board.width() - MOUNT_INSET}) {
      for (int y : new int[] {MOUNT_INSET, board.height() - MOUNT_INSET}) {
        surface.fillCircle(x, y, 16, GOLD);
        surface.fillCircle(x, y, 10, HOLE);
      }
    }
  }

  private void drawHeader(Surface surface) {
    List<String> pins = module.header().stream().map(HeaderPin::label).toList();
    int pitch =
        Math.min(PAD_PITCH, (board.width() - FIRST_PAD - 2 * MOUNT_INSET) / (pins.size() - 1));
    for (int i = 0; i < pins.size(); i++) {
      int x = FIRST_PAD + i * pitch;
      surface.fill(new Box(x - 1, 42, 2, BOARD_TOP - 42), TRACK);
      surface.fillRounded(new Box(x - 7, 7, 14, 22), i == 0 ? 1 : 7, GOLD);
      surface.fillCircle(x, 18, 4, HOLE);
      int width = pins.get(i).length() * Canvas.CELL_WIDTH - 1;
      print(surface, pins.get(i), new Box(x - width / 2, 33, 1, 1));
    }
  }

  private void drawName(Surface surface) {
    print(surface, module.name(), new Box(FIRST_PAD - 7, board.height() - MOUNT_INSET - 7, 2, 2));
  }

  private void drawBezel(Surface surface) {
    surface.fillRounded(bezel.grown(2, 2).moved(0, 3), 9, BOARD_EDGE);
    surface.fillRounded(bezel, 7, BEZEL_LIGHT);
    surface.fillRounded(bezel.grown(-1, -1).moved(0, 1), 6, BEZEL);
    for (int y : new int[] {bezel.y() + 13, bezel.y() + bezel.height() - 16}) {
      Box groove = new Box(glass.x() + 10, y, glass.width() - 20, 4);
      surface.fillRounded(groove.moved(0, 1), 2, BEZEL_LIGHT);
      surface.fillRounded(groove, 2, BEZEL_DARK);
    }
    surface.fillRounded(glass.grown(2, 2), 10, BEZEL_DARK);
  }

  /** Prints in the display's own font, which needs no font on the machine. */
  private static void print(Surface surface, String text, Box firstDot) {
    Canvas letters = new Canvas(text.length() * Canvas.CELL_WIDTH, Canvas.CELL_HEIGHT);
    letters.text(0, 0, text, Ink.LIT);
    for (int y = 0; y < letters.height(); y++) {
      for (int x = 0; x < letters.width(); x++) {
        if (letters.isLit(x, y)) {
          surface.fill(firstDot.moved(x * firstDot.width(), y * firstDot.height()), SILK);
        }
      }
    }
  }
}
