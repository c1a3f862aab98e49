package dev.lcdkit.sim.replay;

import static dev.lcdkit.sim.replay.Captures.config;
import static dev.lcdkit.sim.replay.Captures.play;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdkit.config.ControllerType;
import dev.lcdkit.sim.Snapshot;
import dev.lcdkit.sim.StartState;
import dev.lcdkit.sim.internal.i2c.I2cWaveform;
import dev.lcdkit.sim.replay.Captures.Played;
import dev.lcdkit.sim.state.Violation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Traces and captures of a controller with I2C of its own. */
class I2cControllerReplayTest {
  @TempDir Path folder;
  private final I2cWaveform bus = new I2cWaveform(100).pause(50_000_000);

  private Replay.Builder capture(I2cWaveform waveform) throws IOException {
    return Replay.builder(Files.writeString(folder.resolve("capture"), waveform.vcd()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "module=grove",
        "module=grove-rgb-v4 backlight.color=ff8010 backlight.brightness=30",
        "module=dfrobot backlight.brightness=30",
        "module=grove-rgb-v4 backlight.chip=none",
        "bus=i2c backlight.chip=pca9633 backlight.address=0x61 backlight.leds=single backlight.color=400000",
        "module=grove-rgb-v5 i2c.speed=400 sim.oscillator=190",
        "module=aqm0802 contrast=40 i2c.speed=400 sim.oscillator=190",
        "controller=st7032 size=20x2 supply=3.3v i2c.address=0x3C"
      })
  void aTraceIsSdaAndSclAndReplaysWithNoSettings(String settings) throws IOException {
    Path trace = folder.resolve("trace.vcd");
    Snapshot run = Captures.record(trace, lcd -> lcd.print("żółw\n21°C"), settings.split(" ", 0));

    Played played = play(trace);

    assertThat(Files.readString(trace))
        .contains(" SDA $end", " SCL $end")
        .doesNotContain(" RS $end");
    assertThat(played.top()).isEqualTo("żółw");
    assertThat(played.screen().dots()).isEqualTo(run.dots());
    assertThat(played.screen().contrast()).isEqualTo(run.contrast());
    assertThat(played.screen().backlightShown()).isEqualTo(run.backlightShown());
    assertThat(played.kinds()).isEmpty();
    assertThat(played.warnings()).isEmpty();
  }

  @Test
  void aCaptureTellsWhichChipItIsFor() throws IOException {
    bus.write(0x3E, 0x80, 0x28).write(0x3E, 0x80, 0x0C, 0x40, 'H', 'i');
    Played plain = play(capture(bus));
    bus.write(0x3E, 0x00, 0x39, 0x73, 0x56, 0x6C);
    Played extended = play(capture(bus));

    assertThat(plain.screen().config().controller()).isEqualTo(ControllerType.AIP31068);
    assertThat(plain.top()).isEqualTo("Hi");
    assertThat(plain.warnings()).isEmpty();
    assertThat(extended.screen().contrast()).isEqualTo(OptionalInt.of(35));
    assertThat(extended.top()).isEqualTo("Hi");
  }

  @ParameterizedTest
  @ValueSource(strings = {"size=16x2", "bus=i2c"})
  void aBacklightChipIsKnownByItsAddressAndASensorIsNot(String setting) throws IOException {
    bus.write(0x3E, 0x80, 0x28).write(0x3E, 0x80, 0x0C, 0x40, 'H', 'i');
    bus.write(0x62, 0xE4, 0xB8).read(0x62, 0x80);
    assertThat(play(capture(bus).config(config(setting))).screen().backlightShown())
        .hasToString("#ffffff");

    bus.write(0x2D, 0x01, 0xFF).write(0x2D, 0x02, 0x80).write(0x2D, 0x03, 0x10);
    assertThat(play(capture(bus).config(config(setting))).screen().backlightShown())
        .hasToString("#ff8010");
  }

  @Test
  void aPwmPinIsNotInACaptureAndSoDarkensNothing() throws IOException {
    Played played =
        play(capture(I2cReplayTest.hello(bus, 0x27, "Hi")).config(config("backlight.pwm=18")));
    assertThat(played.screen().backlightOn()).isTrue();
  }

  @Test
  void aBackpackAtThatAddressIsStillABackpack() throws IOException {
    Played played = play(capture(I2cReplayTest.hello(bus, 0x3E, "Hi")));

    assertThat(played.screen().config().controller()).isEqualTo(ControllerType.HD44780);
    assertThat(played.top()).isEqualTo("Hi");
  }

  @Test
  void aBackpacksSettingsAreQuestioned() throws IOException {
    bus.write(0x3E, 0x80, 0x28).write(0x3E, 0x40, 'H', 'i');

    assertThat(play(capture(bus).config(config("bus=pcf8574", "i2c.address=0x3E"))).warnings())
        .anyMatch(warning -> warning.contains("behaves like an AIP31068"));
  }

  @Test
  void textWithoutAStartUpIsPointedOutAndFromPowerOnShowsNothing() throws IOException {
    bus.write(0x3E, 0x40, 'H', 'i');

    assertThat(play(capture(bus)).warnings())
        .singleElement()
        .asString()
        .contains("--start power-on");
    assertThat(play(capture(bus).start(StartState.POWER_ON)).top()).isEmpty();
  }

  @Test
  void aReadAndTooFastAClockAreViolations() throws IOException {
    I2cWaveform fast = new I2cWaveform(500).write(0x3E, 0x80, 0x28).read(0x3E, 0xFF);

    assertThat(play(capture(fast).sampleRate("100MHz")).kinds())
        .containsExactly(Violation.Kind.CYCLE_TIME, Violation.Kind.WRITE_ONLY);
  }
}
