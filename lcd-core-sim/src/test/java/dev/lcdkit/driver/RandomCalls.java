package dev.lcdkit.driver;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.GraphicDisplay;
import dev.lcdkit.Lcd;
import dev.lcdkit.config.ControllerType;
import dev.lcdkit.config.FontSize;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.Unprintable;
import dev.lcdkit.controller.Hd44780;
import dev.lcdkit.controller.Ks0108;
import dev.lcdkit.error.UsageException;
import dev.lcdkit.graphics.Ink;
import dev.lcdkit.screen.CursorStyle;
import dev.lcdkit.screen.Direction;
import dev.lcdkit.screen.Overflow;
import dev.lcdkit.screen.Rgb;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.text.Glyph;
import dev.lcdkit.text.Text;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;

/** Seeded calls of every kind that a program can make. Equal seeds give equal calls. */
final class RandomCalls {
  private static final String LETTERS = "abcXYZ 01żółćęąśńЖЯ€\n\r\t\f";

  private final CharacterDisplay lcd;
  private final Random random;
  private final Consumer<Runnable> caller;
  private final BitSet defined = new BitSet();

  /**
   * @param caller makes each single call, and may catch what it throws
   */
  RandomCalls(CharacterDisplay lcd, long seed, Consumer<Runnable> caller) {
    this.lcd = lcd;
    this.random = new Random(seed);
    this.caller = caller;
  }

  /** Leaves something on a module for {@code on-open=keep} to find. */
  static void leaveText(Emulator emulator) {
    LcdConfig config = emulator.config().toBuilder().set("on-open", "").set("refresh", "").build();
    try (CharacterDisplay earlier = Lcd.open(config, emulator.backend())) {
      // Glyphs that cannot be read back may lose their slots, as the manual says.
      earlier.setOverflow(Overflow.OFF_SCREEN);
      earlier.print(
          Text.of("kept", config.readAllowed() ? Setups.glyphs(40, 3) : "", " text here"));
      earlier.print(config.readAllowed() ? Text.of("-".repeat(9), Setups.glyphs(50, 5)) : "");
    }
  }

  void next() {
    switch (random.nextInt(10)) {
      case 0 -> glyphSlots();
      case 1, 2 ->
          lcd.unwrap(GraphicDisplay.class).ifPresentOrElse(this::dots, this::rawCharacters);
      case 3 -> nested();
      default -> caller.accept(plain());
    }
  }

  private Runnable plain() {
    int column = random.nextInt(lcd.columns());
    int row = random.nextInt(lcd.rows());
    boolean on = random.nextInt(4) > 0;
    Direction direction = direction();
    Text text = text();
    // A graphic display blinks by its clock, which differs between twins.
    CursorStyle style =
        pick(lcd.config().size().isGraphic() ? STILL_CURSORS : List.of(CursorStyle.values()));
    Overflow overflow = pick(List.of(Overflow.values()));
    return switch (random.nextInt(20)) {
      case 0 -> () -> lcd.moveTo(column, row);
      case 1, 2, 3 -> () -> lcd.shiftDisplay(direction);
      case 4 -> () -> lcd.shiftCursor(direction);
      case 5 -> () -> lcd.setEntryDirection(direction);
      case 6 -> () -> lcd.setAutoscroll(!on);
      case 7 -> () -> lcd.setOverflow(overflow);
      case 8 -> () -> lcd.setDisplayOn(on);
      case 9 -> backlight(on);
      case 10 -> () -> lcd.setCursorStyle(style);
      case 11 -> on ? lcd::home : lcd::clear;
      case 12 -> () -> lcd.draw(frame -> frame.print(column, row, text));
      case 13, 14 -> () -> lcd.setLine(row, text);
      case 15, 16 -> () -> lcd.print(column, row, text);
      default -> () -> lcd.print(text);
    };
  }

  private Runnable backlight(boolean on) {
    Rgb color = new Rgb(random.nextInt(256), random.nextInt(2) * 255, random.nextInt(256));
    int percent = random.nextInt(101);
    return pick(
        List.of(
            () -> lcd.setBacklightOn(on),
            () -> lcd.setBacklightColor(color),
            () -> lcd.setBacklightBrightness(percent)));
  }

  private static final List<CursorStyle> STILL_CURSORS =
      List.of(CursorStyle.HIDDEN, CursorStyle.UNDERLINE);

