package dev.lcdkit.sim;

import static dev.lcdkit.sim.junit.ScreenAssert.assertScreen;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.error.UsageException;
import dev.lcdkit.sim.junit.LcdBench;
import dev.lcdkit.sim.junit.LcdTest;
import dev.lcdkit.sim.state.Hd44780State;
import dev.lcdkit.sim.state.Transfer;
import dev.lcdkit.sim.state.Violation;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@LcdTest
class Hd44780BehaviourTest {
  @LcdTest({"size=8x1", "bus=8bit"})
  void followsTheDatasheetsExample(Emulator emulator) {
    Host host = new Host(emulator).micros(15_000);
    host.send(0x30, 0x0E, 0x06).text("HITACHI").send(0x07).text(" MICROKO");
    assertScreen(host.screen()).hasRows("MICROKO");
    assertThat(host.chip().address()).isEqualTo(0x0F);
    assertScreen(host.send(0x10, 0x10).text("C").screen()).hasRows("ICROCO");
    assertScreen(host.send(0x1C).screen()).hasRows("MICROCO");
    assertScreen(host.send(0x14).text("M").screen()).hasRows("ICROCOM");
    assertScreen(host.send(0x02).screen()).hasRows("HITACHI");
  }

  @LcdTest({"size=20x4", "bus=8bit", "read=true"})
  void powersOnBusyAndShowsBlocksOnItsFirstLine(Emulator emulator) {
    Host host = new Host(emulator);
    assertThat(host.micros(9_990).status()).isEqualTo(0x80);
    assertThat(host.micros(10).status()).isEqualTo(0x00);
    Hd44780State chip = host.chip();
    assertThat(List.of(chip.eightBit(), chip.increments())).containsOnly(true);
    assertThat(
            List.of(
                chip.twoLines(),
                chip.tallFont(),
                chip.displayOn(),
                chip.cursorOn(),
                chip.blinkOn(),
                chip.autoscroll()))
        .containsOnly(false);
    assertThat(chip.ddram(0x4F)).isEqualTo(0x20);
    assertScreen(host.screen())
        .hasRows("█".repeat(20), "", "█".repeat(20))
        .hasDotsAt(0, 7, "#####\n.....");
    assertScreen(host.send(0x38).screen()).hasRows();
  }

  @ParameterizedTest
  @CsvSource({
    "0x38, 0x06, 0xA7, 0x40",
    "0x38, 0x06, 0xE7, 0x00",
    "0x38, 0x04, 0xC0, 0x27",
    "0x38, 0x04, 0x80, 0x67",
    "0x30, 0x06, 0xCF, 0x00",
    "0x30, 0x04, 0x80, 0x4F",
    "0x30, 0x06, 0xA7, 0x28",
    "0x38, 0x06, 0x7F, 0x00",
    "0x38, 0x04, 0x40, 0x3F"
  })
  void theAddressCounterWraps(int function, int entry, int address, int next, LcdBench bench) {
    assertThat(Host.ready(bench).send(function, entry, address).data(0x41).status())
        .isEqualTo(next);
  }

  @ParameterizedTest
  @CsvSource({
    "0x38, 0xA8, 0x40",
    "0x38, 0xBF, 0x57",
    "0x38, 0xE8, 0x00",
    "0x38, 0xFF, 0x17",
    "0x30, 0xD0, 0x00",
    "0x30, 0xFF, 0x2F"
  })
  void anInvalidAddressIsFoldedAndReported(int function, int address, int folded, LcdBench bench) {
    Host host = Host.ready(bench).send(function, address);
    assertThat(host.status()).isEqualTo(folded);
    assertThat(host.violations()).containsExactly(Violation.Kind.INVALID_ADDRESS);
    assertThat(host.screen().violations().get(0).message())
        .contains(String.format("0x%02X does not exist", address & 0x7F));
    host.emulator.clearViolations();
  }

  @Test
  void clearRestoresIncrementAndKeepsTheRest(LcdBench bench) {
    Host host = Host.ready(bench).send(0x40).data(0xFF).send(0x85, 0x05, 0x0F).text("x").send(0x01);
    Hd44780State chip = host.chip();
    assertThat(List.of(chip.increments(), chip.autoscroll(), chip.cursorOn(), chip.blinkOn()))
        .containsOnly(true);
    assertThat(List.of(chip.address(), chip.shift(), chip.ddram(5), chip.cgram(0)))
        .containsExactly(0, 0, 0x20, 0xFF);
  }

  @Test
  void homeKeepsMemoryAndEntryMode(LcdBench bench) {
    Host host = Host.ready(bench).text("ab").send(0x04, 0x18, 0x48, 0x03);
    assertThat(List.of(host.chip().increments(), host.chip().cgramSelected())).containsOnly(false);
    assertScreen(host.screen()).hasRows("ab");
  }

