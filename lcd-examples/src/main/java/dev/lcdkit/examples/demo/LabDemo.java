package dev.lcdkit.examples.demo;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.bus.Register;
import dev.lcdkit.controller.Hd44780;
import dev.lcdkit.screen.CursorStyle;
import dev.lcdkit.screen.Direction;
import dev.lcdkit.widget.Pages;
import dev.lcdkit.widget.Widget;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * The classic first exercise, in raw instructions, and two experiments. The first breaks the
 * datasheet's timing on purpose, so the emulator reports violations.
 */
final class LabDemo implements Demo {
  private static final int CLEAR = 0x01;
  private static final int READING_FRAMES = 10;

  /** Clear takes 1.52 ms on a typical chip. */
  private static final Duration TOO_SOON = Duration.ofMillis(1);

  private final CharacterDisplay lcd;

  /** What to do in each frame. */
  private final List<Runnable> script = new ArrayList<>();

  @Inject
  LabDemo(CharacterDisplay lcd) {
    this.lcd = lcd;
    if (lcd.config().size().isGraphic()) {
      explain("This lab needs an HD44780.");
      return;
    }
    hold(this::writeId);
    explain("Clear takes 1.52 ms. Wait 1 ms:");
    hold(this::writeTooSoon);
    explain("A busy chip loses bytes. Now wait:");
    hold(this::writeInTime);
    explain("Where does the 2nd row begin?");
    IntStream.rangeClosed(8, 43).forEach(count -> script.add(() -> writeFromHome(count)));
    hold(() -> writeFromHome(44));
    explain("A line holds 40, seen or not.");
  }

  @Override
  public Duration period() {
    return Duration.ofMillis(200);
  }

  @Override
  public int length() {
    return script.size();
  }

  @Override
  public void show(long frame) {
    script.get(Math.floorMod(frame, script.size())).run();
  }

  private void writeId() {
    Hd44780 chip = lcd.controller(0);
    chip.displayOn(CursorStyle.HIDDEN);
    chip.clear();
    chip.entryMode(Direction.RIGHT, Hd44780.EntryShift.CURSOR);
    write("ID 20240123");
    chip.setDdramAddress(0x40);
    write("by raw bytes");
  }

  private void writeTooSoon() {
    lcd.controller(0).bus().write(Register.INSTRUCTION, CLEAR, TOO_SOON);
    write("0123456789ABCDEF");
  }

  private void writeInTime() {
    lcd.controller(0).clear();
    write("0123456789ABCDEF");
  }

  /** One address, then nothing but characters: the chip alone decides where they land. */
  private void writeFromHome(int count) {
    if (count == 8) {
      lcd.controller(0).clear();
    }
    lcd.controller(0).setDdramAddress(0x00);
    write(
        (String.format(Locale.ROOT, "%2d sent", count) + ">".repeat(33) + "41st")
            .substring(0, count));
  }

  private void write(String ascii) {
    ascii.chars().forEach(lcd.controller(0)::writeData);
  }

  private void explain(String words) {
    Pages pages = Pages.of(words);
    for (int page = 0; page < pages.count(lcd.columns(), lcd.rows()); page++) {
      Widget shown = pages.page(page);
      hold(() -> lcd.draw(shown::draw));
    }
  }

  private void hold(Runnable step) {
    script.add(step);
    script.addAll(Collections.nCopies(READING_FRAMES - 1, () -> {}));
  }
}
