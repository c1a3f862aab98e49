package dev.lcdkit.sim;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.sim.state.Violation;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The emulated AIP31068 and ST7032, from bytes on their bus. */
class I2cChipsBehaviourTest {
  private Emulator chip;

  private void powerOn(String settings) {
    LcdConfig.Builder config = LcdConfig.builder();
    for (String setting : settings.split(" ", 0)) {
      config.set(setting.split("=", 2)[0], setting.split("=", 2)[1]);
    }
    chip = Emulator.create(config.build());
  }

  private void started(String settings) {
    powerOn(settings);
    chip.advance(Duration.ofMillis(40));
    send("00 38", "00 0C");
  }

  private void send(String... transfers) {
    for (String transfer : transfers) {
      byte[] bytes = HexFormat.ofDelimiter(" ").parseHex(transfer);
      chip.i2c().write(bytes, bytes.length);
    }
  }

  private List<String> rows() {
    return chip.snapshot().rows().stream().map(String::stripTrailing).toList();
  }

  private List<Violation.Kind> kinds() {
    return chip.snapshot().violations().stream().map(Violation::kind).distinct().toList();
  }

  @Test
  void coAnnouncesOneByteAndARunLastsToTheStop() {
    started("controller=aip31068");
    send("80 C3 C0 48 40 69 40 21", "80", "80 80", "40 41");

    assertThat(rows()).containsExactly("A", "   Hi@!");
    assertThat(kinds()).isEmpty();
  }

  @Test
  void dlHasNoEffect() {
    started("controller=aip31068");
    send("80 28", "40 48 69");

    assertThat(rows()).containsExactly("Hi", "");
  }

  /** A byte acts 280 µs after its START at 100 kHz, and STOP takes 10 µs. */
  @ParameterizedTest
  @CsvSource({
    "controller=aip31068, '', 30000",
    "controller=st7032, '', 40000",
    "controller=aip31068, 00 01, 1530",
    "controller=aip31068 sim.oscillator=190, 00 02, 2175",
    "controller=st7032, 00 01, 1079"
  })
  void itIsBusyForItsSheetsTime(String settings, String before, int micros) {
    for (int early = 0; early <= 1; early++) {
      if (before.isEmpty()) {
        powerOn(settings);
      } else {
        started(settings);
        send(before);
      }
      chip.advance(Duration.ofNanos(1000L * (micros - (before.isEmpty() ? 280 : 290) - early)));
      send("40 41");

      assertThat(chip.snapshot().hd44780(0).ddram(0)).isEqualTo(early == 0 ? 0x41 : 0x20);
      assertThat(kinds()).hasSize(early);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "controller=aip31068, 40 41 42 43, AC",
    "controller=st7032, 40 41 42 43, AC",
    "controller=aip31068, C0 41 C0 42 C0 43, ABC",
    "controller=st7032, C0 41 C0 42 C0 43, ABC",
    "controller=aip31068 sim.oscillator=190, C0 41 C0 42 C0 43, AC"
  })
  void at400KilohertzAByteThatComesEarlyIsDroppedAndReported(
      String settings, String bytes, String kept) {
    started(settings + " i2c.speed=400");
    send(bytes);

    assertThat(chip.snapshot().codes().get(0))
        .startsWith((kept + " ").chars().boxed().toArray(Integer[]::new));
    assertThat(kinds()).isEqualTo(kept.length() == 3 ? List.of() : List.of(Violation.Kind.BUSY));
  }

  @Test
  void aReadIsReported() {
    started("controller=aip31068");

    assertThat(chip.i2c().read()).isEqualTo(0xFF);
    assertThat(kinds()).containsExactly(Violation.Kind.WRITE_ONLY);
  }

  @ParameterizedTest
  @CsvSource({
    "00 39, ''",
    "00 39 6C, ''",
    "00 39 73 56, ''",
    "00 38 73 56 6C, ''",
    "00 39 73 56 6C, A"
  })
  void anSt7032IsBlankUntilContrastAndFollowerAreSet(String voltage, String shown) {
    started("controller=st7032");
    send(voltage, "80 80 40 41");

    assertThat(rows()).containsExactly(shown, "");
    assertThat(chip.snapshot().dots().stream().distinct().count() > 1).isEqualTo(!shown.isEmpty());
  }

  @Test
  void theExtendedTableTakesTheCodesOfShiftsAndCgram() {
    started("controller=st7032");
    send("00 39 18 73 56 6C 42", "40 1F", "80 80 40 41");
    assertThat(chip.snapshot().contrast()).hasValue(35);
    assertThat(chip.snapshot().hd44780(0).shift()).isZero();
    assertThat(chip.snapshot().hd44780(0).cgram(2)).isZero();
    assertThat(rows()).containsExactly("A", "");

    send("00 38 18 42", "40 1F");
    assertThat(chip.snapshot().hd44780(0).shift()).isEqualTo(1);
    assertThat(chip.snapshot().hd44780(0).cgram(2)).isEqualTo(0x1F);
  }

  @Test
  void anAip31068TakesThoseBytesAsAnHd44780Does() {
    started("controller=aip31068");
    send("00 39 14 70 56 6C");

    assertThat(chip.snapshot().hd44780(0).cgramSelected()).isTrue();
    assertThat(chip.snapshot().hd44780(0).address()).isEqualTo(0x2C);
    assertThat(chip.snapshot().contrast()).isEmpty();
  }

  @Test
  void doubleHeightDrawsTheFirstLineOverBoth() {
    started("controller=st7032");
    send("00 39 73 56 6C 38", "40 41");
    List<String> normal = chip.snapshot().dots();
    send("00 34");

    for (int y = 0; y < 16; y++) {
      assertThat(chip.snapshot().dots().get(y)).isEqualTo(normal.get(y / 2));
    }
  }

  @ParameterizedTest
  @CsvSource({"3.3v, 0", "3.5v, 1", "5v, 1"})
  void theBoosterIsAllowedOnlyBelow3500Millivolts(String supply, int violations) {
    started("controller=st7032 supply=" + supply);
    send("00 39 54");

    assertThat(kinds()).hasSize(violations).allMatch(Violation.Kind.OVERVOLTAGE::equals);
  }

  @Test
  void aLostByteIsNamedFromTheTableInUse() {
    started("controller=st7032");
    send("00 39 01 6C");

    assertThat(chip.snapshot().violations().get(0).message())
        .contains("Follower on, ratio 4 came", "Clear display takes");
  }
}
