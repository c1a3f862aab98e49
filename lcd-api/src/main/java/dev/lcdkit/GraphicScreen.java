package dev.lcdkit;

import static java.util.Objects.requireNonNull;

import dev.lcdkit.controller.Ks0108;
import dev.lcdkit.graphics.Canvas;
import dev.lcdkit.internal.driver.ks0108.Ks0108Panel;
import dev.lcdkit.internal.text.dots.Lender;
import java.util.function.Consumer;

/** Turns each call on a {@link GraphicDisplay} into a change of the canvas. */
final class GraphicScreen extends Screen implements GraphicDisplay {
  private final Ks0108Panel panel;
  private final CharacterScreen text;
  private final int width;
  private final int height;

  GraphicScreen(Session session, Ks0108Panel panel) {
    super(session);
    this.panel = panel;
    text = new CharacterScreen(session, this);
    Canvas canvas = panel.canvas();
    width = canvas.width();
    height = canvas.height();
  }

  @Override
  Screen otherView() {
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
    session.updateAlone("draw", () -> panel.replace(painted(new Canvas(width, height), painter)));
  }

  @Override
  public void edit(Consumer<Canvas> painter) {
    session.updateAlone("edit", () -> panel.amend(painted(panel.canvas(), painter)));
  }

  private Canvas painted(Canvas canvas, Consumer<Canvas> painter) {
    Lender.lend(canvas, requireNonNull(painter, "painter"));
    session.refuseIfStrict(canvas.degraded());
    return canvas;
  }

  @Override
  public void setStartLine(int line) {
    Bounds.checkIndex("start line", line, height);
    session.updateAlone("setStartLine", () -> panel.setStartLine(line));
  }

  @Override
  public CharacterDisplay text() {
    return text;
  }

  @Override
  public Ks0108 controller(int index) {
    return new Ks0108(new RawBus(session, index), config().timing());
  }
}
