package dev.lcdkit.examples.cli.doctor;

import static java.util.stream.Collectors.joining;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.Lcd;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.sim.internal.controller.Controllers;
import dev.lcdkit.text.Rom;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Screens from which a person can read off what no program can: the size, the light, the ROM and
 * the keys.
 */
enum TestScreen {
  SIZE {
    @Override
    void draw(CharacterDisplay lcd) {
      lcd.draw(
          frame -> {
            for (int row = 0; row < frame.rows(); row++) {
              String letter = String.valueOf((char) ('A' + row));
              frame.setLine(
                  row,
                  letter
                      + "234567890".concat("1234567890".repeat(3)).substring(0, frame.columns() - 2)
                      + letter);
            }
          });
    }

    @Override
    void explain(LcdConfig config, Printout page) {
      page.paragraph(
          "Size: each row starts and ends with its letter, and counts its columns between.");
      page.table(
          !Controllers.describe(config).showsCodes()
              ? List.of(List.of("Upside down", "rotate=180"))
              : List.of(
                  List.of("Cells or rows left over", "size is too small"),
                  List.of("A row has no last letter", "size is too wide"),
                  List.of("C and D start out of line", "16x4 for 20x4, or the reverse"),
                  List.of("One row, its left half only", "16x1 for 16x1-linear, or the reverse"),
                  List.of("40x4 without C and D", "the wire to E2")));
    }
  },

  BACKLIGHT {
    @Override
    void draw(CharacterDisplay lcd) {
      lcd.draw(frame -> frame.setLine(0, "Light"));
    }

    @Override
    void explain(LcdConfig config, Printout page) {
      BacklightCheck.explain(config, page);
    }

    @Override
    void stay(CharacterDisplay lcd, Printout page, Duration time) throws InterruptedException {
      BacklightCheck.run(lcd, time);
    }
  },

  ROM {
    @Override
    void draw(CharacterDisplay lcd) {
      lcd.draw(
          frame -> {
            frame.print(0, 0, "ROM");
            frame.printCodes(4, 0, TELLING_CODES.stream().mapToInt(Integer::intValue).toArray());
          });
    }

    @Override
    void explain(LcdConfig config, Printout page) {
      page.paragraph(
          "ROM: the three characters tell which to set. For others, see docs/troubleshooting.md.");
      page.table(
          Stream.of(Rom.A00, Rom.A02, Rom.EUROPEAN, Rom.CYRILLIC, config.rom())
              .distinct()
              .map(
                  rom ->
                      List.of(
                          TELLING_CODES.stream()
                              .map(code -> rom.characterAt(code).orElse(" "))
                              .collect(joining()),
                          "rom=" + rom.name()))
              .toList());
    }
  },

  KEYS {
    @Override
    void draw(CharacterDisplay lcd) {
      lcd.draw(frame -> frame.setLine(0, frame.columns() < 14 ? "Keys?" : "Press each key"));
    }

    @Override
    void explain(LcdConfig config, Printout page) {
      if (config.backend().orElse("sim").equals("sim")) {
        page.paragraph(
            "Keys: nobody can press one on sim. Set backend to gpio, terminal or window.");
        return;
      }
      page.paragraph("Keys: press each, and turn the knob. This ends a while after the last.");
      page.table(
          List.of(
              List.of("A key shows under another name", "exchange their pins"),
              List.of("The knob counts the wrong way", "keys.encoder-reverse=true"),
              List.of("Two detents make one step", "keys.encoder-step=half"),
              List.of("One detent makes two steps", "keys.encoder-step=full")));
    }

    @Override
    void stay(CharacterDisplay lcd, Printout page, Duration time) throws InterruptedException {
      KeyCheck.watch(lcd, page, time);
    }
  };

  /** Each differs in all four ROMs, and none is a letter that could be taken for another. */
  private static final List<Integer> TELLING_CODES = List.of(0xE0, 0xE2, 0xE4);

  abstract void draw(CharacterDisplay lcd);

  abstract void explain(LcdConfig config, Printout page);

  void stay(CharacterDisplay lcd, Printout page, Duration time) throws InterruptedException {
    lcd.clock().sleep(time);
  }

  static List<TestScreen> chosen(@Nullable TestScreen wanted, LcdConfig config) {
    boolean hasRom = Controllers.describe(config).showsCodes();
    if (wanted == ROM && !hasRom) {
      throw config
          .setting("size")
          .reject("a graphic module has no character ROM. Leave out --screen rom.");
    }
    if (wanted != null) {
      return List.of(wanted);
    }
    // Of a ROM that is not known, the telling codes tell nothing.
    boolean tellsRom = hasRom && !config.rom().equals(Rom.ASCII);
    boolean canPress = KeyCheck.isWired(config) && !config.backend().orElse("sim").equals("sim");
    return Stream.of(values())
        .filter(
            each ->
                switch (each) {
                  case SIZE -> true;
                  case BACKLIGHT -> BacklightCheck.isWorthAScreen(config);
                  case ROM -> tellsRom;
                  case KEYS -> canPress;
                })
        .toList();
  }

  /** Returns this screen in a frame, as a module shows it that is what the configuration says. */
  String expectedOn(LcdConfig config) {
    LcdConfig model =
        LcdConfig.builder()
            .size(config.size())
            .controller(config.controller())
            .rom(config.rom())
            .build();
    Emulator emulator = Emulator.create(model);
    try (CharacterDisplay lcd = Lcd.open(model, emulator.backend())) {
      draw(lcd);
    }
    return emulator.snapshot().toString();
  }
}
