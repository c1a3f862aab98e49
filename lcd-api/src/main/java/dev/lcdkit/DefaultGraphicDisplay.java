package dev.lcdkit;

import static java.util.Objects.requireNonNull;

import dev.lcdkit.config.ControllerType;
import dev.lcdkit.controller.Ks0108;
import dev.lcdkit.error.UsageException;
import dev.lcdkit.graphics.Canvas;
import dev.lcdkit.graphics.Ink;
import dev.lcdkit.internal.display.OpenDisplay;
import dev.lcdkit.internal.display.buffer.DotBuffer;
import dev.lcdkit.internal.text.dots.Lender;
import java.util.function.Consumer;

/** Turns each call on a {@link GraphicDisplay} into a change of the canvas. */
final class DefaultGraphicDisplay extends AbstractDisplay implements GraphicDisplay {
  private final DotBuffer dots;
  private final DefaultCharacterDisplay text;
  private final int width;
  private final int height;

  DefaultGraphicDisplay(OpenDisplay open, DotBuffer dots) {
    super(open);
    this.dots = dots;
    text = new DefaultCharacterDisplay(open, this);
    Canvas canvas = dots.canvas();
    width = canvas.width();
    height = canvas.height();
  }

  @Override
  AbstractDisplay otherView() {
    return text;
  }

  @Override
  public int width() {
    return width;
  }

  @Override
  public int height() {
    return height;
  }

  @Override
  public void draw(Consumer<Canvas> painter) {
    open.updates.paintAlone(
        "draw",
        changes -> {
          Canvas drawing = painted(new Canvas(width, height), painter);
          changes.execute(() -> dots.replace(drawing));
        });
  }

  @Override
  public void edit(Consumer<Canvas> painter) {
    open.updates.paintAlone(
        "edit",
        changes -> {
          Canvas before = open.updates.query(dots::canvas);
          Canvas after = painted(before.copy(), painter);
          changes.execute(() -> dots.amend(merged(before, after, dots.canvas())));
        });
  }

  /** A scene is painted off the lock, so what others drew meanwhile is kept. */
  private static Canvas merged(Canvas before, Canvas after, Canvas now) {
    if (now.equals(before)) {
      return after;
    }
    for (int y = 0; y < now.height(); y++) {
      for (int x = 0; x < now.width(); x++) {
        if (after.isLit(x, y) != before.isLit(x, y)) {
          now.pixel(x, y, after.isLit(x, y) ? Ink.LIT : Ink.UNLIT);
        }
      }
    }
    return now;
  }

  private Canvas painted(Canvas canvas, Consumer<Canvas> painter) {
    Lender.lend(canvas, requireNonNull(painter, "painter"));
    open.updates.refuseIfStrict(canvas.degraded());
    return canvas;
  }

  @Override
  public void setStartLine(int line) {
    Bounds.checkIndex("start line", line, height);
    open.updates.paintAlone(
        "setStartLine", changes -> changes.execute(() -> dots.setStartLine(line)));
  }

  @Override
  public CharacterDisplay text() {
    return text;
  }

  @Override
  public Ks0108 controller(int index) {
    if (config().controller() != ControllerType.KS0108) {
      throw new UsageException(
          "controller(index) gives the instructions of a KS0108, and this display has "
              + config().setting("controller")
              + ". Use draw, edit and setStartLine.");
    }
    return new Ks0108(rawBus(index), config().timing());
  }
}
