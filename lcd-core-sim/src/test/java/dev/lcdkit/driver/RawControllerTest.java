package dev.lcdkit.driver;

import static dev.lcdkit.sim.junit.ScreenAssert.assertScreen;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.GraphicDisplay;
import dev.lcdkit.bus.Bus;
import dev.lcdkit.bus.Register;
import dev.lcdkit.config.FontSize;
import dev.lcdkit.controller.Hd44780;
import dev.lcdkit.controller.Ks0108;
import dev.lcdkit.error.ConfigException;
import dev.lcdkit.error.DeviceException;
import dev.lcdkit.error.UnprintableTextException;
import dev.lcdkit.error.UsageException;
import dev.lcdkit.screen.CursorStyle;
import dev.lcdkit.screen.Direction;
import dev.lcdkit.screen.Position;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.sim.junit.LcdBench;
import dev.lcdkit.sim.junit.LcdTest;
import dev.lcdkit.sim.state.Violation;
import dev.lcdkit.text.Glyph;
import dev.lcdkit.text.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@LcdTest("sim.oscillator=190")
class RawControllerTest {
  @Test
  void eachInstructionHasItsDatasheetCode(CharacterDisplay lcd, Emulator emulator) {
    List<Integer> sent = Setups.instructions(emulator);
    Hd44780 chip = lcd.controller(0);
    chip.clear();
    chip.home();
    chip.entryMode(Direction.LEFT, Hd44780.EntryShift.DISPLAY);
    chip.entryMode(Direction.RIGHT, Hd44780.EntryShift.CURSOR);
    chip.displayOff();
    chip.displayOn(CursorStyle.BLINK);
    chip.displayOn(CursorStyle.UNDERLINE);
    chip.shiftCursor(Direction.LEFT);
    chip.shiftCursor(Direction.RIGHT);
    chip.shiftDisplay(Direction.LEFT);
    chip.shiftDisplay(Direction.RIGHT);
    chip.setCgramAddress(0x3F);
    chip.setDdramAddress(0x67);
    chip.functionSet(Hd44780.DataLength.FOUR_BIT, Hd44780.Lines.TWO, FontSize.DOTS_5X8);
    chip.functionSet(Hd44780.DataLength.EIGHT_BIT, Hd44780.Lines.ONE, FontSize.DOTS_5X10);
    assertThat(sent)
        .containsExactly(
            0x80, 0x01, 0x02, 0x05, 0x06, 0x08, 0x0D, 0x0E, 0x10, 0x14, 0x18, 0x1C, 0x7F, 0xE7,
            0x28, 0x34);
  }

  @ParameterizedTest
  @CsvSource({"4bit,", "8bit,", "pcf8574,", "mcp23008, wide-hk", "mcp23017,"})
  void readsStatusAndBothMemories(String bus, String board, LcdBench bench) {
    for (String speed : List.of("100", "400", "1700")) {
      CharacterDisplay lcd =
          bench.open(
              "bus=" + bus,
              "read=true",
              "i2c.speed=" + speed,
              "i2c.wiring=" + (board == null ? "" : board));
      lcd.defineGlyph(1, Glyph.ofRows(0x15, 0x0A, 0, 0, 0, 0, 0, 0));
      lcd.setLine(1, "Hi");
      Hd44780 chip = lcd.controller(0);
      chip.setDdramAddress(0x40);
      assertThat(List.of(chip.readData(), chip.readData())).containsExactly(0x48, 0x69);
      Emulator.of(lcd).advance(Duration.ofMillis(1));
      assertThat(chip.readStatus()).isEqualTo(new Hd44780.Status(false, 0x42));
      lcd.print("!");
      assertScreen(lcd).hasRows("", "Hi!");
      chip.setCgramAddress(8);
      assertThat(List.of(chip.readData(), chip.readData())).containsExactly(0x15, 0x0A);
      chip.clear();
      assertThat(chip.readStatus().busy()).isTrue();
    }
  }

