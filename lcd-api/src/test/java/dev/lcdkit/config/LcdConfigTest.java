package dev.lcdkit.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcdkit.error.ConfigException;
import dev.lcdkit.text.Rom;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LcdConfigTest {
  private static LcdConfig config(String settings) {
    LcdConfig.Builder builder = LcdConfig.builder();
    for (String setting : settings.split(";", 0)) {
      String[] parts = setting.split("=", 2);
      builder.set(parts[0], parts[1]);
    }
    return builder.build();
  }

  @Test
  void theDefaultsAreACommon16x2() {
    LcdConfig config = LcdConfig.builder().build();
    assertThat(
            List.of(
                config.size(),
                config.bus(),
                config.rom(),
                config.font(),
                config.timing(),
                config.onOpen(),
                config.onClose()))
        .containsExactly(
            Size.CHAR_16X2,
            BusType.FOUR_BIT,
            Rom.A00,
            FontSize.DOTS_5X8,
            Timing.SAFE,
            OnOpen.CLEAR,
            OnClose.KEEP);
    assertThat(
            List.of(
                config.i2cBus(), config.i2cAddress(), config.i2cKilohertz(), config.simKilohertz()))
        .containsExactly(1, 0x27, 100, 270);
    assertThat(List.of(config.backend(), config.refresh(), config.trace()))
        .allMatch(Optional::isEmpty);
    assertThat(config.readAllowed()).isFalse();
    assertThat(config("size=128x64").setting("bus"))
        .isEqualTo(new Setting("bus", "8bit", "default"));
    assertThat(config("bus=mcp23017").setting("backlight.active").value()).isEqualTo("low");
  }

  @Test
  void typedSettersMeanWhatTheirKeysDo() {
    LcdConfig typed =
        LcdConfig.builder()
            .backend("gpio")
            .size(Size.CHAR_16X1_LINEAR)
            .rowAddresses(4)
            .bus(BusType.FOUR_BIT)
            .pin(Line.RS, 25)
            .pin(Line.RW, 5)
            .pin(Line.E, 24)
            .dataPins(23, 17, 18, 22)
            .i2cBus(3)
            .i2cAddress(0x3F)
            .i2cKilohertz(400)
            .i2cWiring("mjkdz")
            .backlightOn(false)
            .backlightActive(Polarity.LOW)
            .selectActive(Polarity.LOW)
            .selectOrder(SelectOrder.SWAPPED)
            .rom(Rom.A02)
            .font(FontSize.DOTS_5X10)
            .unprintable(Unprintable.ERROR)
            .timing(Timing.ofKilohertz(140))
            .pulse(Duration.ofNanos(900))
            .readAllowed(true)
            .onOpen(OnOpen.KEEP)
            .onClose(OnClose.OFF)
            .refresh(Duration.ofSeconds(5))
            .trace(Path.of("T.vcd"))
            .simKilohertz(190)
            .simColor(BacklightColor.AMBER)
            .build();
    assertThat(typed)
        .isEqualTo(
            config(
                "backend=gpio;size=16x1-linear;row-addresses=4;bus=4bit;pins.rs=25;pins.rw=5;pins.e=24;pins.data=23,17,18,22;i2c.bus=3;i2c.address=0x3f;"
                    + "i2c.speed=400;i2c.wiring=mjkdz;backlight=off;backlight.active=low;cs.active=low;cs.order=swapped;rom=a02;font=5x10;unprintable=error;"
                    + "timing=140;timing.pulse=900;read=true;on-open=keep;on-close=off;refresh=5000ms;trace=T.vcd;sim.oscillator=190;sim.color=amber"));
    assertThat(typed.wiring().pins())
        .containsEntry(Line.D4, 23)
        .containsEntry(Line.D7, 22)
        .containsEntry(Line.RW, 5)
        .hasSize(7);
    assertThat(typed.toBuilder().readAllowed(false).build()).isNotEqualTo(typed);
    assertThat(typed.toBuilder().build()).hasSameHashCodeAs(typed);
  }

  @Test
  void valuesMayBeWrittenAsPeopleWriteThem() {
    LcdConfig config =
        config(
            "Size=20 × 4;BUS=8-Bit;on_close=OFF;read=Yes;timing=140 kHz;refresh=1.5 s;rom=A02;I2C.Address=0X3F;pins.data=0, 1 2,3,4,5,6,7");
    assertThat(
            List.of(config.size(), config.bus(), config.onClose(), config.timing(), config.rom()))
        .containsExactly(
            Size.CHAR_20X4, BusType.EIGHT_BIT, OnClose.OFF, Timing.ofKilohertz(140), Rom.A02);
    assertThat(config.refresh()).hasValue(Duration.ofMillis(1500));
    assertThat(config("refresh=2m").refresh()).hasValue(Duration.ofMinutes(2));
    assertThat(config("refresh=1h").refresh()).hasValue(Duration.ofHours(1));
    assertThat(config.i2cAddress()).isEqualTo(0x3F);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      szie=16x2 | Unknown key 'szie' (set in code). Did you mean 'size'? The choices are: backend, module, size,
      size=16x3 | size='16x3' (set in code): unknown value. Did you mean '16x1'? The choices are: 8x1,
      bus=pcf8547 | Did you mean 'pcf8574'?
      timing=save | Did you mean 'safe'? The choices are: safe, nominal, ws0010. A number of kHz also works.
      timing=5 | from 10 to 2000 kHz
      read=ture | Did you mean 'true'?
      rom=a01 | neither a ROM nor a file
      refresh=5 | with its unit
      refresh=1ms | 100ms or more
      i2c.address=27 | Did you mean 0x27?
      i2c.address=0x80 | 0x03 to 0x77
      pins.rs=-1 | a whole number from 0
      pins.data=1,2,x,4 | 'x' is not a number
      pins.data=1,2,3,4,5,6,7,8 | bus=4bit needs 4 pins (D4-D7, lowest first), not 8
      pins.rs=17;pins.data=17,2,3,4 | pin 17 is given twice, for RS and for D4
      font=5x10 | only in one-line mode
      font=5x10;size=16x1 | 16x1-linear
      size=40x4;pins.e=4 | only one E is wired. Give pins.e2 a pin.
      size=40x4;bus=pcf8574 | i2c.wiring=common-40x4
      size=128x64;bus=4bit | no 4-bit mode
      size=128x64;bus=4bit | controller=st7920
      size=128x64;controller=ks0108;bus=serial | Use one of [8bit, mcp23017]
      size=20x4;bus=serial | that is for an ST7920
      size=192x64;controller=st7920 | a graphic controller for 128x64, but
      bus=serial;read=true | nothing can be read
      bus=serial;pins.data=1,2,3,4 | SID on pins.rw
      bus=serial;pins.cs1=8 | CS on pins.rs
      size=192x64;cs.levels=01,10 | has 3 chips
      size=192x64;cs.levels=01,10,2 | 011,101,110
      size=192x64;cs.levels=, | has 3 chips
      size=192x64;cs.levels=01,10,01 | two chips have the same levels
      size=128x64;rotate=90 | give 0, or 180
      rotate=180 | is a character display
      size=128x64;bus=mcp23017 | no pin is given for [D0, D1, D2, D3, CS1, CS2]
      read=true;pins.e=4 | Give pins.rw a pin
      read=true;bus=mcp23008 | reading needs R/W wired
      bus=pcf8574;i2c.wiring=adafruit | Set bus=mcp23008
      bus=pcf8574;i2c.wiring=rs=0 e=0 | pin 0 is given twice, for RS and for E
      bus=pcf8574;i2c.wiring=rs=0 rs=1 | RS is given twice
      bus=pcf8574;i2c.wiring=rs=8 | from 0 to 7
      bus=pcf8574;i2c.wiring=backlite=1 | The choices are: d0,
      row-addresses=0 | one address for each of its 2 rows
      row-addresses=0,0x0F | overlap
      row-addresses=0,40 | Write hex with 0x
      row-addresses=0,0x59 | leave the chip's memory
      size=8x1;row-addresses=0x49 | leave the chip's memory
      size=40x4;row-addresses=0,1,2,3 | fixed layout
      """)
  void badInputIsExplained(String settings, String explanation) {
    assertThatThrownBy(() -> config(settings))
        .isInstanceOf(ConfigException.class)
        .hasMessageContaining(explanation);
  }

  @Test
  void aMessageCannotActAsATerminalEscape() {
    assertThatThrownBy(() -> config("size=\u001B[2J")).hasMessageContaining("'<U+001B>[2J'");
  }

  @Test
  void theSerialBusAloneNamesAWholeModule() {
    LcdConfig config = config("bus=serial");
    assertThat(config.controller()).isEqualTo(ControllerType.ST7920);
    assertThat(config.size()).isEqualTo(Size.GRAPHIC_128X64);
    assertThat(config.simKilohertz()).isEqualTo(540);
    assertThatThrownBy(() -> config("bus=serial;pins.e=4").wiring().pins())
        .hasMessageContainingAll("Not set: pins.rw.", "SID");
  }

  @Test
  void hardwareIsToldWhichPinsAreMissing() {
    assertThatThrownBy(() -> config("pins.rs=1").wiring().pins())
        .hasMessageStartingWith("Not set: pins.data, pins.e.");
    assertThatThrownBy(() -> LcdConfig.builder().pin(Line.D4, 1)).hasMessageContaining("dataPins");
  }

  @Test
  void otherBackendsHaveKeysOfTheirOwn() {
    LcdConfig config = config("backend.serial.port=/dev/ttyUSB0");
    assertThat(config.setting("backend.serial.port").value()).isEqualTo("/dev/ttyUSB0");
    assertThat(config.setting("backend.serial.baud").value()).isEmpty();
  }
}
