package dev.lcdkit.driver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdkit.GraphicDisplay;
import dev.lcdkit.Lcd;
import dev.lcdkit.config.Line;
import dev.lcdkit.graphics.Canvas;
import dev.lcdkit.graphics.Ink;
import dev.lcdkit.screen.CursorStyle;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.sim.Snapshot;
import dev.lcdkit.sim.junit.LcdBench;
import dev.lcdkit.sim.junit.LcdTest;
import dev.lcdkit.sim.state.BusCost;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Three KS0108s, and a module that is mounted upside down. */
@LcdTest
class GraphicLayoutTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          cs.order=normal       | 011 101 110
          cs.order=swapped      | 110 101 011
          cs.active=high        | 100 010 001
          cs.levels=011,101,110 | 011 101 110
          cs.levels=01,10,00    | 010 100 000
          cs.levels=00,01,10    | 000 010 100
          cs.levels=00,10,01    | 000 100 010
          """)
  void eachSchemeReachesEachThirdByItsOwnLevels(String scheme, String levels, LcdBench bench) {
    Emulator emulator = bench.emulator("size=192x64", "sim.oscillator=50", scheme);
    SpyBackend spy = new SpyBackend(emulator);
    GraphicDisplay display = Lcd.openGraphic(emulator.config(), spy);
    List<String> seen = new ArrayList<>();
    for (int chip = 0; chip < 3; chip++) {
      int x = 64 * chip + chip + 1;
      display.edit(canvas -> canvas.pixel(x, 9, Ink.LIT));
      assertThat(emulator.snapshot().ks0108(chip).ram(chip + 1, 1)).isEqualTo(0x02);
      seen.add(
          Stream.of(Line.CS1, Line.CS2, Line.CS3)
              .map(line -> line.isHigh(spy.written.get(spy.written.size() - 1)) ? "1" : "0")
              .collect(Collectors.joining()));
    }
    assertThat(String.join(" ", seen)).isEqualTo(levels);
    assertThat(String.join("", emulator.snapshot().dots()).replace(".", "")).hasSize(3);
  }

  @LcdTest({"size=192x64", "sim.oscillator=50"})
  void aWideModuleHoldsThirtyTwoColumnsAndItsChipsWorkAtOnce(GraphicDisplay display) {
    display.text().setLine(7, "The quick brown fox jumps over a");
    assertThat(Setups.snapshot(display).rows().get(7))
        .isEqualTo("The quick brown fox jumps over a");
    display.draw(Canvas::clear);
    BusCost full = Setups.cost(display, () -> display.draw(Canvas::invert));
    assertThat(full.dataBytes()).isEqualTo(1536);
    assertThat(full.elapsed().toNanos()).isLessThan(520 * 60_000L * 11 / 10);
    assertThat(Setups.cost(display, () -> display.draw(Canvas::invert)).writes()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"size=128x64", "size=192x64", "controller=st7920"})
  void rotationTurnsDrawingTextCursorAndScrolling(String module, LcdBench bench) {
    Snapshot upright = scene(bench.openGraphic(module));
    Snapshot turned = scene(bench.openGraphic(module, "rotate=180"));
    assertThat(new StringBuilder(String.join("", turned.dots())).reverse())
        .hasToString(String.join("", upright.dots()));
    assertThat(turned.rows()).isEqualTo(upright.rows());
    assertThat(turned.rows().get(1)).contains("Up");
  }

  private static Snapshot scene(GraphicDisplay display) {
    display.draw(canvas -> canvas.line(0, 30, 100, 63, Ink.LIT));
    display.text().print(3, 2, "Up");
    display.text().setCursorStyle(CursorStyle.UNDERLINE);
    display.setStartLine(8);
    return Setups.snapshot(display);
  }

  @Test
  void rawInstructionsAddressTheChipsAsWiredAndSurviveHealing(LcdBench bench) {
    GraphicDisplay display = bench.openGraphic("rotate=180");
    display.controller(0).writeData(0x01);
    display.controller(0).setStartLine(63);
    display.recover();
    assertThat(Setups.snapshot(display).isLit(0, 1)).isTrue();
    display.edit(canvas -> assertThat(canvas.isLit(127, 63)).isTrue());
  }
}
