package dev.lcdkit.graphics;

import static dev.lcdkit.graphics.Ink.INVERT;
import static dev.lcdkit.graphics.Ink.LIT;
import static dev.lcdkit.graphics.Ink.UNLIT;
import static java.lang.Integer.MAX_VALUE;
import static java.lang.Integer.MIN_VALUE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcdkit.text.Glyph;
import dev.lcdkit.text.Text;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class CanvasTest {
  @Test
  void linesIncludeBothEnds() {
    Canvas canvas = new Canvas(9, 4);
    canvas.line(0, 0, 6, 2, LIT);
    canvas.line(8, 3, 7, 0, LIT);
    canvas.line(0, 3, 0, 3, LIT);
    assertThat(canvas.toDotArt())
        .isEqualTo(
            """
        ##.....#.
        ..###..#.
        .....##.#
        #.......#
        """);
  }

  @Test
  void rectanglesAndCirclesHaveTheirStatedSize() {
    Canvas canvas = new Canvas(20, 7);
    canvas.rectangle(0, 0, 4, 3, LIT);
    canvas.fillRectangle(1, 4, 3, 2, LIT);
    canvas.rectangle(2, 6, -2, 1, LIT);
    canvas.circle(8, 3, 3, LIT);
    canvas.fillCircle(15, 2, 2, LIT);
    canvas.circle(19, 6, 0, LIT);
    canvas.circle(15, 6, -1, LIT);
    assertThat(canvas.toDotArt())
        .isEqualTo(
            """
        ####...###....###...
        #..#..#...#..#####..
        ####.#.....#.#####..
        .....#.....#.#####..
        .###.#.....#..###...
        .###..#...#.........
        .......###.........#
        """);
  }

  @Test
  void hugeShapesAreClippedNotWalked() {
    Canvas canvas = new Canvas(4, 4);
    canvas.line(MIN_VALUE, MIN_VALUE, MAX_VALUE, MAX_VALUE, LIT);
    canvas.circle(0, 0, MAX_VALUE, LIT);
    canvas.rectangle(3, 0, MAX_VALUE, MAX_VALUE, LIT);
    canvas.text(MAX_VALUE, 0, "wrapped?", LIT);
    canvas.bitmap(MAX_VALUE, MIN_VALUE, canvas, LIT);
    assertThat(canvas).isEqualTo(Canvas.of("#..#\n.#.#\n..##\n...#"));
    canvas.fillCircle(0, 0, MAX_VALUE, UNLIT);
    assertThat(canvas).isEqualTo(new Canvas(4, 4)).hasSameHashCodeAs(new Canvas(4, 4));
  }

  @Test
  void floodFillStaysInsideAnOutline() {
    Canvas outline = new Canvas(30, 30);
    outline.circle(15, 15, 12, LIT);
    outline.floodFill(15, 15, UNLIT);
    outline.floodFill(-1, 0, LIT);
    outline.floodFill(15, 15, LIT);
    Canvas disc = new Canvas(30, 30);
    disc.fillCircle(15, 15, 12, LIT);
    assertThat(outline).isEqualTo(disc);
    outline.floodFill(15, 15, INVERT);
    assertThat(outline).isEqualTo(new Canvas(30, 30));
  }

  @Test
  void textUsesTheFontAndGlyphsInCellsOfSixByEight() {
    Canvas canvas = new Canvas(16, 10);
    canvas.text(
        -2, 0, Text.of("Hé", Glyph.ofRows(31, 17, 17, 17, 17, 17, 17, 31), "\r\n\t\bT"), LIT);
    assertThat(canvas.toDotArt())
        .isEqualTo(
            """
        ..#....#..#####.
        ..#...#...#...#.
        ..#..###..#...#.
        ###.#...#.#...#.
        ..#.#####.#...#.
        ..#.#.....#...#.
        ..#..###..#...#.
        ..........#####.
        ....#####.......
        ......#.........
        """);
  }

  @Test
  void aBitmapsUnlitDotsChangeNothingAndCopiesAreSeparate() {
    Canvas canvas = Canvas.of("###\n...");
    Canvas before = canvas.copy();
    canvas.bitmap(1, 0, Canvas.of("#..\n.##"), INVERT);
    assertThat(canvas).hasToString("#.#\n..#\n");
    canvas.invert();
    canvas.pixel(0, 0, LIT);
    canvas.pixel(3, 0, UNLIT);
    assertThat(canvas).hasToString("##.\n##.\n");
    canvas.copyFrom(before);
    before.clear();
    assertThat(canvas).hasToString("###\n...\n");
  }

  @Test
  void mistakesAreNamed() {
    assertThatThrownBy(() -> new Canvas(0, 5)).hasMessageContaining("not 0x5");
    assertThatThrownBy(() -> Canvas.of("##\n#")).hasMessageContaining("Line 2");
    assertThatThrownBy(() -> new Canvas(1, 1).copyFrom(new Canvas(2, 1)))
        .hasMessageContaining("2x1");
  }

  @Provide
  Arbitrary<Integer> near() {
    return Arbitraries.integers().between(-6, 18);
  }

  @Property(seed = "108", tries = 300)
  void invertTouchesEachDotOnceAndClippingMovesNone(
      @ForAll("near") int a, @ForAll("near") int b, @ForAll("near") int c, @ForAll("near") int d) {
    List<Shape> shapes =
        List.of(
            (on, by, ink) -> on.line(a + by, b + by, c + by, d + by, ink),
            (on, by, ink) -> on.rectangle(a + by, b + by, c, d, ink),
            (on, by, ink) -> on.fillRectangle(a + by, b + by, c, d, ink),
            (on, by, ink) -> on.circle(a + by, b + by, c, ink),
            (on, by, ink) -> on.fillCircle(a + by, b + by, c, ink));
    for (Shape shape : shapes) {
      Canvas whole = new Canvas(70, 70);
      shape.draw(whole, 30, LIT);
      Canvas window = new Canvas(12, 12);
      window.bitmap(-30, -30, whole, LIT);
      Canvas clipped = new Canvas(12, 12);
      shape.draw(clipped, 0, INVERT);
      assertThat(clipped).isEqualTo(window);
    }
  }

  private interface Shape {
    void draw(Canvas on, int shift, Ink ink);
  }

  @Property(seed = "108", tries = 200)
  void aLineIsTheSameFromEitherEnd(
      @ForAll int a, @ForAll int b, @ForAll("near") int c, @ForAll("near") int d) {
    Canvas canvas = new Canvas(12, 12);
    canvas.line(a, b, c, d, INVERT);
    canvas.line(c, d, a, b, INVERT);
    assertThat(canvas).isEqualTo(new Canvas(12, 12));
  }
}
