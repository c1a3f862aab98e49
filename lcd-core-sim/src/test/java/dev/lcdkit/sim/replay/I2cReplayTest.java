package dev.lcdkit.sim.replay;

import static dev.lcdkit.sim.replay.Captures.config;
import static dev.lcdkit.sim.replay.Captures.play;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.Lcd;
import dev.lcdkit.error.ConfigException;
import dev.lcdkit.error.UsageException;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.sim.internal.i2c.I2cTap;
import dev.lcdkit.sim.internal.i2c.I2cWaveform;
import dev.lcdkit.sim.replay.Captures.Played;
import dev.lcdkit.sim.state.Violation;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class I2cReplayTest {
  private static final int DATA = 1;

  @TempDir Path folder;
  private final I2cWaveform bus = new I2cWaveform(100);

  /** As Arduino libraries drive the common backpack: a nibble with E low, high and low. */
  private static void nibble(I2cWaveform bus, int address, int rs, int nibble) {
    int rest = nibble << 4 | 0x08 | rs;
    bus.write(address, rest, rest | 0x04, rest);
  }

  private static void send(I2cWaveform bus, int address, int rs, int value) {
    nibble(bus, address, rs, value >> 4);
    nibble(bus, address, rs, value & 0xF);
  }

  static I2cWaveform hello(I2cWaveform bus, int address, String text) {
    for (int nibble : new int[] {3, 3, 3, 2}) {
      nibble(bus, address, 0, nibble);
    }
    send(bus, address, 0, 0x28);
    send(bus, address, 0, 0x0C);
    text.chars().forEach(code -> send(bus, address, DATA, code));
    return bus;
  }

  private Replay.Builder capture(byte[] content) throws IOException {
    return Replay.builder(Files.write(folder.resolve("capture"), content));
  }

  private Replay.Builder capture(String content) throws IOException {
    return capture(content.getBytes(UTF_8));
  }

  private static I2cWaveform drawn(String text, String... settings) {
    I2cTap tap = new I2cTap(Emulator.create(config(settings)), new Random(1));
    try (CharacterDisplay lcd = Lcd.open(config(settings), tap)) {
      lcd.setLine(lcd.rows() - 1, text);
    }
    return tap.waveform();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"SDA|SCL|''", "i2c_sda|i2c_scl|''", "A4/Sda1|A5/Scl1|''", "D0|D1|sda=0,SCL=D1"})
  void theWiresAreFoundInEachFormat(String sda, String scl, String map) throws IOException {
    hello(bus, 0x3F, "Hi");
    String metadata =
        "[device 1]\ncapturefile=logic-1\nsamplerate=1 MHz\nunitsize=1\nprobe1=%s\nprobe2=%s\n";
    for (byte[] content :
        List.of(
            bus.vcd(sda, scl).getBytes(UTF_8),
            bus.csv(sda, scl).getBytes(UTF_8),
            Captures.session(metadata.formatted(sda, scl), bus.samples(1000)))) {
      Played played = play(capture(content).map(map));
      assertThat(played.top()).isEqualTo("Hi");
      assertThat(played.screen().config().i2cAddress()).isEqualTo(0x3F);
      assertThat(played.kinds()).isEmpty();
      assertThat(played.warnings()).isEmpty();
    }
  }

  @Test
  void anOpenDrainWireReadsHighWhenLetGo() throws IOException {
    String dump = hello(bus, 0x27, "Hi").vcd().replace(" 1d", " zd").replace(" 1c", " zc");
    assertThat(play(capture(dump)).top()).isEqualTo("Hi");
  }

  @Test
  void unnamedWiresAreOfferedTheirMap() throws IOException {
    assertThatThrownBy(capture(hello(bus, 0x27, "Hi").csv("D1", "D0"))::open)
        .hasMessageContaining("no channel's name tells which line it carries")
        .hasMessageEndingWith("try --map sda=D1,scl=D0");
  }

  @Test
  void rsAndEOfABootingHostAreNotTakenForTwoWires() throws IOException {
    // Both float high, RS falls first, and then E pulses with RS low.
    StringBuilder rows = new StringBuilder("Time [us],A,B\n0,1,1\n1,0,1\n");
    for (int time = 2; time < 200; time++) {
      rows.append(time).append(",0,").append(time % 2).append('\n');
    }
    assertThatThrownBy(capture(rows.toString())::open).hasMessageContaining("None was seen");
  }

  @Test
  void bytesKeepTheirOwnTiming() throws IOException {
    send(hello(bus, 0x27, ""), 0x27, 0, 0x01);
    "abcd".chars().forEach(code -> send(bus, 0x27, DATA, code));
    // Clear takes 1.52 ms, and a byte 0.76 ms.
    Played played = play(capture(bus.vcd()));
    assertThat(played.top()).isEqualTo("cd");
    assertThat(played.kinds()).containsExactly(Violation.Kind.BUSY, Violation.Kind.BUSY);
  }

  @Test
  void severalBackpacksAreListedUntilOneIsChosen() throws IOException {
    Replay.Builder capture = capture(hello(hello(bus, 0x26, "one"), 0x3F, "two").vcd());
    assertThatThrownBy(capture::open)
        .isInstanceOf(UsageException.class)
        .hasMessageContainingAll("0x26, 0x3F each", "--set i2c.address=0x26");
    try (Replay replay = capture.config(config("i2c.address=0x3F")).open()) {
      assertThat(replay.play().rows().get(0)).startsWith("two ");
      assertThat(replay.notes()).contains("Passed over 14 transfers to other devices: 0x26 (14).");
      assertThat(replay.warnings()).isEmpty();
    }
  }

  @Test
  void otherDevicesAreNotTakenForBackpacks() throws IOException {
    for (int i = 0; i < 40; i++) {
      bus.write(0x68, 0x04).write(0x68, 0x00).write(0x48, 0x05).write(0x48, 0x01);
    }
    bus.write(0x3C, new Random(0).ints(1024, 0, 256).toArray());
    bus.start().octet(0x27 << 1, false).stop();
    assertThatThrownBy(capture(bus.vcd())::open)
        .isInstanceOf(UsageException.class)
        .hasMessageContainingAll(
            "no address behaves", "0x3C (1), 0x48 (80), 0x68 (80), 0x27 (1, not acknowledged)");
  }

  @Test
  void aWrongAddressAndSwappedWiresAreSaid() throws IOException {
    hello(bus, 0x3F, "Hi");
    assertThat(play(capture(bus.vcd()).config(config("i2c.address=0x27"))).warnings().get(0))
        .contains("Nothing was sent to 0x27", "0x3F (12)");
    assertThatThrownBy(capture(bus.vcd("SCL", "SDA"))::open).hasMessageContaining("swapped");
  }

  @Test
  void aByteThatIsNotAcknowledgedIsNotPlayed() throws IOException {
    hello(bus, 0x27, "Hi").start().octet(0x4E, true).octet(0x4D, false).octet(0x49, false).stop();
    Played played = play(capture(bus.vcd()));
    assertThat(played.screen().hd44780(0).nibblePending()).isFalse();
    assertThat(played.warnings()).singleElement().asString().contains("not acknowledge 2 bytes");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void aCaptureMayBeginWithinATransferAndWithinAByte(int nibblesBefore) throws IOException {
    long cut = hello(bus, 0x27, "").nanos() + 380_000L * (1 + nibblesBefore) + 125_000;
    "lost".chars().forEach(code -> send(bus, 0x27, DATA, code));
    send(bus, 0x27, 0, 0xC0);
    "Second row".chars().forEach(code -> send(bus, 0x27, DATA, code));
    Played played = play(capture(bus.from(cut).vcd()));
    assertThat(played.top()).isEqualTo(nibblesBefore == 0 ? "ost" : "st");
    assertThat(played.screen().rows().get(1)).isEqualTo("Second row      ");
    assertThat(played.warnings()).singleElement().asString().contains("within an I2C transfer");
  }

  @Test
  void anMcpIsFollowedWithoutItsSetUp() throws IOException {
    I2cTap tap = new I2cTap(Emulator.create(config("bus=mcp23017")), new Random(1));
    try (CharacterDisplay lcd = Lcd.open(config("bus=mcp23017"), tap)) {
      tap.waveform().from(lcd.clock().nanos());
      lcd.setLine(1, "Joined late");
    }
    assertThat(play(capture(tap.waveform().vcd())).screen().rows().get(1))
        .startsWith("Joined late");
  }

  @Test
  void anotherBoardIsTakenOrIfRuledOutNamed() throws IOException {
    Replay.Builder capture = capture(drawn("Hi", "bus=pcf8574", "i2c.wiring=mjkdz").vcd());
    try (Replay replay = capture.config(config("bus=pcf8574", "i2c.address=0x27")).open()) {
      assertThat(replay.play().rows().get(1)).startsWith("Hi ");
      assertThat(replay.notes().get(0)).contains("i2c.wiring=mjkdz");
    }
    assertThat(play(capture.config(config("bus=pcf8574", "i2c.wiring=common"))).warnings().get(0))
        .contains(
            "no start-up with bus=pcf8574 i2c.wiring=common", "with bus=pcf8574 i2c.wiring=mjkdz");
  }

  @Test
  void whatLooksLikeAStartUpOnlyLaterDoesNotChooseTheBoard() throws IOException {
    hello(bus, 0x27, "The quick brown");
    // To a 40x4's board, where R/W is E2, this is a second start-up.
    for (int nibble : new int[] {0x28, 0x28, 0x88}) {
      bus.write(0x27, nibble, nibble | 0x02, nibble);
    }
    assertThat(play(capture(bus.vcd())).screen().rows()).hasSize(2);
  }

  @Test
  void aPipeShowsItsFirstLetterWithoutWaitingForMore() {
    InputStream pipe = Captures.silentAfter(hello(bus, 0x27, "0").vcd());
    try (Replay replay = Replay.builder(pipe, "pipe").open()) {
      assertThatThrownBy(replay::play).hasMessage("would wait for ever");
      assertThat(replay.emulator().snapshot().rows().get(0)).startsWith("0 ");
    }
  }

  @Test
  void twoStartUpsMeanFortyByFour() throws IOException {
    String dump = drawn("low", "bus=pcf8574", "i2c.wiring=common-40x4", "size=40x4").vcd();
    assertThat(play(capture(dump)).screen().rows().get(3)).startsWith("low ").hasSize(40);
  }

  @Test
  void aUsersOwnPinMapIsPlayed() throws IOException {
    String wiring = "i2c.wiring=rs=7 e=0 d4=1 d5=2 d6=3 d7=4";
    Played played = play(capture(drawn("Own", "bus=pcf8574", wiring).vcd()).config(config(wiring)));
    assertThat(played.screen().rows().get(1)).startsWith("Own ");
    assertThat(played.warnings()).isEmpty();
  }

  @Test
  void everyKnownBoardIsSought() {
    assertThatThrownBy(() -> config("bus=pcf8574", "i2c.wiring=?"))
        .isInstanceOf(ConfigException.class)
        .satisfies(
            e ->
                assertThat(e.getMessage().replace(" or ", ", "))
                    .contains(" " + String.join(", ", BackpackSearch.BOARDS) + "."));
  }

  @Test
  void transfersAreListedBeforeTheBytesThatTheyMake() throws IOException {
    hello(bus, 0x27, "").read(0x68, 0x59).write(0x27, 0x4D, 0x49, 0x8D, 0x89, 0x08);
    List<String> lines = new ArrayList<>();
    try (Replay replay = capture(bus.vcd()).open()) {
      replay.onI2cTransfer(lines::add);
      replay.emulator().onTransfer(transfer -> lines.add(transfer.toString()));
      replay.play();
    }
    assertThat(lines)
        .endsWith(
            "       3.135 ms      I2C 0x68 read  59 (passed over)",
            "       3.335 ms      I2C 0x27 write 4D 49 8D 89",
            "       3.695 ms  48  Write data 0x48 'H'",
            "       3.785 ms      I2C 0x27 ...   08");
  }
}