  @Test
  void readingNeedsItsKeyAndOperandsMustFit(CharacterDisplay lcd) {
    Hd44780 chip = lcd.controller(0);
    assertThatThrownBy(chip::readStatus)
        .isInstanceOf(ConfigException.class)
        .hasMessageContaining("read=true");
    List<Runnable> wrong =
        List.of(
            () -> chip.setDdramAddress(128),
            () -> chip.setCgramAddress(64),
            () -> chip.writeData(-1),
            () -> chip.bus().write(Register.DATA, 256, Duration.ZERO),
            () -> chip.bus().write(Register.DATA, 0, Duration.ofDays(1)));
    wrong.forEach(call -> assertThatThrownBy(call::run).isInstanceOf(UsageException.class));
  }

  @Test
  void theDisplayKnowsOfARawClear(CharacterDisplay lcd) {
    lcd.setLine(0, "same");
    lcd.controller(0).clear();
    assertScreen(lcd).hasRows();
    lcd.setLine(0, "same");
    assertScreen(lcd).hasRows("same");
  }

  @ParameterizedTest
  @CsvSource({"16x2, 0, 0", "16x1, 0, 0", "40x4, 1, 3"})
  void rawWritesStartAtTheCursorAndJoinThePicture(
      String size, int controller, int row, LcdBench bench) {
    CharacterDisplay lcd = bench.open("size=" + size);
    lcd.moveTo(9, row);
    lcd.controller(controller).writeData('I');
    lcd.controller(controller).bus().write(Register.DATA, 'D', Duration.ofNanos(53_000));
    lcd.print("7");
    Emulator.of(lcd).faults().powerCut(1);
    lcd.recover();
    assertThat(Setups.snapshot(lcd).rows().get(row).stripTrailing())
        .isEqualTo(" ".repeat(9) + "ID7");
  }

  @Test
  void rawModesAndShiftsJoinThePicture(CharacterDisplay lcd) {
    lcd.print("abc");
    Hd44780 chip = lcd.controller(0);
    chip.displayOn(CursorStyle.UNDERLINE_AND_BLINK);
    chip.shiftDisplay(Direction.LEFT);
    chip.shiftCursor(Direction.RIGHT);
    chip.entryMode(Direction.LEFT, Hd44780.EntryShift.CURSOR);
    lcd.setLine(1, "row");
    lcd.print("x");
    chip.writeData('y');
    assertScreen(lcd).hasRows("bcyx", "row");
    chip.entryMode(Direction.RIGHT, Hd44780.EntryShift.DISPLAY);
    chip.writeData('1');
    lcd.print("2");
    assertScreen(lcd).hasRows("2x", "w");
    assertThat(Setups.snapshot(lcd).hasCursorAt(1, 0)).isTrue();
    chip.displayOff();
    lcd.setLine(1, "dark");
    assertThat(Setups.snapshot(lcd).displayOn()).isFalse();
  }

  @Test
  void aSlotWrittenRawIsLeftAloneAndItsLetterMovesOn(CharacterDisplay lcd) {
    lcd.print("ż");
    lcd.controller(0).setCgramAddress(0);
    lcd.controller(0).writeData(0x1B);
    lcd.print("ółćęąś");
    lcd.recover();
    assertScreen(lcd).hasRows("żółćęąś");
    assertThat(Setups.snapshot(lcd).hd44780(0).cgram(0)).isEqualTo(0x1B);
  }

  @Test
  void anotherFunctionSetLastsUntilTheNextUpdate(CharacterDisplay lcd) {
    lcd.print("top\nbottom");
    lcd.controller(0)
        .functionSet(Hd44780.DataLength.FOUR_BIT, Hd44780.Lines.ONE, FontSize.DOTS_5X8);
    lcd.controller(0).shiftDisplay(Direction.LEFT);
    assertScreen(lcd).hasRows("op");
    lcd.print("!");
    assertScreen(lcd).hasRows("top", "bottom!");
  }

