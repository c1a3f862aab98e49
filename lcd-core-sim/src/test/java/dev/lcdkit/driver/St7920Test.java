package dev.lcdkit.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcdkit.GraphicDisplay;
import dev.lcdkit.Lcd;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.Line;
import dev.lcdkit.error.UsageException;
import dev.lcdkit.graphics.Canvas;
import dev.lcdkit.graphics.Ink;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.sim.Faults;
import dev.lcdkit.sim.Subscription;
import dev.lcdkit.sim.junit.LcdBench;
import dev.lcdkit.sim.junit.LcdTest;
import dev.lcdkit.sim.state.BusCost;
import dev.lcdkit.sim.state.Transfer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@LcdTest({"controller=st7920", "sim.oscillator=470"})
class St7920Test {
  private static void scene(Canvas canvas) {
    canvas.rectangle(0, 0, 128, 64, Ink.LIT);
    canvas.fillCircle(70, 30, 20, Ink.LIT);
    canvas.text(6, 8, "Hello", Ink.LIT);
  }

  private static List<String> sceneDots() {
    Canvas canvas = new Canvas(128, 64);
    scene(canvas);
    return canvas.toDotArt().lines().toList();
  }

  private static GraphicDisplay open(Emulator emulator, String key, String value) {
    return Lcd.openGraphic(
        emulator.config().toBuilder().set(key, value).build(), emulator.backend());
  }

  @Test
  void itStartsAsTheDatasheetSaysAndShowsGraphicsOnlyOnceTheyAreZeroed(LcdBench bench) {
    Emulator emulator = bench.emulator("bus=serial");
    List<Integer> sent = Setups.instructions(emulator);
    Setups.open(emulator);
    assertThat(sent)
        .startsWith(0x30, 0x30, 0x30, 0x30, 0x0C, 0x01, 0x06, 0x34, 0x03, 0x40, 0x02)
        .endsWith(0x9F, 0x80, 0x36)
        .containsOnlyOnce(0x36);
    assertThat(String.join("", emulator.snapshot().dots())).doesNotContain("#");
  }

  /** The limit is 1,088 writes of 72 µs at 540 kHz. */
  @ParameterizedTest
  @CsvSource({
    "4bit, safe, 470", "8bit, safe, 470", "serial, safe, 470",
    "4bit, nominal, 540", "8bit, nominal, 540", "serial, nominal, 540"
  })
  void aFullFrameIsWithinATenthOfTheLimitAndAnUnchangedOneIsFree(
      String bus, String timing, int kilohertz, LcdBench bench) {
    GraphicDisplay display =
        bench.openGraphic("bus=" + bus, "timing=" + timing, "sim.oscillator=" + kilohertz);
    BusCost full = Setups.cost(display, () -> display.draw(Canvas::invert));
    assertThat(full.writes()).isEqualTo(1088);
    assertThat(full.elapsed().toNanos()).isLessThan(1088 * 72_000L * 540 / kilohertz * 11 / 10);
    assertThat(Setups.cost(display, () -> display.draw(Canvas::invert)))
        .isEqualTo(new BusCost(0, 0, 0, 0, Duration.ZERO));
  }

  @Test
  void aDotCostsAnAddressAndAWord(GraphicDisplay display) {
    List<Integer> sent = new ArrayList<>();
    Emulator.of(display).onTransfer(transfer -> sent.add(transfer.value()));
    display.edit(canvas -> canvas.pixel(41, 50, Ink.LIT));
    assertThat(sent).containsExactly(0x80 + 18, 0x80 + 10, 0x00, 0x40);
  }

  @Test
  void theStartLineScrollsAllSixtyFourRows(GraphicDisplay display) {
    display.draw(St7920Test::scene);
    display.setStartLine(21);
    List<String> scrolled = new ArrayList<>(sceneDots());
    Collections.rotate(scrolled, -21);
    assertThat(Setups.snapshot(display).dots()).isEqualTo(scrolled);
  }

  @Test
  void theKs0108sInstructionsAreRefusedByName(GraphicDisplay display) {
    assertThatThrownBy(() -> display.controller(0))
        .isInstanceOf(UsageException.class)
        .hasMessageContainingAll("KS0108", "controller='st7920'");
    assertThatThrownBy(() -> Setups.snapshot(display).ks0108(0))
        .isInstanceOf(UsageException.class)
        .hasMessageContainingAll("KS0108", "ST7920");
  }

