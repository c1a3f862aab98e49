package dev.lcdkit.driver;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.Lcd;
import dev.lcdkit.config.OnOpen;
import dev.lcdkit.error.UsageException;
import dev.lcdkit.screen.Align;
import dev.lcdkit.screen.CursorStyle;
import dev.lcdkit.screen.Direction;
import dev.lcdkit.screen.Overflow;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.sim.Snapshot;
import dev.lcdkit.text.Baseline;
import dev.lcdkit.text.BuiltInFont;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class DisplayModelPropertyTest {
  @Property(seed = "2", tries = 250)
  void anySequenceOfCallsLeavesTheGlassEqualToThePlainModel(@ForAll long seed) {
    Random random = new Random(seed);
    boolean graphic = random.nextInt(25) == 0;
    String size =
        graphic
            ? "128x64"
            : Setups.CHARACTER_SIZES.get(random.nextInt(Setups.CHARACTER_SIZES.size()));
    String bus = graphic ? "8bit" : Setups.BUSES.get(random.nextInt(Setups.BUSES.size()));
    boolean read = bus.endsWith("bit") && random.nextInt(4) == 0;
    String timing = !graphic && random.nextInt(8) == 0 ? "ws0010" : "safe";
    Emulator emulator =
        Emulator.create(
            Setups.config(
                Setups.of(
                    size,
                    bus,
                    "sim.oscillator=190",
                    "read=" + read,
                    "on-open=" + (!graphic && random.nextInt(3) == 0 ? "keep" : "clear"),
                    "timing=" + timing,
                    "i2c.speed=" + (random.nextBoolean() ? 100 : 400))));
    if (size.equals("40x4") && bus.equals("pcf8574")) {
      // The expander wakes with E high and R/W is grounded, so its first byte writes a block, which
      // on-open=keep would keep.
      Lcd.open(emulator.config().toBuilder().onOpen(OnOpen.CLEAR).build(), emulator.backend())
          .close();
    }
    followModel(emulator, random);
  }

  @Property(seed = "3", tries = 120)
  void soItDoesOnEveryProductAndEveryControllerWithItsOwnI2c(@ForAll long seed) {
    Random random = new Random(seed);
    boolean named = random.nextBoolean();
    followModel(
        Emulator.create(
            Setups.config(
                named
                    ? "module=" + Setups.pick(Setups.PRODUCTS, random)
                    : "controller=" + Setups.pick(Setups.I2C_CONTROLLERS, random),
                "size=" + (named ? "" : Setups.pick(Setups.ONE_CHIP_SIZES, random)),
                "sim.oscillator=190",
                "on-open=" + (random.nextInt(3) == 0 ? "keep" : "clear"),
                "updates=" + (random.nextInt(3) == 0 ? "background" : "immediate"),
                "i2c.speed=" + Setups.pick(List.of(100, 145, 146, 290, 400), random))),
        random);
  }

  private static void followModel(Emulator emulator, Random random) {
    boolean graphic = emulator.config().size().isGraphic();
    CharacterDisplay lcd = Setups.open(emulator);
    PlainModel model = new PlainModel(lcd.config().size());
    boolean showsCursor = !graphic && random.nextBoolean();
    lcd.setCursorStyle(showsCursor ? CursorStyle.UNDERLINE : CursorStyle.HIDDEN);

    for (int call = 0; call < 50; call++) {
      callBoth(random, lcd, model);
      lcd.flush();
      Snapshot screen = emulator.snapshot();
      assertThat(screen.rows()).as("%s after call %d", lcd.config(), call).isEqualTo(model.glass());
      if (showsCursor && model.cursorIsPlain()) {
        assertThat(screen.hasCursorAt(model.column, model.row)).isTrue();
      }
    }
    assertThat(emulator.snapshot().violations()).isEmpty();
  }

  private static void callBoth(Random random, CharacterDisplay lcd, PlainModel model) {
    int column = random.nextInt(lcd.columns());
    int row = random.nextInt(lcd.rows());
    int step = random.nextBoolean() ? 1 : -1;
    Direction direction = step > 0 ? Direction.RIGHT : Direction.LEFT;
    switch (random.nextInt(22)) {
      case 0, 1 -> {
        lcd.moveTo(column, row);
        model.moveTo(column, row);
      }
      case 2, 3 -> {
        int width = 1 + random.nextInt(lcd.columns() - column);
        String text = text(random, "abcżé", 12);
        lcd.setField(column, row, width, text, Align.RIGHT);
        model.put(column, row, String.format("%" + width + "." + width + "s", text));
      }
      case 4 -> {
        lcd.draw(frame -> frame.print(column, row, "F"));
        model.blank();
        model.put(column, row, "F");
      }
      case 5, 6 -> {
        lcd.shiftDisplay(direction);
        model.shiftLeft(-step);
      }
      case 7 -> {
        lcd.setEntryDirection(direction);
        model.runTowards(step);
      }
      case 8 -> {
        model.autoscroll = random.nextInt(3) == 0;
        model.clip = random.nextInt(3) == 0;
        model.on = random.nextInt(5) > 0;
        lcd.setAutoscroll(model.autoscroll);
        lcd.setOverflow(model.clip ? Overflow.CLIP : Overflow.WRAP);
        lcd.setDisplayOn(model.on);
      }
      case 9 -> {
        lcd.home();
        model.home();
      }
      case 10 -> {
        lcd.clear();
        model.clear();
      }
      case 11 -> lcd.recover();
      case 12 -> {
        lcd.defineGlyph(row % 2, BuiltInFont.glyphOf("Ж", Baseline.HIGH).orElseThrow());
        lcd.edit(frame -> frame.printCodes(column, row, row % 2));
        model.put(column, row, "Ж");
      }
      case 13 -> {
        lcd.edit(
            frame -> {
              frame.print(column, row, "N");
              refuseAfterWriting(lcd);
            });
        model.put(column, row, "N");
      }
      case 14 -> refuseAfterWriting(lcd);
      case 15 -> {
        if (!lcd.config().size().isGraphic() && !model.autoscroll) {
          lcd.moveTo(column, row);
          lcd.controller(row * lcd.config().size().controllers() / lcd.rows()).writeData('R');
          lcd.moveTo(column, row);
          model.put(column, row, "R");
          model.moveTo(column, row);
        }
      }
      default -> {
        String text = text(random, "abcdefghXYZ 0123żé\n\r", 45);
        lcd.print(text);
        text.chars().forEach(next -> model.print((char) next));
      }
    }
  }

  private static void refuseAfterWriting(CharacterDisplay lcd) {
    assertThatThrownBy(
            () ->
                lcd.draw(
                    frame -> {
                      lcd.print(0, 0, "never shown\n");
                      lcd.shiftDisplay(Direction.LEFT);
                      frame.row(-1);
                    }))
        .isInstanceOf(UsageException.class);
  }

  private static String text(Random random, String alphabet, int longest) {
    return random
        .ints(random.nextInt(longest), 0, alphabet.length())
        .mapToObj(at -> alphabet.substring(at, at + 1))
        .collect(joining());
  }
}
