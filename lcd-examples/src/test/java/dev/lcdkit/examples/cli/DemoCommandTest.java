package dev.lcdkit.examples.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdkit.config.ControllerType;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class DemoCommandTest {
  @ParameterizedTest
  @ValueSource(strings = {"16x2", "20x4", "8x1", "128x64"})
  void noiseGarblesTheScreenAndHealsEveryDot(String size) {
    List<Run> after =
        Stream.of("1", "3", "4")
            .map(
                frames ->
                    Run.of("demo", "noise", "--json", "--frames", frames, "--set", "size=" + size))
            .toList();
    assertThat(after.get(0).rows().get(0)).startsWith("Temp");
    assertThat(after.get(1).field("dots")).isNotEqualTo(after.get(0).field("dots"));
    assertThat(after.get(2).field("dots")).isEqualTo(after.get(0).field("dots"));
    assertThat(after.get(2).field("violations")).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(ControllerType.class)
  void theTourRunsToItsEndOnEveryController(ControllerType controller) {
    Run tour = Run.of("demo", "--frames", "2", "--json", "--set", "controller=" + controller);
    assertThat(tour.err()).isEmpty();
    assertThat(tour.field("violations")).isEmpty();
  }

  @Test
  void noiseIsRefusedBeforeItBeginsWhereItCannotGarble() {
    Run noise = Run.of("demo", "noise", "--set", "controller=st7920");
    assertThat(noise.err())
        .contains("controller='st7920'", "the demo noise sends raw instructions");
    assertThat(noise.out()).isEmpty();
  }

  @Test
  void withNoTerminalAFewFramesArePrinted() {
    assertThat(Run.of("demo", "marquee").out().lines().filter(line -> line.startsWith("┌")))
        .hasSize(4);
    assertThat(
            Run.of("demo", "Marquee", "--frames", "500")
                .out()
                .lines()
                .filter(line -> line.startsWith("┌")))
        .hasSize(1);
  }

  @Test
  void theTourShowsEachDemoThatSuitsTheSize() {
    Run tour = Run.of("demo");
    assertThat(tour.out().lines().filter(line -> line.startsWith("┌"))).hasSize(9);
    assertThat(tour.out()).doesNotContain("too early");
    assertThat(Run.of("demo", "lab").out()).contains("too early");
    assertThat(
            Run.of("demo", "--frames", "2", "--set", "size=128x64")
                .out()
                .lines()
                .filter(line -> line.startsWith("┌")))
        .hasSize(12);
  }
}