  @ParameterizedTest
  @CsvSource({"4bit, false", "8bit, true", "4bit, true", "serial, false"})
  void aKeptPictureNeverFlickersAndOutlivesAWriteElsewhere(
      String bus, boolean read, LcdBench bench) {
    Emulator emulator = bench.emulator("bus=" + bus, "read=" + read, "pins.reset=4");
    try (GraphicDisplay earlier = open(emulator, "on-open", "clear")) {
      earlier.draw(St7920Test::scene);
    }
    List<Boolean> intact = new ArrayList<>();
    Subscription watching =
        emulator.onTransfer(
            transfer -> {
              if (transfer.value() < 0x80 && transfer.kind() == Transfer.Kind.INSTRUCTION) {
                intact.add(emulator.snapshot().dots().equals(sceneDots()));
              }
            });
    GraphicDisplay display = open(emulator, "on-open", "keep");
    watching.close();
    assertThat(intact).isNotEmpty().containsOnly(true);
    display.text().setField(2, 4, 2, "ok");
    assertThat(emulator.snapshot().rows().get(1)).contains("Hello");
    assertThat(emulator.snapshot().rows().get(4)).contains("ok");
    // The border shares a word with the new text.
    assertThat(emulator.snapshot().isLit(0, 33)).isEqualTo(read);
  }

  @Test
  void aRefreshHealsWithoutTheResetLineOrABlink(LcdBench bench) {
    GraphicDisplay display = bench.openGraphic("bus=4bit", "pins.reset=4", "refresh=1s");
    Emulator emulator = Emulator.of(display);
    emulator.faults().strayPulse();
    display.draw(St7920Test::scene);
    assertThat(emulator.snapshot().dots()).isNotEqualTo(sceneDots());
    emulator.advance(Duration.ofMillis(1500));
    assertThat(emulator.snapshot().dots()).isEqualTo(sceneDots());
    emulator.clearViolations();
    List<Integer> sent = Setups.instructions(emulator);
    List<Boolean> on = new ArrayList<>();
    emulator.onChange(() -> on.add(emulator.snapshot().displayOn()));
    emulator.advance(Duration.ofSeconds(1));
    assertThat(on).containsOnly(true);
    assertThat(sent).contains(0x26).doesNotContain(0x24, 0x34);
  }

  @Test
  void csMayBeTiedHigh(LcdBench bench) {
    GraphicDisplay display = bench.openGraphic("bus=serial", "pins.rw=10", "pins.e=11");
    assertThat(display.config().wiring().lines()).containsExactly(Line.RW, Line.E);
    Emulator.of(display).faults().afterPulses(100).lostPulse();
    display.draw(Canvas::invert);
    Emulator.of(display).clearViolations();
    display.draw(St7920Test::scene);
    display.recover();
    assertThat(Setups.snapshot(display).dots()).isEqualTo(sceneDots());
  }

  /** The fault campaign has the reset line. Without it, a toggled inversion cannot be undone. */
  @ParameterizedTest
  @ValueSource(strings = {"4bit", "8bit", "serial"})
  void withoutTheResetLineHealingLeavesAtMostInvertedBands(String bus) {
    LcdConfig config = Setups.config("controller=st7920", "bus=" + bus, "sim.oscillator=470");
    Random random = new Random(7920);
    List<String> expected = sceneDots();
    int faults = Integer.getInteger("faults", 2_000) / 100;
    int inverted = 0;
    for (int fault = 0; fault < faults; fault++) {
      Emulator emulator = Emulator.create(config);
      GraphicDisplay display = Lcd.openGraphic(config, emulator.backend());
      Faults later = emulator.faults().afterPulses(random.nextInt(400));
      List<Line> lines = List.copyOf(config.wiring().lines());
      switch (fault % 3) {
        case 0 -> later.strayPulse();
        case 1 -> later.lostPulse();
        default -> later.flipBit(lines.get(random.nextInt(lines.size())));
      }
      display.draw(St7920Test::scene);
      display.recover();
      List<String> dots = emulator.snapshot().dots();
      inverted += dots.equals(expected) ? 0 : 1;
      for (int y = 0; y < 64; y++) {
        int top = y % 32 / 16 * 16;
        String row = expected.get(y);
        assertThat(dots.get(y))
            .isEqualTo(
                dots.get(top).equals(expected.get(top))
                    ? row
                    : row.replace('#', 'x').replace('.', '#').replace('x', '.'));
      }
    }
    System.out.printf("%s: %d of %d glitches left an inverted band%n", bus, inverted, faults);
  }
}
