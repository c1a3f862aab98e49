package dev.lcdkit.driver;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.Display;
import dev.lcdkit.Lcd;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.sim.Snapshot;
import dev.lcdkit.sim.state.BusCost;
import dev.lcdkit.sim.state.Transfer;
import dev.lcdkit.text.Glyph;
import dev.lcdkit.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Every size and bus, as settings for the bench. */
final class Setups {
  static final List<String> CHARACTER_SIZES =
      List.of(
          "8x1",
          "8x2",
          "10x2",
          "10x4",
          "12x2",
          "12x4",
          "32x2",
          "16x1",
          "16x1-linear",
          "16x2",
          "16x4",
          "20x1",
          "20x2",
          "20x4",
          "24x1",
          "24x2",
          "40x1",
          "40x2",
          "40x4");
  static final List<String> BUSES = List.of("4bit", "8bit", "pcf8574", "mcp23008", "mcp23017");
  static final String GRAPHIC_PIN_MAP =
      "d0=0 d1=1 d2=2 d3=3 d4=4 d5=5 d6=6 d7=7 rs=8 rw=9 e=10 cs1=11 cs2=12 reset=13 backlight=14";

  /** Each graphic module on each of its direct buses, at its slowest oscillator. */
  static final List<String> GRAPHIC_MODULES =
      List.of(
          "size=128x64 sim.oscillator=50",
          "size=128x64 sim.oscillator=50 cs.active=low rotate=180",
          "size=192x64 sim.oscillator=50",
          "size=192x64 sim.oscillator=50 cs.levels=01,10,00",
          "size=192x64 sim.oscillator=50 cs.levels=00,01,10 rotate=180",
          "controller=st7920 sim.oscillator=470 bus=4bit",
          "controller=st7920 sim.oscillator=470 bus=8bit rotate=180",
          "controller=st7920 sim.oscillator=470 bus=serial");

  /** Every name that {@code module} takes. */
  static final List<String> PRODUCTS =
      List.of(
          "grove",
          "grove-rgb-v4",
          "grove-rgb-v5",
          "waveshare",
          "waveshare-rgb",
          "dfrobot",
          "dfrobot-rgb-v1",
          "dfrobot-rgb-v2",
          "aqm0802",
          "aqm1602",
          "adafruit-rgb-plate",
          "crowpi");

  /** The controllers with I2C of their own. */
  static final List<String> I2C_CONTROLLERS = List.of("aip31068", "st7032");

  static final List<String> ONE_CHIP_SIZES =
      CHARACTER_SIZES.stream().filter(size -> !size.equals("40x4")).toList();

  private Setups() {}

  /** Adds the pin map that a 40x4 or a graphic size needs behind an expander. */
  static String[] of(String size, String bus, String... more) {
    List<String> settings = new ArrayList<>(List.of("size=" + size, "bus=" + bus));
    if (size.endsWith("x64") && bus.equals("mcp23017")) {
      settings.add("i2c.wiring=" + GRAPHIC_PIN_MAP + (size.equals("192x64") ? " cs3=15" : ""));
    } else if (size.equals("40x4")) {
      settings.add(
          "i2c.wiring="
              + switch (bus) {
                case "pcf8574" -> "common-40x4";
                case "mcp23008" -> "e2=0 rs=1 e=2 d4=3 d5=4 d6=5 d7=6 backlight=7";
                case "mcp23017" -> "rs=15 rw=14 e=13 e2=0 d4=12 d5=11 d6=10 d7=9 backlight=6";
                default -> "";
              });
    }
    settings.addAll(List.of(more));
    return settings.toArray(String[]::new);
  }

  static LcdConfig config(String... settings) {
    LcdConfig.Builder config = LcdConfig.builder();
    for (String setting : settings) {
      String[] parts = setting.split("=", 2);
      config.set(parts[0], parts[1]);
    }
    return config.build();
  }

  static <T> T pick(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }

  static CharacterDisplay open(Emulator emulator) {
    return Lcd.open(emulator.config(), emulator.backend());
  }

  static Snapshot snapshot(Display display) {
    return Emulator.of(display).snapshot();
  }

  static BusCost cost(Display display, Runnable update) {
    return Emulator.of(display).measure(update);
  }

  /** Returns a list that gains each instruction byte from now on. */
  static List<Integer> instructions(Emulator emulator) {
    List<Integer> sent = new ArrayList<>();
    emulator.onTransfer(
        transfer -> {
          if (transfer.kind() == Transfer.Kind.INSTRUCTION) {
            sent.add(transfer.value());
          }
        });
    return sent;
  }

  /** Returns one of many glyphs, none of them blank or like a letter. */
  static Glyph glyph(int number) {
    return Glyph.ofRows(
        0x15, number & 0x1F, (number >> 5) & 0x1F, 0x0A, ~number & 0x1F, 0x11, 0x1F, 0x15);
  }

  static Text glyphs(int first, int count) {
    return Text.of(
        IntStream.range(first, first + count).mapToObj(Setups::glyph).toArray(CharSequence[]::new));
  }
}
