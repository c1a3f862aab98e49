package dev.lcdkit.examples.cli.doctor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdkit.config.Line;
import dev.lcdkit.gpio.wired.WiredConfigs;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.sim.Faults;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class MemoryCheckTest {
  static List<String> modules() {
    return List.of(
        "bus=4bit",
        "bus=8bit",
        "bus=pcf8574",
        "bus=mcp23017",
        "size=40x4",
        "size=128x64",
        "controller=st7920 bus=4bit",
        "controller=st7920 bus=8bit",
        "timing=ws0010");
  }

  @ParameterizedTest
  @CsvSource({
    "bus=4bit,80",
    "bus=8bit,80",
    "bus=pcf8574,80",
    "bus=mcp23017,80",
    "size=40x4,160",
    "size=128x64,1024",
    "size=192x64,1536",
    "controller=st7920 bus=4bit,128",
    "controller=st7920 bus=8bit,128",
    "timing=ws0010,80",
    "sim.oscillator=100,80"
  })
  void aSoundModulePassesWithinItsLimits(String settings, int bytes) {
    Emulator emulator = Emulator.create(WiredConfigs.of("read=true " + settings));

    assertThat(MemoryCheck.run(emulator.config(), emulator.backend()))
        .isEqualTo(new Diagnosis.Sound(bytes));
    assertThat(emulator.snapshot().violations()).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("modules")
  void anOpenStrobeIsNamed(String settings) {
    assertThat(diagnose(settings, faults -> faults.openLine(Line.E)).text())
        .contains("does not answer")
        .containsPattern("\\bE wire");
  }

  @Test
  void theSecondControllersStrobeIsNamed() {
    assertThat(diagnose("size=40x4", faults -> faults.openLine(Line.E2)))
        .isEqualTo(new Diagnosis.Silent(Line.E2));
  }

  @ParameterizedTest
  @MethodSource("modules")
  void everyStuckDataLineIsNamed(String settings) {
    for (Line line : dataLines(settings)) {
      assertThat(diagnose(settings, faults -> faults.stuckHigh(line)).text())
          .startsWith(line + " is stuck high.");
      assertThat(diagnose(settings, faults -> faults.stuckLow(line)).text())
          .startsWith(line + " is stuck low.");
    }
  }

  @ParameterizedTest
  @MethodSource("modules")
  void everySwappedPairIsNamed(String settings) {
    List<Line> lines = dataLines(settings);
    for (int i = 0; i < lines.size(); i++) {
      Line one = lines.get(i);
      for (Line other : lines.subList(i + 1, lines.size())) {
        assertThat(diagnose(settings, faults -> faults.swapLines(one, other)))
            .isEqualTo(new Diagnosis.Swapped(one, other));
      }
    }
  }

  @Test
  void aFaultThatNoDataLineExplainsIsNotBlamedOnOne() {
    assertThat(diagnose("bus=4bit", faults -> faults.afterPulses(40).flipBit(Line.D6)).text())
        .startsWith("1 of 160 reads were wrong");
  }

  @ParameterizedTest
  @MethodSource("modules")
  void aStuckRegisterSelectIsAmongTheSuspects(String settings) {
    assertThat(diagnose(settings, faults -> faults.stuckLow(Line.RS)).text()).contains("RS");
    assertThat(diagnose(settings, faults -> faults.stuckHigh(Line.RS)).text()).contains("RS");
  }

  private static List<Line> dataLines(String settings) {
    return WiredConfigs.of(settings).wiring().lines().stream().filter(Line::isData).toList();
  }

  private static Diagnosis diagnose(String settings, Consumer<Faults> fault) {
    Emulator emulator = Emulator.create(WiredConfigs.of("read=true " + settings));
    fault.accept(emulator.faults());
    return MemoryCheck.run(emulator.config(), emulator.backend());
  }
}
