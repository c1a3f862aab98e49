package dev.lcdkit.examples.cli.doctor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.Lcd;
import dev.lcdkit.config.BusType;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.Line;
import dev.lcdkit.config.Size;
import dev.lcdkit.config.UpdateMode;
import dev.lcdkit.error.DeviceException;
import dev.lcdkit.examples.cli.Main;
import dev.lcdkit.examples.cli.common.Streams;
import dev.lcdkit.gpio.probe.WiredProbe;
import dev.lcdkit.gpio.wired.WiredConfigs;
import dev.lcdkit.gpio.wired.WiredPi;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.sim.Faults;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

class DoctorTest {
  private static final String PINS =
      "--set=pins.rs=25 --set=pins.e=24 --set=pins.data=23,17,18,22 ";

  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();
  private final Streams streams =
      new Streams(InputStream.nullInputStream(), new PrintWriter(out), new PrintWriter(err));
  private final Path folder;
  private final WiredPi pi;
  private Consumer<Faults> fault = faults -> {};

  DoctorTest(@TempDir Path folder) {
    this.folder = folder;
    pi = new WiredPi(folder);
  }

  @Test
  void reportsTheMachineAndEachValuesSource() {
    pi.forbid("dev/i2c-1");

    assertThat(onPi("--set=size=20x4")).isZero();
    assertThat(report())
        .contains(
            "Board Raspberry Pi 5 Model B Rev 1.0",
            "Pin provider gpiod-digital-output",
            "/dev/gpiochip0 permission to read and write",
            "/dev/i2c-1 no permission: join the i2c group",
            "size 20x4 --set",
            "rom a00 default");
    assertThat(prescribed().backend()).contains("gpio");
  }

  @Test
  void drawsAPwmBacklightAndSaysWhatItCannotShow() {
    assertThat(onPi(PINS + "--set=backlight.pwm=12 --set=backlight.color=red")).isZero();
    assertThat(String.join(" ", report()))
        .contains(
            "16 LED- --- transistor on GPIO12 32",
            "this backlight has one colour",
            "it goes dark, dim, bright");
  }

  @Test
  void runsAColouredBacklightThroughItsColoursAndBack() throws InterruptedException {
    LcdConfig config =
        LcdConfig.builder()
            .backend("sim")
            .module("grove-rgb-v4")
            .set("backlight.color", "orange")
            .build();
    List<String> seen = new ArrayList<>();
    try (CharacterDisplay lcd = Lcd.open(config)) {
      Emulator module = Emulator.of(lcd);
      for (int second = 0; second < 6; second++) {
        lcd.clock()
            .schedule(
                lcd.clock().nanos() + second * 1_000_000_000L + 500_000_000,
                () ->
                    seen.add(
                        module.snapshot().rows().get(0).strip()
                            + module.snapshot().backlightShown()));
      }
      BacklightCheck.run(lcd, Duration.ofSeconds(6));
      assertThat(module.snapshot().backlightShown()).hasToString("#ff8000");
    }
    assertThat(seen)
        .containsExactly(
            "red#ff0000",
            "green#00ff00",
            "blue#0000ff",
            "dark#000000",
            "dim#1a1a1a",
            "bright#ffffff");
  }

  @Test
  void drawsEachWireWithItsLcdPinBcmNumberAndHeaderPin() {
    onPi(PINS + "--set=pins.backlight=4");

    assertThat(report())
        .contains(
            "4 RS --- GPIO25 22",
            "5 RW --- ground 6",
            "6 E --- GPIO24 18",
            "11 D4 --- GPIO23 16",
            "12 D5 --- GPIO17 11",
            "13 D6 --- GPIO18 12",
            "14 D7 --- GPIO22 15",
            "16 LED- --- transistor on GPIO4 7")
        .doesNotContain("7 D0 --- not set");
  }

  @ParameterizedTest
  @CsvSource({
    "bus=pcf8574,SDA --- GPIO2 3",
    "bus=pcf8574,6 E --- P2",
    "bus=mcp23008,4 RS --- GP1",
    "bus=mcp23017,4 RS --- GPB7",
    "size=40x4,15 E2 --- not set",
    "size=128x64,17 RESET --- 5 V 2"
  })
  void drawsOtherModules(String setting, String row) {
    assertThat(onPi("--set=" + setting)).isZero();
    assertThat(report()).contains(row);
  }

