package dev.lcdkit.sim;

import static dev.lcdkit.sim.junit.ScreenAssert.assertScreen;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdkit.config.Line;
import dev.lcdkit.sim.junit.LcdBench;
import dev.lcdkit.sim.junit.LcdTest;
import dev.lcdkit.sim.state.Transfer;
import dev.lcdkit.sim.state.Violation;
import dev.lcdkit.spi.DataDirection;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@LcdTest({"controller=st7920", "bus=8bit", "read=true", "pins.reset=4"})
class St7920BehaviourTest {
  private Host host;

  @BeforeEach
  void power(LcdBench bench) {
    host = new Host(bench.emulator()).micros(40_000);
    send(0x30, 0x0C);
  }

  private void send(int... instructions) {
    for (int instruction : instructions) {
      host.put(0, instruction).micros(instruction == 1 ? 1600 : 72);
    }
  }

  private void data(int... bytes) {
    for (int value : bytes) {
      host.put(Host.RS, value).micros(72);
    }
  }

  private void text(String text) {
    data(text.chars().toArray());
  }

  private void blankGraphics() {
    send(0x34);
    for (int y = 0; y < 64; y++) {
      send(0x80 + y, 0x80);
      data(new int[32]);
    }
    send(0x36);
  }

  private List<String> lit() {
    Snapshot screen = host.screen();
    return IntStream.range(0, 128 * 64)
        .filter(at -> screen.isLit(at % 128, at / 128))
        .mapToObj(at -> at % 128 + "," + at / 128)
        .toList();
  }

  @Test
  void theGlassIsAFolded256By32WithBitSevenLeftmost() {
    blankGraphics();
    send(0x83, 0x87);
    data(0x80, 0x01, 0x40, 0x00);
    assertThat(lit()).containsExactly("112,3", "127,3", "1,35");
  }

  @Test
  void xWrapsAndYNeverAdvances() {
    blankGraphics();
    send(0x85, 0x8F);
    data(0x00, 0x01, 0x80, 0x00);
    assertThat(lit()).containsExactly("0,5", "127,37");
  }

  @Test
  void gdramStartsAsJunkWhichClearLeavesAlone() {
    send(0x01, 0x34, 0x36);
    assertThat(lit()).hasSizeBetween(3000, 5200);
  }

  @Test
  void oneFunctionSetChangesOneBitAndGraphicsOutliveTheExtendedMode() {
    send(0x36);
    assertThat(lit()).isEmpty();
    send(0x36, 0x30);
    assertThat(lit()).isNotEmpty();
    send(0x34, 0x34);
    assertThat(lit()).isEmpty();
  }

  @Test
  void textRowsStartAt80And90And88And98() {
    text("The first row...and the third");
    send(0x90);
    text("second");
    send(0x99);
    text("4th");
    assertThat(host.screen().rows().stream().map(String::stripTrailing))
        .containsExactly("The first row...", "second", "and the third", "  4th", "", "", "", "");
  }

  @Test
  void textIsXoredWithTheGraphics() {
    text("T");
    assertScreen(host.screen()).hasDotsAt(0, 0, ".#####..\n.#####..\n...#....");
    blankGraphics();
    send(0x80, 0x80);
    data(0xFF, 0x00);
    assertScreen(host.screen()).hasDotsAt(0, 0, "#.....##\n.#####..\n...#....");
  }

  @Test
  void cgramHoldsFourGlyphsOfSixteenDotsAndChineseIsABox() {
    send(0x50);
    data(0x80, 0x01);
    data(new int[30]);
    send(0x80);
    data(0x00, 0x02);
    assertThat(lit()).containsExactly("0,0", "15,0");
    data(0xB0, 'A', 'o', 'k');
    assertThat(host.screen().rows().get(0)).startsWith("▒▒▒▒ok ");
    assertScreen(host.screen()).hasDotsAt(16, 1, ".##############.\n.#............#.");
  }

  @Test
  void theTextShiftsByWordsUntilHome() {
    text("abcd");
    send(0x18);
    assertThat(host.screen().rows().get(0)).startsWith("cd ");
    send(0x02);
    assertThat(host.screen().rows().get(0)).startsWith("abcd ");
  }

  @Test
  void theCursorUnderlinesAWordAndTheBlinkInvertsIt() {
    send(0x91, 0x0E);
    assertThat(lit()).hasSize(16).startsWith("16,31").endsWith("31,31");
    send(0x0D);
    Snapshot screen = host.screen();
    assertThat(screen.isLit(16, 16))
        .isNotEqualTo(screen.at(screen.nextBlinkNs().orElseThrow()).isLit(16, 16));
  }

