package dev.lcdkit.sim.junit;

import static dev.lcdkit.sim.junit.ScreenAssert.assertScreen;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.inject.Guice;
import com.google.inject.Key;
import com.google.inject.name.Names;
import com.google.inject.util.Modules;
import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.GraphicDisplay;
import dev.lcdkit.bus.Register;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.error.UsageException;
import dev.lcdkit.guice.LcdModule;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.sim.state.Violation;
import dev.lcdkit.text.Glyph;
import dev.lcdkit.widget.Animation;
import dev.lcdkit.widget.Widget;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.time.Duration;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.testkit.engine.EngineTestKit;

class TestKitTest {
  @Disabled("Run by the test below")
  @LcdTest("size=20x4")
  static class Samples {
    private static void hurry(CharacterDisplay lcd) {
      lcd.controller(0).bus().write(Register.INSTRUCTION, 0x01, Duration.ZERO);
      lcd.controller(0).writeData('a');
    }

    @Test
    void unexpected(CharacterDisplay lcd) {
      hurry(lcd);
    }

    @LcdTest(expectViolations = Violation.Kind.BUSY)
    void expected(CharacterDisplay lcd) {
      hurry(lcd);
    }

    @LcdTest(expectViolations = Violation.Kind.BUSY)
    void absent(CharacterDisplay lcd) {
      lcd.print("fine");
    }

    @Test
    void brokenWidget(CharacterDisplay lcd, Emulator emulator) {
      Widget widget = (frame, elapsed) -> frame.setLine((int) elapsed.toSeconds(), "row");
      Animation.of(lcd, Duration.ofSeconds(1), widget).start();
      emulator.advance(Duration.ofSeconds(5));
    }

    @LcdTest("size")
    void malformed(CharacterDisplay lcd) {
      lcd.print("never");
    }