  @ParameterizedTest
  @CsvSource({"a00,αβμ", "a02,àâä", "european,βδζ", "cyrillic,ДЩф"})
  void oneLookAtTheRomScreenTellsTheRom(String rom, String seen) {
    Emulator module = Emulator.create(LcdConfig.builder().set("rom", rom).build());
    try (CharacterDisplay lcd = Lcd.open(LcdConfig.builder().build(), module.backend())) {
      TestScreen.ROM.draw(lcd);
    }
    onPi("--screen=ROM");

    assertThat(module.snapshot().rows().get(0)).startsWith("ROM " + seen);
    assertThat(report()).contains(seen + " rom=" + rom);
  }

  @Test
  void aUsersRomTableJoinsTheKey() throws IOException {
    Path table = Files.writeString(folder.resolve("own#1.txt"), "20-7E: ascii\nE0: ø å æ ç ð\n");

    assertThat(onPi("--set=rom=" + table)).isZero();
    assertThat(report()).contains("øæð rom=" + table);
    assertThat(prescribed().rom().characterAt(0xE0)).contains("ø");
  }

  @Test
  void theSizeScreenShowsAWrongSize() {
    Emulator module = Emulator.create(LcdConfig.builder().size(Size.CHAR_20X4).build());
    try (CharacterDisplay lcd =
        Lcd.open(LcdConfig.builder().size(Size.CHAR_16X4).build(), module.backend())) {
      TestScreen.SIZE.draw(lcd);
    }

    assertThat(module.snapshot().rows().get(0)).isEqualTo("A23456789012345AC234");
    assertThat(TestScreen.SIZE.expectedOn(module.config())).contains("│D234567890123456789D│");
  }

  @Test
  void aScanSuggestsTheBackpackThatItFindsAndWritesToNothing() {
    pi.attach(WiredConfigs.of("bus=pcf8574 i2c.address=0x3F"));

    assertThat(onPi("--scan")).isZero();
    assertThat(report()).contains("0x3F PCF8574A, or some other device");
    assertThat(prescribed().i2cAddress()).isEqualTo(0x3F);
    assertThat(prescribed().bus()).isEqualTo(BusType.PCF8574);
    assertThat(pi.i2c.writtenTo()).isEmpty();
  }

  @Test
  void theBusIsNotScannedUnasked() {
    onPi("--set=bus=pcf8574");

    assertThat(pi.i2c.readFrom()).isEmpty();
  }

  @Test
  void aScanOfAnEmptyOrAMissingBusSaysSo() {
    assertThat(onPi("--scan")).isZero();
    assertThat(onPi("--scan --set=i2c.bus=7")).isEqualTo(1);
    assertThat(out.toString())
        .contains("Nothing answers at 0x20-0x27", "PROBLEM: I2C bus 7 is not enabled");
  }

  @Test
  void aServicesConfigurationIsExaminedWithUpdatesThatThrow() {
    LcdConfig service = WiredConfigs.of("bus=pcf8574 updates=background");

    assertThat(DoctorCommand.examined(service).updates()).isEqualTo(UpdateMode.IMMEDIATE);
  }

  @Test
  void swappedWiresAreNamedAndThePrescriptionAllowsForThem() {
    fault = faults -> faults.swapLines(Line.D4, Line.D5);

    assertThat(onPi(PINS + "--set=pins.rw=27 --set=read=true")).isEqualTo(1);
    assertThat(out.toString()).contains("PROBLEM: D4 and D5 are swapped", "pins.data=17,23,18,22");
  }

  @Test
  void thePrescriptionForASwapOnABackpackWorksOnIt() {
    fault = faults -> faults.swapLines(Line.D4, Line.D5);
    onPi("--set=bus=pcf8574 --set=i2c.wiring=mjkdz --set=read=true");
    Emulator module = Emulator.create(WiredConfigs.of("bus=pcf8574 i2c.wiring=mjkdz"));
    fault.accept(module.faults());
    try (CharacterDisplay lcd = Lcd.open(prescribed(), module.backend())) {
      lcd.print("Mended");
    }

    assertThat(module.snapshot().rows().get(0)).startsWith("Mended");
    assertThat(module.snapshot().backlightOn()).isTrue();
  }

  @Test
  void withoutReadingAFaultShowsOnTheGlassAndTheGuideNamesIt() {
    Emulator module = Emulator.create(LcdConfig.builder().build());
    module.faults().openLine(Line.E);
    try (CharacterDisplay lcd = Lcd.open(module.config(), module.backend())) {
      TestScreen.SIZE.draw(lcd);
    }
    onPi("");

    assertThat(module.snapshot().rows().get(0)).isEqualTo("█".repeat(16));
    assertThat(out.toString())
        .contains("│A23456789012345A│")
        .containsPattern("A row of boxes .* E,");
  }

