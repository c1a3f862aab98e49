package dev.lcdkit.examples.demo;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.GraphicDisplay;
import dev.lcdkit.bus.Bus;
import dev.lcdkit.bus.Register;
import dev.lcdkit.text.Glyph;
import dev.lcdkit.text.Text;
import dev.lcdkit.widget.Pages;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.Optional;
import java.util.Random;

/** A screen is garbled as by a switching relay, and one call heals it. Works on hardware too. */
final class NoiseDemo implements Demo {
  private static final Glyph FLAME = Glyph.ofRows(0x04, 0x04, 0x0C, 0x0E, 0x1F, 0x1B, 0x0E, 0x00);

  private final CharacterDisplay lcd;
  private final Random random = new Random(1);

  @Inject
  NoiseDemo(CharacterDisplay lcd) {
    this.lcd = lcd;
  }

  @Override
  public Duration period() {
    return Duration.ofMillis(1200);
  }

  @Override
  public int length() {
    return 4;
  }

  @Override
  public void show(long frame) throws InterruptedException {
    switch ((int) (frame % length())) {
      case 0 -> lcd.draw(Pages.of(Text.of("Temp 20.5°C\nHeat ON ", FLAME)).page(0)::draw);
      case 1, 2 -> garble();
      default -> lcd.recover();
    }
  }

  /** Junk in the memories, a cursor and a shift: what stray pulses make of the bytes on a bus. */
  private void garble() throws InterruptedException {
    Optional<GraphicDisplay> dots = lcd.unwrap(GraphicDisplay.class);
    Bus bus = dots.isPresent() ? dots.get().controller(0).bus() : lcd.controller(0).bus();
    int[] instructions =
        dots.isPresent()
            ? new int[] {0xB8, 0xB9, 0xB8, 0xC3}
            : new int[] {
              0x40, 0xC0 - 0x40 * (lcd.rows() % 2), 0x80 + random.nextInt(6), 0x1C, 0x0F
            };
    for (int instruction : instructions) {
      inject(bus, Register.INSTRUCTION, instruction);
      for (int i = dots.isPresent() ? 12 : 2; i > 0; i--) {
        inject(bus, Register.DATA, 0xB1 + random.nextInt(0x4E));
      }
    }
  }

  /** A byte that claims no wait is not taken into the display's picture, just as noise is not. */
  private void inject(Bus bus, Register register, int value) throws InterruptedException {
    lcd.clock().sleep(Duration.ofMillis(3));
    bus.write(register, value, Duration.ZERO);
  }
}