  @LcdTest(expectViolations = Violation.Kind.BUSY)
  void bytesSentInHasteAreNotBelieved(CharacterDisplay lcd) {
    Bus bus = lcd.controller(0).bus();
    "ab".chars().forEach(code -> bus.write(Register.DATA, code, Duration.ZERO));
    assertScreen(lcd).hasRows("a");
    lcd.setLine(0, "ab");
    assertScreen(lcd).hasRows("ab");
  }

  @LcdTest("refresh=1s")
  void aRefreshOrAFrameDoesNotMoveRawCallsButTheCursorDoes(
      CharacterDisplay lcd, Emulator emulator) {
    Hd44780 chip = lcd.controller(0);
    chip.setCgramAddress(8);
    chip.writeData(0x11);
    emulator.advance(Duration.ofMillis(1100));
    chip.writeData(0x12);
    lcd.setLine(1, "Hello");
    chip.writeData(0x13);
    lcd.home();
    chip.writeData('A');
    assertThat(IntStream.range(8, 12).map(emulator.snapshot().hd44780(0)::cgram))
        .containsExactly(0x11, 0x12, 0x13, 0);
    assertScreen(lcd).hasRows("A", "Hello");
  }

  @LcdTest("size=40x4")
  void eachControllerKeepsItsRawAddress(CharacterDisplay lcd) {
    lcd.controller(1).setDdramAddress(0x42);
    lcd.controller(0).writeData('a');
    lcd.setLine(2, "row");
    lcd.controller(1).writeData('b');
    assertScreen(lcd).hasRows("a", "", "row", "  b");
  }

  @LcdTest("bus=pcf8574")
  void rawCallsStartAfreshAfterAFailure(CharacterDisplay lcd, Emulator emulator) {
    Hd44780 chip = lcd.controller(0);
    chip.writeData('a');
    emulator.faults().i2cFailure(2);
    assertThatThrownBy(() -> chip.writeData('b')).isInstanceOf(DeviceException.class);
    chip.writeData('c');
    assertScreen(lcd).hasRows("abc");
    emulator.clearViolations();
  }

  @LcdTest("read=true")
  void aRawReadAtTheCursorIsFresh(CharacterDisplay lcd) {
    lcd.setLine(0, "ABCD");
    lcd.setLine(0, "xyCD");
    lcd.moveTo(2, 0);
    assertThat(lcd.controller(0).readData()).isEqualTo('C');
  }

  @ParameterizedTest
  @ValueSource(strings = {"plain", "żółć"})
  void aRawEntryModeDoesNotTurnFramesOrGlyphsRound(String text, CharacterDisplay lcd) {
    lcd.controller(0).entryMode(Direction.LEFT, Hd44780.EntryShift.DISPLAY);
    assertThat(Setups.cost(lcd, () -> lcd.setLine(1, text)).instructions()).isLessThanOrEqualTo(3);
    assertScreen(lcd).hasRows("", text);
  }

  @LcdTest("read=true")
  void rawShiftsAndReadsMoveThePictureAsTheyMoveTheChip(CharacterDisplay lcd) {
    lcd.print("abcdef");
    Hd44780 chip = lcd.controller(0);
    chip.setDdramAddress(1);
    assertThat(chip.readData()).isEqualTo('b');
    assertThat(lcd.cursor()).isEqualTo(new Position(2, 0));
    chip.entryMode(Direction.RIGHT, Hd44780.EntryShift.DISPLAY);
    chip.writeData('X');
    chip.writeData('Y');
    chip.shiftDisplay(Direction.RIGHT);
    lcd.recover();
    assertScreen(lcd).hasRows("bXYef");
  }