  @Test
  void entryShiftSparesCgramWritesAndReads(LcdBench bench) {
    Host host = Host.ready(bench).send(0x07, 0x40).data(1).send(0x80);
    host.read();
    assertThat(host.chip().shift()).isZero();
    assertThat(host.text("a").chip().shift()).isEqualTo(1);
    assertThat(host.send(0x05).text("ab").chip().shift()).isEqualTo(39);
  }

  @Test
  void readsArePrefetched(LcdBench bench) {
    Host host = Host.ready(bench).text("abcd").send(0x80);
    assertThat(List.of(host.read(), host.read())).containsExactly(0x61, 0x62);
    assertThat(host.send(0x10).read()).isEqualTo(0x62);
    // After a write the register still holds the written byte.
    assertThat(host.send(0x80).text("Z").read()).isEqualTo('Z');
    assertThat(host.read()).isEqualTo('c');
    assertThat(host.send(0x45).data(0xE1).send(0x45).read()).isEqualTo(0xE1);
  }

  @Test
  void theCounterMovesJustAfterTheBusyFlagDrops(LcdBench bench) {
    Host host = Host.ready(bench).put(Host.RS, 'a');
    assertThat(host.micros(35).status()).isEqualTo(0x80);
    assertThat(host.micros(1).status()).isEqualTo(0x00);
    assertThat(host.micros(3).status()).isEqualTo(0x00);
    assertThat(host.micros(1).status()).isEqualTo(0x01);
  }

  @ParameterizedTest
  @CsvSource({
    "190, 0x80, 52631",
    "270, 0x80, 37037",
    "350, 0x80, 28571",
    "190, 0x01, 2157894",
    "270, 0x02, 1518518",
    "270, 0x03, 1518518"
  })
  void busyTimeScalesWithTheOscillator(int kilohertz, int instruction, long nanos, LcdBench bench) {
    for (int early = 0; early <= 1; early++) {
      Host host =
          new Host(bench.emulator("bus=8bit", "sim.oscillator=" + kilohertz)).micros(15_000);
      host.put(0, instruction).nanos(nanos - 1000 - early).put(Host.RS, 'a');
      assertThat(host.chip().ddram(0)).isEqualTo(early == 0 ? 'a' : ' ');
      assertThat(host.violations()).hasSize(early);
      host.emulator.clearViolations();
    }
  }

  @LcdTest("read=true")
  void aStatusReadKeepsNibblesInStep(Emulator emulator) {
    Host host = new Host(emulator).micros(15_000).send(0x20);
    host.fourBit = true;
    host.send(0x28, 0x0C, 0xC4).text("a");
    assertThat(host.status()).isEqualTo(0x45);
    assertScreen(host.text("b").screen()).hasRows("", "    ab");
    assertThat(host.pulse(0x80).chip().nibblePending()).isTrue();
  }

  @Test
  void unwiredLowLinesReadAsOnes(Emulator emulator) {
    new Host(emulator).micros(15_000).send(0x30);
    assertThat(emulator.recentTransfers()).extracting(Transfer::value).containsExactly(0x3F);
  }

  @Test
  void underlineAndBlinkCombineWithTheGlyph(LcdBench bench) {
    Snapshot screen = Host.ready(bench).text("T").send(0x80, 0x0F).screen();
    assertScreen(screen.at(379_259_258)).hasDotsAt(0, 0, "#####.\n".repeat(8));
    assertScreen(screen.at(379_259_259)).hasDotsAt(0, 0, "#####\n" + "..#..\n".repeat(6) + "#####");
    assertThat(screen.at(0).nextBlinkNs()).hasValue(379_259_259);
    assertThat(Host.ready(bench).send(0x0E).screen().nextBlinkNs()).isEmpty();
  }

  @Test
  void displayOffKeepsMemory(LcdBench bench) {
    Host host = Host.ready(bench).text("ab").send(0x0B);
    assertScreen(host.screen()).hasRows();
    assertThat(host.screen().displayOn()).isFalse();
    assertThat(host.screen().hasCursorAt(2, 0)).isFalse();
    assertThat(host.screen().codes().get(0)).startsWith(0x61, 0x62, 0x20);
    assertScreen(host.send(0x0C).screen()).hasRows("ab");
  }

  @Test
  void oneLineModeLeavesTheSecondLineBlankOrSpillsTallLettersOntoIt(LcdBench bench) {
    Host host = Host.ready(bench).data(0xE7).send(0xC0).text("x").send(0x30);
    assertScreen(host.screen()).hasRows("g").hasDotsAt(0, 8, ".....\n".repeat(8));
    assertScreen(host.send(0x34).screen()).hasDotsAt(0, 8, "....#\n.###.\n.....\n.....");
  }

  @Test
  void tallGlyphsTakeSixteenBytesAndTwoCodes(LcdBench bench) {
    Host host =
        Host.ready(bench, "size=8x1", "font=5x10")
            .send(0x34, 0x5A)
            .data(0xF5)
            .send(0x80)
            .data(2, 3, 0x0A, 4)
            .send(0x0E);
    assertScreen(host.screen()).hasDotsAt(0, 10, "#.#.# #.#.# #.#.# ..... #####");
  }

