package dev.lcdkit.sim.replay;

import static dev.lcdkit.sim.replay.Captures.config;
import static dev.lcdkit.sim.replay.Captures.midRun;
import static dev.lcdkit.sim.replay.Captures.play;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcdkit.error.UsageException;
import dev.lcdkit.sim.Snapshot;
import dev.lcdkit.sim.replay.Captures.Played;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChannelMapTest {
  @TempDir Path folder;

  /** The last six names carry RS, E and the data; any before them stay low. */
  private Replay.Builder named(String names) throws IOException {
    String idle = "0,".repeat(names.split(",", 0).length - 6);
    return midRun(
        folder,
        "Time [ms],"
            + names
            + "\n"
            + Captures.rows(Captures.samples("Hi", 1), i -> i + "," + idle, ","));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "rs,e,d4,d5,d6,d7|''",
        "R/W,RS,EN,DB4,DB5,DB6,DB7|''",
        "LCD_RS,LCD Enable,lcd_d4,lcd_d5,lcd_d6,lcd_d7|''",
        "reset,RS,E,D0,D1,D2,D3|''",
        "RS,Strobe,D4,D5,D6,D7| E = strobe ",
        "D7,D6,D0,D1,D2,D3,D4,D5|rs=D0,en=d1,d4=D2,d5=D3,d6=D4,d7=D5",
        "Channel 0,Channel 1,Channel 2,Channel 3,Channel 4,Channel 10|rs=0,e=Channel 1,d4=2,d5=3,d6=4,d7=10",
        "RS,E,p[0],p[1],p[2],p[3]|data=p",
        "E2,RS,E,D4,D5,D6,D7|e2=none"
      })
  void channelsAreFoundByNameOrByMap(String names, String map) throws IOException {
    Played played = play(named(names).map(map));
    assertThat(played.screen().rows()).containsExactly("Hi              ", " ".repeat(16));
    assertThat(played.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "RS,a\u001B[2J,D4,D5,D6,x|''|no channel was found for D7, E, which size=16x2 needs. Its channels are 'RS', 'a<U+001B>[2J', 'D4'",
        "EN,RS,E,D4,D5,D6,D7|''|E could be any of 'EN', 'E'",
        "RS,E,D4,D5,D6,D7|e=F|there is no channel 'F'",
        "ab,Ab,RS,E,D4,D5,D6,D7|e=AB|'AB' could be any of 'ab', 'Ab'",
        "RS,E,D4,D5,D6,D7|q=E|'q=E' is not LINE=CHANNEL",
        "RS,E,D4,D5,D6,D7|e|'e' is not LINE=CHANNEL",
        "RS,E,D4,D5,D6,D7|e=E,en=RS|gives E twice",
        "RS,E,D4,D5,D6,D7|e=E,rs=E|gives 'E' to two lines",
        "RS,E,D4,D5,D6,D7|data=D4|one vector of 4 or 8 bits"
      })
  void whereItIsUnclearTheChannelsAreListedAndAMapAskedFor(String names, String map, String problem)
      throws IOException {
    assertThatThrownBy(named(names).map(map)::open)
        .isInstanceOf(UsageException.class)
        .hasMessageContainingAll(problem, "Its channels are", "--map");
  }

  @Test
  void aScopeTellsTwoSignalsOfOneNameApart() throws IOException {
    String other =
        "$scope module uart $end $var wire 1 u E $end $upscope $end $scope module lcd $end\n";
    Replay.Builder capture = midRun(folder, other + Captures.HEADER + Captures.changes("Hi", 20));
    assertThatThrownBy(capture::open).hasMessageContaining("E could be any of 'uart.E', 'lcd.E'");
    assertThat(play(capture.map("e=lcd.e")).top()).isEqualTo("Hi");
  }

  @Test
  void strayLowDataLinesAreLeftOutWithAWarning() throws IOException {
    Played played = play(named("D3,RS,E,D4,D5,D6,D7"));
    assertThat(played.top()).isEqualTo("Hi");
    assertThat(played.warnings()).singleElement().asString().contains("Only some of D0-D3");
  }

  @Test
  void aSecondStrobeMeansFortyByFourUnlessTheUserSaysOtherwise() throws IOException {
    Replay.Builder capture = named("E1,RS,E2,D4,D5,D6,D7");
    assertThat(play(capture).screen().rows().get(2)).startsWith("Hi").hasSize(40);

    Played smaller = play(capture.config(config("size=40x2")));
    assertThat(smaller.screen().rows()).hasSize(2);
    assertThat(smaller.warnings().get(0)).contains("has E2", "40x4", "size='40x2'");
  }

  @Test
  void aSizeWhoseLinesWereNotCapturedIsRefused() throws IOException {
    assertThatThrownBy(named("RS,E,D4,D5,D6,D7").config(config("size=40x4"))::open)
        .hasMessageContaining("E2, which size=40x4 needs");
  }

  @Test
  void chipSelectsMeanAGraphicModule() throws IOException {
    String csv =
        """
        Time [us],D/I,E,CS1,CS2,/RST,DB0,DB1,DB2,DB3,DB4,DB5,DB6,DB7
        0,1,0,0,1,1,1,0,0,0,0,0,0,1
        1,1,1,0,1,1,1,0,0,0,0,0,0,1
        2,1,0,0,1,1,1,0,0,0,0,0,0,1
        """;
    Snapshot screen = play(midRun(folder, csv)).screen();
    assertThat(screen.ks0108(1).ram(0, 0)).isEqualTo(0x81);
    assertThat(screen.isLit(64, 7)).isTrue();
    assertThat(screen.isLit(0, 7)).isFalse();
    assertThat(play(midRun(folder, csv + "20,1,0,0,1,0,1,0,0,0,0,0,0,1\n")).screen().displayOn())
        .isFalse();
  }
}