  @Test
  void scrollingNeedsSr() {
    blankGraphics();
    send(0x80 + 33, 0x80);
    data(0x80, 0x00);
    send(0x42);
    assertThat(lit()).isEmpty();
    send(0x03, 0x42);
    assertThat(lit()).containsExactly("0,31");
  }

  @Test
  void anInvertedLineOutlivesClearButNotAReset() {
    send(0x34, 0x05, 0x30, 0x01);
    assertThat(lit()).hasSize(2 * 16 * 128).startsWith("0,16").endsWith("127,63");
    host.extra = 0;
    host.set(0).micros(10);
    host.extra = Line.RESET.bit();
    host.set(0);
    assertThat(host.screen().displayOn()).isFalse();
    send(0x0C);
    assertThat(lit()).isEmpty();
  }

  @Test
  void standbyLastsUntilAnyOtherInstruction() {
    send(0x34, 0x01);
    assertThat(host.screen().displayOn()).isFalse();
    send(0x02);
    assertThat(host.screen().displayOn()).isTrue();
  }

  @Test
  void aReadNeedsADummyAfterEachAddress() {
    text("abcd");
    send(0x81);
    assertThat(IntStream.range(0, 3).map(i -> host.micros(30).read())).containsExactly(0, 99, 100);
    assertThat(host.micros(30).status()).isEqualTo(0x02);
  }

  /** Each pulse takes 1 µs. */
  @ParameterizedTest
  @CsvSource({
    "0x02, 71, 0, true",
    "0x02, 70, 1, true",
    "0x02, 8, 1, true",
    "0x02, 7, 1, false",
    "0x01, 1599, 0, true",
    "0x01, 1598, 1, false"
  })
  void anEarlyByteIsReportedAndOnlyAVeryEarlyOneLost(
      int instruction, int micros, int reports, boolean taken) {
    host.put(0, instruction).micros(micros).put(Host.RS, 'x');
    assertThat(host.violations()).hasSize(reports).allMatch(Violation.Kind.BUSY::equals);
    assertThat(host.screen().characterAt(0, 0)).isEqualTo(taken ? "x" : " ");
    host.emulator.clearViolations();
  }

  @Test
  void itIsBusyForFortyMillisecondsAfterPowerOn(LcdBench bench) {
    host = new Host(bench.emulator()).micros(39_990);
    assertThat(host.status()).isEqualTo(0x80);
    assertThat(host.micros(10).status()).isZero();
  }

  @Test
  void eMustCycleNoFasterThan1800NanosecondsAndBeHighLongerToRead() {
    host.status();
    host.status();
    assertThat(host.screen().violations().get(0).message()).contains("1800 ns");
    host.emulator.clearViolations();
    host.micros(2).set(Host.E).nanos(160).set(0).micros(80);
    assertThat(host.violations()).isEmpty();
    host.emulator.pins().setDataDirection(DataDirection.INPUT);
    host.set(Host.RW).nanos(10).set(Host.RW | Host.E).nanos(319).set(Host.RW);
    assertThat(host.violations()).containsExactly(Violation.Kind.PULSE_WIDTH);
    host.emulator.clearViolations();
  }

  @Test
  void theDatasheetsFourBitStartUpStaysInStep(LcdBench bench) {
    host = new Host(bench.emulator("bus=4bit")).micros(40_000);
    for (int value : new int[] {0x20, 0x20, 0x0C, 0x06, Host.RS | 'o', Host.RS | 'k'}) {
      host.pulse(value & 0x1F0)
          .micros(1)
          .pulse((value & Host.RS) | (value << 4 & 0xF0))
          .micros(100);
    }
    assertThat(host.screen().rows().get(0)).startsWith("ok ");
  }

  @Test
  void theLogNamesEachByteAsItWasMeantThen() {
    send(0x85, 0x34, 0x85, 0x85, 0x01, 0x30, 0x01);
    assertThat(host.emulator.recentTransfers().stream().map(Transfer::description))
        .endsWith(
            "Set text address 0x05",
            "Function set: 8-bit, extended, graphics off",
            "Set GDRAM line 5",
            "Set GDRAM word 5",
            "Standby",
            "Function set: 8-bit, basic",
            "Clear text");
  }
}