    @Test
    void notGraphic(GraphicDisplay display) {
      display.setStartLine(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a", "b", "c", "d", "e", "f", "g", "h"})
    void isolated(String text, CharacterDisplay lcd, Emulator emulator) {
      lcd.print(text);
      assertScreen(emulator.snapshot()).hasRows(text, "", "", "");
    }
  }

  @Test
  void violationsFailATestUnlessExpectedAlsoInParallel() {
    Map<String, String> failures = new TreeMap<>();
    var tests =
        EngineTestKit.engine("junit-jupiter")
            .configurationParameter(
                "junit.jupiter.conditions.deactivate", "org.junit.*DisabledCondition")
            .configurationParameter("junit.jupiter.execution.parallel.enabled", "true")
            .configurationParameter("junit.jupiter.execution.parallel.mode.default", "concurrent")
            .selectors(DiscoverySelectors.selectClass(Samples.class))
            .execute()
            .testEvents();
    tests.failed().stream()
        .forEach(
            event ->
                failures.put(
                    event.getTestDescriptor().getDisplayName().replaceAll("\\(.*", ""),
                    event
                        .getRequiredPayload(TestExecutionResult.class)
                        .getThrowable()
                        .orElseThrow()
                        .getMessage()));

    assertThat(tests.succeeded().count()).isEqualTo(9);
    assertThat(failures)
        .containsOnlyKeys("unexpected", "absent", "malformed", "notGraphic", "brokenWidget");
    assertThat(failures.get("brokenWidget")).contains("in the background", "row 4");
    assertThat(failures.get("unexpected")).contains("Write data 0x61 'a' came", "too early");
    assertThat(failures.get("absent")).contains("busy was expected");
    assertThat(failures.get("malformed")).contains("key=value");
    assertThat(failures.get("notGraphic")).contains("size=128x64");
  }

  @LcdTest("size=8x2")
  void aFailureDrawsBothScreensAndMarksTheDifferences(CharacterDisplay lcd) {
    lcd.print("Temp 21\nok");
    assertThatThrownBy(() -> assertScreen(lcd).hasRows("Temp 27", "ok"))
        .isInstanceOf(AssertionError.class)
        .hasMessage(
            """
            The screen shows other text.
            Expected:
            ┌────────┐
            │Temp 27 │
            │ok      │
            └────────┘
            Actual:
            ┌────────┐
            │Temp 21 │
                   ^
            │ok      │
            └────────┘""");
    assertScreen(lcd).hasRows("Temp 21\nok\n");
    assertThatThrownBy(() -> assertScreen(lcd).hasRows("Temp 21"))
        .isInstanceOf(AssertionError.class);
    assertThatThrownBy(() -> assertScreen(lcd).hasRows("Temp 21  x", "ok"))
        .isInstanceOf(AssertionError.class);
    assertThatThrownBy(() -> assertScreen(lcd).hasRows("Temp 21", "ok", "more"))
        .isInstanceOf(AssertionError.class);
  }

  @LcdTest("size=8x1")
  void dotsAreComparedAsArt(CharacterDisplay lcd) {
    lcd.print("T");
    String rest = ".".repeat(35) + "\n";
    assertScreen(lcd).hasDots("#####" + rest + ("..#.." + rest).repeat(6) + "....." + rest);
    assertThatThrownBy(() -> assertScreen(lcd).hasDotsAt(0, 0, "#####\n.##.."))
        .hasMessageContaining("│..#..│\n  ^\n");
    assertThatThrownBy(() -> assertScreen(lcd).hasDots("#####")).isInstanceOf(AssertionError.class);
    assertThatThrownBy(() -> assertScreen(lcd).hasDots("xx")).isInstanceOf(UsageException.class);
    assertThatThrownBy(() -> assertScreen(lcd).hasDotsAt(39, 0, "##"))
        .isInstanceOf(UsageException.class);
    assertThatThrownBy(() -> assertScreen(lcd).hasRows(Glyph.ofRows(31, 4, 4, 4, 4, 4, 4, 1)))
        .isInstanceOf(AssertionError.class);
  }

  @LcdTest
  void lettersThatLookTheSameMatch(CharacterDisplay lcd) {
    lcd.print("Привет 5µs\ncafé ガ");
    assertScreen(lcd).hasRows("Привет 5µs", "cafe\u0301 ガ");
    assertThatThrownBy(() -> assertScreen(lcd).hasRows("Привет 5µs", "cafe ガ"))
        .isInstanceOf(AssertionError.class);
  }

  @LcdTest
  void theTestsDisplayOverridesAGuiceBinding(CharacterDisplay lcd) {
    LcdModule production = LcdModule.of(LcdConfig.builder().backend("gpio").build());
    Guice.createInjector(Modules.override(production).with(LcdModule.of(lcd)))
        .getInstance(CharacterDisplay.class)
        .print("Injected");
    assertScreen(lcd).hasRows("Injected");
  }

  @Retention(RetentionPolicy.RUNTIME)
  @LcdTest("size=20x4")
  @interface OnTheFrontPanel {}

  @OnTheFrontPanel
  void anAnnotationOfYourOwnCanCarryTheSettings(CharacterDisplay lcd, LcdBench bench) {
    lcd.print("a\n\n\nd");
    assertScreen(lcd).hasRow(3, "d");
    assertThatThrownBy(() -> assertScreen(lcd).hasRow(3, "e")).isInstanceOf(AssertionError.class);
    assertThatThrownBy(() -> assertScreen(lcd).hasRow(4, "")).isInstanceOf(UsageException.class);
    assertThatThrownBy(() -> bench.open("display.front.size=8x1")).hasMessageContaining("LcdBench");
  }

  @LcdTest("size=8x1")
  void aWrongGlyphIsDrawnBesideTheRightOne(CharacterDisplay lcd) {
    lcd.print(Glyph.ofRows(1, 2, 3, 4, 5, 6, 7, 8));
    assertThatThrownBy(() -> assertScreen(lcd).hasRows(Glyph.ofRows(16, 2, 3, 4, 5, 6, 7, 8)))
        .hasMessageContainingAll(
            "Expected:\n┌────────┐\n│▒",
            "At column 0, row 0, expected and actual:\n#....  ....#\n...#.  ...#.");
  }

  @LcdTest
  void namedBindingsAreOverriddenByName(CharacterDisplay lcd) {
    LcdModule production = LcdModule.named("front", LcdConfig.builder().backend("gpio").build());
    assertThat(
            Guice.createInjector(Modules.override(production).with(LcdModule.named("front", lcd)))
                .getInstance(Key.get(CharacterDisplay.class, Names.named("front"))))
        .isSameAs(lcd);
  }
}
