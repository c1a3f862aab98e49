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
  @Property(seed = "6", tries = 60)
  void theGlassEqualsTheCanvasAfterAnyDrawing(@ForAll long seed) {
    Random random = new Random(seed);
    LcdConfig config = setup(random);
    GraphicDisplay display = Lcd.openGraphic(config);
    Canvas model = new Canvas(display.width(), 64);
    for (int i = 0; i < 12; i++) {
      Consumer<Canvas> shape = shape(random, display.width());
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
      StringBuilder glass = new StringBuilder(String.join("\n", Setups.snapshot(display).dots()));
      assertThat(config.rotation() == 0 ? glass : glass.reverse())
          .as("%s", config)
          .hasToString(model.toDotArt().strip());
    }
    assertThat(Setups.snapshot(display).violations()).isEmpty();
  }

  private static LcdConfig setup(Random random) {
    String module = Setups.GRAPHIC_MODULES.get(random.nextInt(Setups.GRAPHIC_MODULES.size()));
    LcdConfig.Builder config = Setups.config(module.split(" ", 0)).toBuilder().backend("sim");
    if (!module.contains("serial")) {
      config.readAllowed(random.nextInt(5) == 0);
      if (random.nextInt(4) == 0) {
        boolean narrow = module.contains("4bit");
        config
            .set("bus", narrow ? "pcf8574" : "mcp23017")
            .i2cWiring(narrow ? "" : Setups.GRAPHIC_PIN_MAP + " cs3=15")
            .i2cKilohertz(random.nextBoolean() ? 100 : 400);
      }
    }
    return config.build();
  }

  /** Text replaces its own cells, whatever was drawn there, and nothing else. */
  private static void writeOver(CharacterDisplay text, Canvas model, Random random) {
    int column = random.nextInt(text.columns() - 3);
    int row = random.nextInt(8);
    String word = random.nextBoolean() ? "żó" : "ab";
    text.setField(column, row, 4, word);
    model.fillRectangle(6 * column, 8 * row, 24, 8, Ink.UNLIT);
    model.text(6 * column, 8 * row, word, Ink.LIT);
  }

  private static Consumer<Canvas> shape(Random random, int width) {
    int x = random.nextInt(width + 40) - 20;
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