  @Test
  void aBusyFlagThatNeverClearsTimesOutAndPointsToTheDoctor() {
    Emulator module = Emulator.create(WiredConfigs.of("read=true"));
    module.faults().stuckHigh(Line.D7);

    assertThatThrownBy(() -> Lcd.open(module.config(), module.backend()))
        .isInstanceOf(DeviceException.class)
        .hasMessageContaining("doctor");
  }

  @Test
  void onTheEmulatorEverythingPasses() {
    assertThat(Main.run(streams, "doctor", "--scan", "--set=backend=sim", "--set=read=true"))
        .isZero();
    assertThat(out.toString())
        .contains("All 80 bytes", "│ROM αβμ         │")
        .endsWith(
            "# lcd.properties\nbackend=sim\nsize=16x2\nbus=4bit\nrom=a00\nread=true\n# backend=gpio needs the BCM numbers of your wires too: see docs/wiring.md.\n");
  }

  @Test
  void jsonIsAllThatIsPrinted() {
    assertThat(Main.run(streams, "doctor", "--json", "--screen", "size")).isZero();
    assertThat(out.toString().strip()).startsWith("{").endsWith("}").contains("B23456789012345B");
    assertThat(err.toString()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "--set=backend=gpio,PROBLEM: Not set: pins",
    "--pause=-1,--pause -1 is out of range",
    "--screen=rom --set=size=128x64,has no character ROM"
  })
  void aWrongCallOrConfigurationEndsWithTwo(String arguments, String message) {
    assertThat(Main.run(streams, ("doctor " + arguments).split(" "))).isEqualTo(2);
    assertThat(out.toString() + err).contains(message);
  }

  @Test
  void aValueCannotBecomeATerminalEscape() {
    onPi("--set=backend.note=\u001b[2J");

    assertThat(out.toString()).contains("backend.note").doesNotContain("\u001b");
  }

  private int onPi(String arguments) {
    DoctorCommand doctor =
        new DoctorCommand(
            streams,
            WiredProbe.of(pi),
            config -> {
              fault.accept(pi.attach(config).faults());
              return Optional.of(pi.backend());
            });
    return new CommandLine(doctor)
        .execute(arguments.isEmpty() ? new String[0] : arguments.split(" "));
  }

  private List<String> report() {
    return out.toString().lines().map(line -> line.strip().replaceAll(" +", " ")).toList();
  }

  private LcdConfig prescribed() {
    try {
      String file = out.toString().substring(out.toString().lastIndexOf("# lcd.properties"));
      return LcdConfig.loader()
          .file(Files.writeString(folder.resolve("lcd.properties"), file))
          .load();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "--set=bus=mcp23008, i2c.address=0x20",
    "--set=bus=pcf8574 --set=i2c.address=39, i2c.address=0x39",
    "--set=bus=pcf8574 --set=i2c.address=0x4E, Try i2c.address=0x27",
    "--set=bus=pcf8574, The speed of I2C bus 1 cannot be read",
    "--set=bus=pcf8574 --set=i2c.address=0x3E, set module in place of bus",
    "--set=bus=i2c --set=i2c.address=0x62, Try i2c.address=0x3E",
    "--set=bus=4bit, released pins float",
    "--set=size=128x64 --set=pins.reset=26, tie it to 5 V"
  })
  void warnsOfWhatNoProgramCanSee(String arguments, String caution) {
    assertThat(onPi(arguments)).isZero();
    assertThat(String.join(" ", report())).contains(caution);
  }

  @Test
  void aBoardWhoseModelIsHiddenIsNotSaidToBeNoPi() throws IOException {
    Files.deleteIfExists(folder.resolve("proc/device-tree/model"));
    Files.writeString(folder.resolve("proc/cpuinfo"), "CPU implementer\t: 0x41\n");
    onPi("--set=bus=pcf8574");

    assertThat(String.join(" ", report()))
        .contains("not known to be a Raspberry Pi", "with i2c.bus set");
  }

  @Test
  void aSpeedThatCanBeReadIsShown() throws IOException {
    Path node = Files.createDirectories(folder.resolve("sys/bus/i2c/devices/i2c-1/of_node"));
    Files.write(node.resolve("clock-frequency"), new byte[] {0x00, 0x06, 0x1A, (byte) 0x80});
    onPi("--set=bus=pcf8574");

    assertThat(out.toString())
        .contains("I2C bus 1 runs at 400 kHz")
        .doesNotContain("cannot be read");
  }

  @Test
  void anSt7920IsToldFromAKs0108BeforeAnyWireIsDrawn() {
    onPi("--set=size=128x64");

    assertThat(String.join(" ", report())).containsSubsequence("ST7920", "PSB", "Wiring", "15 CS1");
  }

