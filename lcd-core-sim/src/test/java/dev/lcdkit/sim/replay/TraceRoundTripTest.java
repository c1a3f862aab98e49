package dev.lcdkit.sim.replay;

import static dev.lcdkit.sim.replay.Captures.config;
import static dev.lcdkit.sim.replay.Captures.play;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.GraphicDisplay;
import dev.lcdkit.bus.Bus;
import dev.lcdkit.bus.Register;
import dev.lcdkit.config.BusType;
import dev.lcdkit.config.ControllerType;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.Size;
import dev.lcdkit.screen.Align;
import dev.lcdkit.sim.Snapshot;
import dev.lcdkit.sim.replay.Captures.Played;
import dev.lcdkit.sim.state.Violation;
import dev.lcdkit.text.Glyph;
import dev.lcdkit.text.Rom;
import dev.lcdkit.text.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TraceRoundTripTest {
  private static final String WIDE_PINS =
      "d0=0 d1=1 d2=2 d3=3 d4=4 d5=5 d6=6 d7=7 rs=8 rw=9 e=10 cs1=11 cs2=12 reset=13 e2=14 cs3=15";
  private static final Glyph BELL = Glyph.ofRows(0x04, 0x0E, 0x0E, 0x0E, 0x1F, 0x00, 0x04, 0x00);

  @TempDir Path folder;

  static List<List<String>> modules() {
    List<List<String>> modules = new ArrayList<>();
    for (Size size : Size.values()) {
      for (BusType bus : BusType.values()) {
        if (bus == BusType.SERIAL
            || (bus == BusType.I2C && size == Size.CHAR_40X4)
            || (size.isGraphic() && bus != BusType.EIGHT_BIT && bus != BusType.MCP23017)) {
          continue;
        }
        boolean twoStrobes = size == Size.CHAR_40X4;
        String wiring =
            switch (bus) {
              case PCF8574 -> twoStrobes ? "common-40x4" : "";
              case MCP23008 -> "rs=1 e=2 d4=3 d5=4 d6=5 d7=6 rw=7" + (twoStrobes ? " e2=0" : "");
              case MCP23017 -> WIDE_PINS;
              default -> "";
            };
        List<String> module = List.of("size=" + size, "bus=" + bus, "i2c.wiring=" + wiring);
        modules.add(module);
        if (bus == BusType.I2C) {
          modules.add(List.of("size=" + size, "controller=st7032"));
        } else if (!(twoStrobes && bus == BusType.PCF8574)) {
          modules.add(Stream.concat(module.stream(), Stream.of("read=true")).toList());
        }
      }
    }
    modules.add(List.of("size=20x1", "font=5x10"));
    modules.add(List.of("size=16X1_Linear", "font=5x10", "bus=pcf8574", "i2c.speed=333"));
    modules.add(List.of("size=20x4", "row-addresses=0x40 0; 84 20"));
    modules.add(List.of("rom=a02", "timing=nominal", "on-open=keep"));
    modules.add(List.of("rom=cyrillic", "timing=ws0010"));
    modules.add(List.of("timing=350 kHz", "sim.oscillator=350"));
    modules.add(List.of("read=true", "sim.oscillator=350", "on-close=off"));
    modules.add(List.of("size=128x64", "cs.active=low"));
    modules.add(List.of("size=128x64", "cs.order=swapped", "on-open=keep"));
    modules.add(List.of("size=192x64", "cs.levels=0 0; 0 1; 1 0", "rotate=180"));
    modules.add(List.of("size=192x64", "cs.active=high", "cs.order=swapped"));
    modules.add(List.of("bus=serial", "rotate=180"));
    modules.add(List.of("bus=serial", "pins.rw=10", "pins.e=11"));
    for (String bus : List.of("bus=4bit", "bus=8bit", "bus=pcf8574")) {
      modules.add(List.of("controller=st7920", bus));
    }
    modules.add(List.of("controller=st7920", "bus=4bit", "read=true"));
    return modules;
  }

  private static void fill(CharacterDisplay lcd) {
    for (int row = 0; row < lcd.rows(); row++) {
      lcd.setLine(row, Text.of(row + "°Ж", BELL, "gyp the quick brown fox jumps over a dog"));
    }
    lcd.recover();
    lcd.setField(1, 0, 2, "ok", Align.LEFT);
  }

  private Played roundTrip(Consumer<CharacterDisplay> program, String... settings) {
    Path trace = folder.resolve("run.vcd");
    Snapshot run = Captures.record(trace, program, settings);
    Played replayed = play(trace);
    assertThat(replayed.screen().config().size()).isEqualTo(run.config().size());
    assertThat(replayed.screen().dots()).isEqualTo(run.dots());
    assertThat(replayed.screen().rows()).isEqualTo(run.rows());
    assertThat(replayed.screen().violations()).isEqualTo(run.violations());
    assertThat(replayed.warnings()).isEmpty();
    return replayed;
  }

  @ParameterizedTest
  @MethodSource("modules")
  void aTraceGivesTheScreenOfItsRun(List<String> settings) {
    Played replayed = roundTrip(TraceRoundTripTest::fill, settings.toArray(String[]::new));
    assertThat(replayed.kinds()).isEmpty();
    if (!settings.contains("on-close=off")) {
      assertThat(replayed.top()).startsWith("0ok");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"bus=4bit", "bus=8bit", "bus=pcf8574", "size=128x64"})
  void bytesThatTheRunLostAreLostAgain(String setting) {
    Played replayed = roundTrip(TraceRoundTripTest::hasty, setting);
    assertThat(replayed.kinds()).contains(Violation.Kind.BUSY);
  }

  /** Sweeps the wait across each execution time, 100 ns at a step. */
  private static void hasty(CharacterDisplay lcd) {
    Bus bus =
        lcd.config().size().isGraphic()
            ? lcd.unwrap(GraphicDisplay.class).orElseThrow().controller(0).bus()
            : lcd.controller(0).bus();
    bus.write(Register.INSTRUCTION, 0x02, Duration.ZERO);
    for (int nanos = 0; nanos < 40_000; nanos += 100) {
      bus.write(Register.DATA, 'A' + nanos / 100 % 26, Duration.ofMillis(1));
      bus.write(Register.DATA, '-', Duration.ofNanos(nanos));
    }
  }

  @Test
  void theUsersWiringAndTraceAreNotUsed() throws IOException {
    Path trace = folder.resolve("run.vcd");
    Captures.record(trace, lcd -> lcd.setLine(3, "bottom"), "size=40x4", "bus=8bit");
    byte[] before = Files.readAllBytes(trace);

    LcdConfig config = config("bus=pcf8574", "read=true", "backend=gpio", "trace=" + trace);
    Played replayed = play(Replay.builder(trace).config(config));

    assertThat(replayed.screen().rows().get(3)).startsWith("bottom");
    assertThat(trace).hasBinaryContent(before);
  }

  @Test
  void theUsersSettingsOutrankTheTraces() {
    Path trace = folder.resolve("run.vcd");
    Captures.record(trace, lcd -> lcd.printCodes(0x5C), "size=20x1", "font=5x10");

    Played replayed = play(Replay.builder(trace).config(config("size=16x2", "rom=a02")));

    assertThat(replayed.screen().rows()).hasSize(2);
    assertThat(replayed.top()).isEqualTo("\\");
    assertThat(replayed.warnings())
        .singleElement()
        .asString()
        .contains("size='20x1'", "size='16x2' (set in code)");
  }

  @Test
  void aTracesCommentSetsOnlyWhatDescribesTheModule() throws IOException {
    String comment = "$comment lcdkit size=20x4 trace=x backend=gpio rom=src $end\n";
    LcdConfig config = play(Captures.midRun(folder, comment + Captures.HEADER)).screen().config();
    assertThat(config.size()).isEqualTo(Size.CHAR_20X4);
    assertThat(config.trace()).isEmpty();
    assertThat(config.backend()).isEmpty();
    assertThat(config.rom()).isEqualTo(Rom.A00);
  }

  @ParameterizedTest
  @CsvSource({
    "size=20x4 controller=ws0010, rom=a02, WS0010, 0",
    "size=20x4, rom=a02, HD44780, 0",
    "size=20x4 timing=ws0010, rom=a02, WS0010, 0",
    "size=20x4 controller=ws0010 timing=ws0010, controller=hd44780, HD44780, 0",
    "size=20x4 controller=hd44780, timing=ws0010, WS0010, 0",
    "size=128x64 controller=ks0108, size=20x4, HD44780, 1",
    "size=20x4 controller=z80, rom=a02, HD44780, 1"
  })
  void aTracesControllerIsUsedUnlessTheUserRulesItOut(
      String notes, String setting, ControllerType controller, int warnings) throws IOException {
    String dump =
        "$comment lcdkit " + notes + " $end\n" + Captures.HEADER + Captures.changes("Hi", 20);
    Played played = play(Captures.midRun(folder, dump + "#999\n").config(config(setting)));
    assertThat(played.screen().config().controller()).isEqualTo(controller);
    assertThat(played.screen().config().size()).isEqualTo(Size.CHAR_20X4);
    assertThat(played.warnings()).hasSize(warnings);
  }

  @Test
  void impossibleSettingsInACommentAreLeftOut() throws IOException {
    String dump =
        "$comment lcdkit size=99x9 $end\n"
            + Captures.HEADER
            + Captures.changes("Hi", 20)
            + "#999\n";
    Played played = play(Captures.midRun(folder, dump));
    assertThat(played.top()).isEqualTo("Hi");
    assertThat(played.warnings()).singleElement().asString().contains("not used", "99x9");
  }

  @Test
  void aTraceCutAtALinesEndIsNoticed() throws IOException {
    Path trace = folder.resolve("run.vcd");
    Captures.record(trace, lcd -> lcd.print("Hi"));
    List<String> lines = Files.readAllLines(trace);
    Files.write(trace, lines.subList(0, lines.size() - 1));
    assertThat(play(trace).warnings()).singleElement().asString().contains("truncated");
  }
}