  @ParameterizedTest
  @CsvSource({"16x2, 5x8, 4bit, 0x28", "20x1, 5x10, 4bit, 0x24", "8x1, 5x8, 8bit, 0x30"})
  void theModulesOwnFunctionSetIsFollowed(
      String size, String font, String bus, int function, LcdBench bench) {
    CharacterDisplay lcd = bench.open("size=" + size, "font=" + font, "bus=" + bus);
    lcd.controller(0).bus().write(Register.INSTRUCTION, function, Duration.ofMillis(1));
    lcd.controller(0).writeData('a');
    lcd.print("b");
    assertScreen(lcd).hasRows("ab");
  }

  @ParameterizedTest
  @ValueSource(strings = {"4bit", "pcf8574", "mcp23017"})
  void afterAReadRwIsLowAgainSoThatAStrayPulseStartsNoFight(
      String bus, LcdBench bench, @TempDir Path folder) throws IOException {
    Path trace = folder.resolve("t.vcd");
    bench.open("bus=" + bus, "read=true", "trace=" + trace).controller(0).readStatus();
    assertThat(Files.readAllLines(trace).stream().filter(line -> line.matches("[01]b")))
        .endsWith("1b", "0b");
  }

  @LcdTest({"size=128x64", "read=true", "refresh=1s"})
  void aRefreshBetweenTwoReadsLosesNoByte(GraphicDisplay display, Emulator emulator) {
    Ks0108 chip = display.controller(0);
    IntStream.of(0x11, 0x22, 0x33).forEach(chip::writeData);
    chip.setColumn(0);
    chip.readData();
    int first = chip.readData();
    emulator.advance(Duration.ofSeconds(1));
    assertThat(List.of(first, chip.readData(), chip.readData())).containsExactly(0x11, 0x22, 0x33);
  }

  @LcdTest({"size=16x1", "refresh=1s"})
  void aRefreshLeavesRawWritesInHiddenMemory(CharacterDisplay lcd, Emulator emulator) {
    lcd.controller(0).setDdramAddress(0x10);
    lcd.controller(0).writeData('a');
    emulator.advance(Duration.ofSeconds(1));
    lcd.controller(0).writeData('b');
    assertScreen(lcd).hasRows();
    assertThat(emulator.snapshot().hd44780(0).ddram(0x11)).isEqualTo('b');
  }

  @Test
  void aCodeWrittenRawOverItselfIsTheApplications(CharacterDisplay lcd) {
    lcd.print("ż");
    Hd44780 chip = lcd.controller(0);
    chip.setCgramAddress(0);
    IntStream.range(0, 8).map(Setups.glyph(3)::row).forEach(chip::writeData);
    chip.setDdramAddress(0);
    chip.writeData(0);
    lcd.print("!");
    assertScreen(lcd).hasRows(Text.of(Setups.glyph(3), "!"));
  }

  @LcdTest("unprintable=error")
  void aRefusedUpdateDoesNotMoveRawCalls(CharacterDisplay lcd, Emulator emulator) {
    lcd.controller(0).setCgramAddress(0);
    lcd.controller(0).writeData(0x11);
    assertThatThrownBy(() -> lcd.print(3, 1, "漢")).isInstanceOf(UnprintableTextException.class);
    lcd.setLine(1, "row");
    lcd.controller(0).writeData(0x1B);
    assertScreen(lcd).hasRows("", "row");
    assertThat(emulator.snapshot().hd44780(0).cgram(1)).isEqualTo(0x1B);
  }

  @Test
  void whatThePictureHasOnlyOneOfIsSettledByTheNextUpdate(LcdBench bench) {
    CharacterDisplay tall = bench.open("size=40x4");
    tall.print("top");
    tall.controller(1).displayOff();
    assertScreen(tall).hasRows("top");
    tall.print("!");
    assertScreen(tall).hasRows();

    CharacterDisplay split = bench.open("size=16x1");
    split.print("abc");
    split.controller(0).shiftDisplay(Direction.LEFT);
    assertScreen(split).hasRows("bc");
    split.print("d");
    assertScreen(split).hasRows("abcd");
  }
}