  @ParameterizedTest
  @CsvSource({"serial, ground", "8bit, 5 V"})
  void anSt7920sPsbIsTiedAsItsBusNeeds(String bus, String level) {
    onPi("--set=controller=st7920 --set=bus=" + bus);

    assertThat(String.join(" ", report()))
        .containsPattern("15 PSB +--- +" + level)
        .doesNotContain("VEE");
  }

  @Test
  void a192x64HasNoPinNumbersToGoBy() {
    onPi("--set=size=192x64");

    assertThat(report())
        .anyMatch(line -> line.strip().startsWith("CS3 "))
        .anyMatch(line -> line.strip().startsWith("VEE "));
  }

  @ParameterizedTest
  @CsvSource({"0x62, grove-rgb-v4", "0x30, grove-rgb-v5", "0x2D, dfrobot-rgb-v2"})
  void aScanKnowsAModuleByItsBacklightChipAndNeverTouchesItsController(int light, String module) {
    Emulator grove = pi.attach(WiredConfigs.of("bus=i2c"));
    pi.i2c.attach(light, Emulator.create(WiredConfigs.BACKPACK).i2c());

    assertThat(onPi("--scan --set=bus=pcf8574 --set=size=20x4 --set=on-close=off")).isZero();
    assertThat(out.toString()).endsWith("backend=gpio\nmodule=" + module + "\non-close=off\n");
    assertThat(prescribed().bus()).isEqualTo(BusType.I2C);
    assertThat(pi.i2c.readFrom()).contains(0x3D, 0x3F).doesNotContain(0x3E);
    assertThat(pi.i2c.writtenTo()).isEmpty();
    assertThat(grove.snapshot().violations()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "0x60, module=waveshare-rgb or module=dfrobot-rgb-v1",
    "0x6B, module=waveshare or module=dfrobot",
    "0x50, Has it a PCF8574A at 0x3E?"
  })
  void aScanAsksWhenItCannotTell(int other, String question) {
    pi.attach(WiredConfigs.of("bus=i2c"));
    pi.i2c.attach(other, Emulator.create(WiredConfigs.BACKPACK).i2c());

    assertThat(onPi("--scan")).isZero();
    assertThat(String.join(" ", report())).contains(question);
    assertThat(prescribed().bus()).isEqualTo(BusType.FOUR_BIT);
    assertThat(pi.i2c.readFrom()).doesNotContain(0x3E);
  }

  @Test
  void aScanKeepsAControllersAddressAndDoesNotReadIt() {
    pi.attach(WiredConfigs.BACKPACK);

    assertThat(onPi("--scan --set=bus=i2c --set=i2c.address=0x3C")).isZero();
    assertThat(prescribed().i2cAddress()).isEqualTo(0x3C);
    assertThat(pi.i2c.readFrom()).contains(0x27).doesNotContain(0x3C, 0x3E);
  }

  @ParameterizedTest
  @CsvSource({
    "module=grove-rgb-v4, VCC --- 5 V 2, true",
    "module=grove, VCC --- 3.3 V 1, false",
    "module=aqm0802, RST --- 3.3 V 1, false",
    "controller=st7032, VDD --- 3.3 V or 5 V: set supply 1 or 2, true"
  })
  void aModuleOnI2cIsDrawnWithItsOwnSupply(String setting, String row, boolean shifted) {
    assertThat(onPi("--set=" + setting)).isZero();
    assertThat(report()).contains(row, "SDA --- GPIO2 3", "SCL --- GPIO3 5");
    assertThat(out.toString().contains("put a level shifter between")).isEqualTo(shifted);
    assertThat(out.toString()).doesNotContain("Backpack", "BCM");
  }

  @Test
  void whatAProductSetsIsShownButNotPrescribed() {
    assertThat(onPi("--set=module=aqm0802 --set=contrast=40")).isZero();
    assertThat(report()).contains("size 8x2 module=aqm0802");
    assertThat(out.toString()).endsWith("backend=gpio\nmodule=aqm0802\ncontrast=40\n");
  }

  @ParameterizedTest
  @CsvSource({
    "grove-rgb-v4",
    "grove-rgb-v5",
    "waveshare",
    "waveshare-rgb",
    "dfrobot",
    "dfrobot-rgb-v1",
    "dfrobot-rgb-v2"
  })
  void aScanLooksWhereEachProductHasItsBacklight(String module) {
    int light = WiredConfigs.of("module=" + module).backlight().chipAddress();
    pi.i2c.attach(light, Emulator.create(WiredConfigs.BACKPACK).i2c());
    onPi("--scan");

    assertThat(out.toString()).containsPattern("the backlight of .*module=" + module + "\\s");
  }
}