  /** An update within an update, either of which may be refused. */
  private void nested() {
    Runnable outer = plain();
    Runnable inner = plain();
    int refused = random.nextInt(4);
    Runnable both =
        () -> {
          outer.run();
          editOrRefuse(inner, refused == 0);
        };
    caller.accept(() -> editOrRefuse(both, refused == 1));
  }

  private void editOrRefuse(Runnable calls, boolean refuse) {
    try {
      lcd.edit(
          frame -> {
            calls.run();
            frame.row(refuse ? -1 : 0);
          });
    } catch (UsageException e) {
      assertThat(refuse).isTrue();
    }
  }

  private void glyphSlots() {
    int slot = random.nextInt(slots());
    Glyph glyph = Setups.glyph(random.nextInt(12));
    if (!defined.get(slot) || random.nextInt(4) == 0) {
      // A strict display may refuse this, and an undefined slot shows whatever it holds.
      defined.set(slot, lcd.config().unprintable() == Unprintable.DEGRADE);
      caller.accept(() -> lcd.defineGlyph(slot, glyph));
    } else if (random.nextBoolean()) {
      caller.accept(() -> lcd.printCodes(slot * 8 / slots(), 'c'));
    } else {
      defined.clear(slot);
      caller.accept(() -> lcd.releaseGlyph(slot));
    }
  }

  private int slots() {
    return lcd.config().font() == FontSize.DOTS_5X10 ? 4 : 8;
  }

  private void rawCharacters() {
    Hd44780 chip = lcd.controller(random.nextInt(lcd.config().size().controllers()));
    int address = random.nextInt(40) + (lcd.rows() > 1 && random.nextBoolean() ? 0x40 : 0);
    int slot = random.nextInt(slots());
    Direction direction = direction();
    switch (random.nextInt(9)) {
      case 0 -> caller.accept(() -> chip.setDdramAddress(address));
      case 1 -> caller.accept(() -> chip.shiftDisplay(direction));
      case 2 -> caller.accept(random.nextInt(3) == 0 ? chip::clear : chip::home);
      case 3 -> caller.accept(() -> chip.entryMode(direction, Hd44780.EntryShift.CURSOR));
      case 4 -> caller.accept(() -> chip.displayOn(CursorStyle.UNDERLINE));
      case 5 -> {
        caller.accept(() -> chip.entryMode(Direction.RIGHT, Hd44780.EntryShift.CURSOR));
        caller.accept(() -> chip.setCgramAddress(slot * 64 / slots()));
        random.ints(64 / slots(), 0, 32).forEach(row -> caller.accept(() -> chip.writeData(row)));
      }
      default -> {
        // Off the end of a line, a WS0010 cannot be followed.
        if (lcd.config().controller() == ControllerType.WS0010) {
          caller.accept(() -> chip.setDdramAddress(address / 0x40 * 0x40 + 4 + slot));
        }
        random.ints(3, 'A', 'Z').forEach(code -> caller.accept(() -> chip.writeData(code)));
      }
    }
  }

  private void dots(GraphicDisplay display) {
    int x = random.nextInt(display.width());
    int y = random.nextInt(display.height());
    int size = random.nextInt(40);
    Ink ink = pick(List.of(Ink.values()));
    switch (random.nextInt(8)) {
      case 0 -> caller.accept(() -> display.draw(canvas -> canvas.circle(x, y, size, Ink.LIT)));
      case 1 -> caller.accept(() -> display.setStartLine(y));
      case 2, 3 -> {
        if (display.config().controller() == ControllerType.KS0108) {
          rawDots(display.controller(x / 64), x % 64, y / 8);
        }
      }
      default -> caller.accept(() -> display.edit(canvas -> canvas.fillCircle(x, y, size, ink)));
    }
  }

  private void rawDots(Ks0108 chip, int column, int page) {
    if (random.nextBoolean()) {
      caller.accept(() -> chip.setPage(page));
      caller.accept(() -> chip.setColumn(column));
    }
    random.ints(3, 0, 256).forEach(dots -> caller.accept(() -> chip.writeData(dots)));
  }

  private Text text() {
    String letters =
        random
            .ints(random.nextInt(25), 0, LETTERS.length() - (random.nextInt(4) == 0 ? 0 : 1))
            .mapToObj(at -> LETTERS.substring(at, at + 1))
            .collect(joining());
    return Text.of(Setups.glyphs(random.nextInt(12), random.nextInt(3)), letters);
  }

  private Direction direction() {
    return random.nextBoolean() ? Direction.LEFT : Direction.RIGHT;
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
