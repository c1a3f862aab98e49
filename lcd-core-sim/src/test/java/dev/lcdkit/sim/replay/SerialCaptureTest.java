package dev.lcdkit.sim.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcdkit.error.UsageException;
import dev.lcdkit.sim.replay.Captures.Played;
import dev.lcdkit.sim.state.Violation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Other drivers' captures of an ST7920's three wires. */
class SerialCaptureTest {
  private static final int[] HI = {0xF8, 0x30, 0x00, 0x00, 0xC0, 0xFA, 0x40, 0x80, 0x60, 0x90};

  @TempDir Path folder;

  /** SPI mode 3, as u8g2 sends it: the clock rests high. The names are of CS, SID and SCLK. */
  private Replay.Builder capture(String names, int bitNanos) throws IOException {
    StringBuilder vcd = new StringBuilder("$timescale 1 ns $end\n");
    String[] channels = names.split(" ", 0);
    for (int i = 0; i < channels.length; i++) {
      vcd.append("$var wire 1 %c %s $end\n".formatted('a' + i, channels[i]));
    }
    vcd.append("$enddefinitions $end\n#0 0a 0b 1c\n#1000 1a\n");
    long time = 2000;
    for (int value : HI) {
      for (int bit = 7; bit >= 0; bit--, time += bitNanos) {
        vcd.append("#%d 0c %db\n#%d 1c\n".formatted(time, value >> bit & 1, time + bitNanos / 2));
      }
    }
    vcd.append("#%d 0a\n".formatted(time));
    return Replay.builder(Files.writeString(folder.resolve("serial.vcd"), vcd));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          CS SID SCLK                |                       |
          RS RW E                    |                       |
          lcd_cs MOSI SCK spare      |                       |
          spare SID SCLK             |                       |
          RS RW E spare              |                       | bus=serial
          CS SID SCLK                |                       | controller=st7920
          D0 D1 D2 D3 D4 D5 D6 D7    | cs=0,sid=1,sclk=2     |
          D0 D1 D2 D3 D4 D5 D6 D7    | rs=0,rw=1,e=2         | bus=serial
          """)
  void theWiresAreFoundByNameOrByMap(String names, String map, String setting) throws IOException {
    Played played =
        Captures.play(
            capture(names, 10_000)
                .map(map == null ? "" : map)
                .config(setting == null ? Captures.config() : Captures.config(setting)));
    assertThat(played.top()).isEqualTo("Hi");
    assertThat(played.kinds()).isEmpty();
    assertThat(played.warnings()).isEmpty();
  }

  @Test
  void aDriverAtOneMegahertzShowsItsScreenAndIsReported() throws IOException {
    Played played = Captures.play(capture("CS SID SCLK", 1_000));
    assertThat(played.top()).isEqualTo("Hi");
    assertThat(played.kinds()).hasSize(3).containsOnly(Violation.Kind.BUSY);
  }

  @Test
  void unnamedWiresAreOfferedTheirMap() throws IOException {
    assertThatThrownBy(capture("D2 D0 D1 D3", 10_000)::open)
        .isInstanceOf(UsageException.class)
        .hasMessageEndingWith("try --map cs=D2,sid=D0,sclk=D1");
  }

  @Test
  void aMissingWireIsNamed() throws IOException {
    Replay.Builder builder = capture("CS other SCLK", 10_000).config(Captures.config("bus=serial"));
    assertThatThrownBy(builder::open)
        .isInstanceOf(UsageException.class)
        .hasMessageContainingAll(
            "no channel was found for SID", "try --map cs=CS,sid=other,sclk=SCLK");
  }
}
