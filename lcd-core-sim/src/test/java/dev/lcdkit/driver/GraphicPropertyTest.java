package dev.lcdkit.driver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.GraphicDisplay;
import dev.lcdkit.Lcd;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.graphics.Canvas;
import dev.lcdkit.graphics.Ink;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class GraphicPropertyTest {
  @Property(seed = "6", tries = 40)
  void theGlassEqualsTheCanvasAfterAnyDrawing(@ForAll long seed) {
    Random random = new Random(seed);
    LcdConfig config =
        Setups.config(
            Setups.of(
                "128x64",
                random.nextInt(5) == 0 ? "mcp23017" : "8bit",
                "backend=sim",
                "sim.oscillator=50",
                "read=" + (random.nextInt(5) == 0),
                "cs.active=" + (random.nextBoolean() ? "high" : "low")));
    GraphicDisplay display = Lcd.openGraphic(config);
    Canvas model = new Canvas(128, 64);
    for (int i = 0; i < 12; i++) {
      Consumer<Canvas> shape = shape(random);
      if (random.nextInt(6) == 0) {
        model.clear();
        display.draw(shape);
      } else {
        display.edit(shape);
      }
      shape.accept(model);
      if (random.nextBoolean()) {
        writeOver(display.text(), model, random);
      }
      assertThat(Setups.snapshot(display).dots()).isEqualTo(model.toDotArt().lines().toList());
    }
    assertThat(Setups.snapshot(display).violations()).isEmpty();
  }

  /** Text replaces its own cells, whatever was drawn there, and nothing else. */
  private static void writeOver(CharacterDisplay text, Canvas model, Random random) {
    int column = random.nextInt(18);
    int row = random.nextInt(8);
    String word = random.nextBoolean() ? "żó" : "ab";
    text.setField(column, row, 4, word);
    model.fillRectangle(6 * column, 8 * row, 24, 8, Ink.UNLIT);
    model.text(6 * column, 8 * row, word, Ink.LIT);
  }

  private static Consumer<Canvas> shape(Random random) {
    int x = random.nextInt(168) - 20;
    int y = random.nextInt(104) - 20;
    int a = random.nextInt(90);
    int b = random.nextInt(70);
    Ink ink = List.of(Ink.values()).get(random.nextInt(3));
    List<Consumer<Canvas>> shapes =
        List.of(
            canvas -> canvas.pixel(x, y, ink),
            canvas -> canvas.line(x, y, a, b, ink),
            canvas -> canvas.rectangle(x, y, a, b, ink),
            canvas -> canvas.fillRectangle(x, y, a, b, ink),
            canvas -> canvas.circle(x, y, b, ink),
            canvas -> canvas.fillCircle(x, y, b, ink),
            canvas -> canvas.floodFill(x, y, ink),
            canvas -> canvas.text(x, y, "Zażółć " + a, ink),
            Canvas::invert);
    return shapes.get(random.nextInt(shapes.size()));
  }
}