  @Test
  void runningTextFillsA20x4InTheOrder0213(LcdBench bench) {
    Host host =
        Host.ready(bench, "size=20x4").text("a".repeat(20) + "b".repeat(20) + "c".repeat(20) + "d");
    assertScreen(host.screen()).hasRows("a".repeat(20), "c".repeat(20), "b".repeat(20), "d");
    assertThat(host.send(0x18).screen().rows().get(0)).isEqualTo("a".repeat(19) + "b");
  }

  @Test
  void aSnapshotDoesNotChangeAndKnowsItsWindow(LcdBench bench) {
    Host host = Host.ready(bench, "size=8x2").text("ab").send(0x18);
    Snapshot before = host.screen();
    host.send(0x01);
    assertThat(before).hasToString("┌────────┐\n│b       │\n│        │\n└────────┘");
    assertThat(IntStream.range(0, 128).filter(address -> before.showsAddress(0, address)))
        .containsExactly(1, 2, 3, 4, 5, 6, 7, 8, 0x41, 0x42, 0x43, 0x44, 0x45, 0x46, 0x47, 0x48);
    assertThat(List.of(before.width(), before.height())).containsExactly(40, 16);
    assertThat(
            before.isLit(-1, 0)
                || before.isLit(40, 0)
                || before.isLit(0, 16)
                || before.isLit(0, -1))
        .isFalse();
    assertThatThrownBy(() -> before.characterAt(8, 0)).isInstanceOf(UsageException.class);
    assertThatThrownBy(() -> before.hd44780(1)).hasMessageContaining("no controller 1");
    assertThatThrownBy(() -> before.hd44780(0).ddram(128)).isInstanceOf(UsageException.class);
    assertThatThrownBy(() -> before.hd44780(0).cgram(64)).isInstanceOf(UsageException.class);
  }

  @Test
  void theDegreeSignIsAVoicingMarkAfterKana(LcdBench bench) {
    assertThat(
            Host.ready(bench)
                .data('5', 0xDF, 0xCA, 0xDF, 0xCE, 0xDF, 0xE9, 0x80)
                .screen()
                .rows()
                .get(0))
        .isEqualTo("5°ﾊﾟﾎﾟ▒" + " ".repeat(9));
  }

  @Test
  void transfersAreDecodedIntoWords(LcdBench bench) {
    Host host =
        Host.ready(bench)
            .send(0x01, 0x02, 0x05, 0x0B, 0x14, 0x18, 0x34, 0x48, 0xC0, 0x00)
            .data('A', 0x1B)
            .send(0xC0);
    host.read();
    assertThat(host.emulator.recentTransfers())
        .extracting(Transfer::description)
        .containsExactly(
            "Function set: 8-bit, 2 lines, 5x8",
            "Display on",
            "Clear display",
            "Return home",
            "Entry mode: decrement, shift",
            "Display off, cursor, blink",
            "Shift cursor right",
            "Shift display left",
            "Function set: 8-bit, 1 line, 5x10",
            "Set CGRAM address 0x08",
            "Set DDRAM address 0x40",
            "Undefined instruction 0x00",
            "Write data 0x41 'A'",
            "Write data 0x1B",
            "Set DDRAM address 0x40",
            "Read data 0x41");
    assertThat(host.emulator.recentTransfers().get(0))
        .hasToString("      15.001 ms  38  Function set: 8-bit, 2 lines, 5x8");
    assertThat(host.text("x".repeat(100)).emulator.recentTransfers()).hasSize(64);
  }

  @Test
  void listenersHearUntilTheyLeave(LcdBench bench) {
    Host host = Host.ready(bench);
    List<String> heard = new ArrayList<>();
    try (Subscription transfers =
            host.emulator.onTransfer(transfer -> heard.add(transfer.description()));
        Subscription changes = host.emulator.onChange(() -> heard.add("changed"))) {
      host.text("a").status();
    }
    host.text("b");
    assertThat(heard)
        .containsExactly("Write data 0x61 'a'", "changed", "Read status: ready, address 0x01");
  }

  @Test
  void canStartReadyForACaptureWithNoStartUp() {
    Host host =
        new Host(
            Emulator.builder(LcdConfig.builder().build()).start(StartState.READY_4BIT).build());
    host.fourBit = true;
    assertScreen(host.send(0xC0).text("ok").screen()).hasRows("", "ok");
    assertThat(host.violations()).isEmpty();
  }

  @Test
  void theLastAddressPicksTheMemory(LcdBench bench) {
    Host host = Host.ready(bench);
    assertThat(host.send(0x40).chip().cgramSelected()).isTrue();
    assertThat(host.send(0x80).chip().cgramSelected()).isFalse();
  }
}
