package dev.lcdkit.driver;

import static dev.lcdkit.sim.junit.ScreenAssert.assertScreen;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.Lcd;
import dev.lcdkit.bus.Register;
import dev.lcdkit.config.FontSize;
import dev.lcdkit.config.Line;
import dev.lcdkit.config.OnOpen;
import dev.lcdkit.controller.Hd44780;
import dev.lcdkit.screen.Direction;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.sim.junit.LcdBench;
import dev.lcdkit.sim.junit.LcdTest;
import dev.lcdkit.sim.state.Transfer;
import dev.lcdkit.sim.state.Violation;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

@LcdTest("sim.oscillator=190")
class StartUpTest {
  @ParameterizedTest
  @CsvSource({
    "4bit, 3F 3F 3F 2F 28 08 01 06 0C",
    "8bit, 30 30 30 38 08 01 06 0C",
    "pcf8574, 3F 3F 3F 2F 28 08 01 06 0C"
  })
  void followsTheDatasheetsSequence(String bus, String expected, LcdBench bench) {
    List<Transfer> sent =
        Emulator.of(bench.open("bus=" + bus)).recentTransfers().stream()
            .filter(each -> each.kind() == Transfer.Kind.INSTRUCTION)
            .toList();
    assertThat(sent.stream().map(each -> String.format("%02X", each.value())).collect(joining(" ")))
        .isEqualTo(expected);
    assertThat(sent.get(0).timeNs()).isGreaterThan(40_000_000);
    assertThat(sent.get(1).timeNs() - sent.get(0).timeNs()).isGreaterThan(4_100_000);
    assertThat(sent.get(2).timeNs() - sent.get(1).timeNs()).isGreaterThan(100_000);
  }

  /** -2 is 8-bit mode, -1 is 4-bit mode between bytes, and 0 to 15 is a pending nibble. */
  static Stream<Arguments> states() {
    return Stream.of("4bit", "pcf8574", "mcp23008")
        .flatMap(bus -> IntStream.range(-2, 16).mapToObj(state -> Arguments.of(bus, state)));
  }

  @ParameterizedTest
  @MethodSource("states")
  void startsFromAnyState(String bus, int state, LcdBench bench) {
    for (boolean scrambled : new boolean[] {false, true}) {
      Emulator emulator = bench.emulator("size=20x4", "bus=" + bus);
      CharacterDisplay earlier = Setups.open(emulator);
      earlier.print("garbage ".repeat(10));
      Hd44780 chip = earlier.controller(0);
      chip.setDdramAddress(5);
      if (scrambled) {
        chip.shiftDisplay(Direction.LEFT);
        chip.entryMode(Direction.LEFT, Hd44780.EntryShift.DISPLAY);
      }
      if (state == -2) {
        chip.functionSet(Hd44780.DataLength.EIGHT_BIT, Hd44780.Lines.ONE, FontSize.DOTS_5X10);
      } else if (state >= 0) {
        emulator.faults().afterPulses(1).lostPulse();
        chip.bus().write(Register.INSTRUCTION, state << 4, Duration.ZERO);
      }
      assertThat(emulator.snapshot().hd44780(0).nibblePending()).isEqualTo(state >= 0);

      CharacterDisplay lcd = Setups.open(emulator);
      lcd.print("OK");
      assertScreen(lcd).hasRows("OK");
      // A pending B or F turns the first nibble into an address that does not exist.
      assertThat(emulator.snapshot().violations())
          .hasSize(state == 0xB || state == 0xF ? 1 : 0)
          .noneMatch(each -> each.kind() == Violation.Kind.BUSY);
      emulator.clearViolations();
    }
  }

  @LcdTest("bus=8bit")
  void eightWiresLeaveFourBitMode(Emulator emulator) {
    Setups.open(emulator)
        .controller(0)
        .functionSet(Hd44780.DataLength.FOUR_BIT, Hd44780.Lines.TWO, FontSize.DOTS_5X8);
    Setups.open(emulator).print("OK");
    assertScreen(emulator.snapshot()).hasRows("OK");
  }

  @Test
  void anOledIsResynchronisedByZeroNibblesWhereverItWasAbandoned(LcdBench bench) {
    for (int pulses = 0; pulses <= 22; pulses++) {
      Emulator emulator = bench.emulator("timing=ws0010");
      CharacterDisplay abandoned = Setups.open(emulator);
      emulator.faults().afterPulses(pulses).openLine(Line.E);
      abandoned.print("TOP\nBOTTOM");
      emulator.faults().repair();

      List<Transfer> sent = new ArrayList<>();
      emulator.onTransfer(sent::add);
      Setups.open(emulator).print("TOP\nBOTTOM");
      assertScreen(emulator.snapshot()).hasRows("TOP", "BOTTOM");
      assertThat(sent)
          .extracting(Transfer::value)
          .contains(0x00)
          .doesNotContain(0x33, 0x3F)
          .containsSequence(0x2F, 0x28, 0x08, 0x01, 0x06);
      int clear = sent.stream().map(Transfer::value).toList().indexOf(0x01);
      assertThat(sent.get(clear + 1).timeNs() - sent.get(clear).timeNs()).isGreaterThan(6_200_000);
    }
  }

  @LcdTest({"timing=ws0010", "size=40x2"})
  void anOledsLinesAreNotTakenToJoinOrToShift(CharacterDisplay lcd, Emulator emulator) {
    List<Integer> sent = Setups.instructions(emulator);
    lcd.print("a".repeat(41));
    assertThat(sent).containsExactly(0xC0);
    lcd.shiftDisplay(Direction.LEFT);
    assertThat(sent).doesNotContain(0x18);
    assertScreen(lcd).hasRows("a".repeat(40), " ".repeat(39) + "a");
  }

  @ParameterizedTest
  @CsvSource({
    "4bit, false",
    "8bit, false",
    "pcf8574, false",
    "mcp23017, false",
    "4bit, true",
    "pcf8574, true"
  })
  void attachingKeepsWhatIsOnTheGlass(String bus, boolean read, LcdBench bench) {
    Emulator emulator = bench.emulator("bus=" + bus, "read=" + read);
    try (CharacterDisplay first = Setups.open(emulator)) {
      first.setLine(0, "IP 192.0.2.5 €");
      first.setLine(1, "old text in row");
    }
    List<Integer> sent = Setups.instructions(emulator);
    CharacterDisplay second =
        Lcd.open(emulator.config().toBuilder().onOpen(OnOpen.KEEP).build(), emulator.backend());
    second.setLine(1, "Load 0.3 ż");
    assertScreen(second).hasRows("IP 192.0.2.5 €", "Load 0.3 ż");
    assertThat(sent).doesNotContain(0x01, 0x08);

    if (read) {
      emulator.faults().powerCut(1);
      second.recover();
      assertScreen(second).hasRows("IP 192.0.2.5 €", "Load 0.3 ż");
    }
  }

  @LcdTest("on-open=keep")
  void programsThatAllKeepChooseSlotsByTheirGlyphs(Emulator emulator) {
    Setups.open(emulator).setLine(0, "5 €");
    Setups.open(emulator).setLine(1, "C:\\ €");
    assertScreen(emulator.snapshot()).hasRows("5 €", "C:\\ €");
  }
}
