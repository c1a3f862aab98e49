package dev.lcdkit.menu;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.config.Size;
import dev.lcdkit.keys.Key;
import dev.lcdkit.screen.Align;
import dev.lcdkit.sim.Contacts;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.sim.junit.LcdBench;
import dev.lcdkit.sim.junit.LcdTest;
import dev.lcdkit.widget.Widget;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Random keys on random menus, of every size and with each set of keys. Whatever the panel catches,
 * a failed assertion in a setter too, fails the test. For a longer run: {@code -Dmenus=3000}.
 */
class RandomMenuTest {
  private static final int MENUS = Integer.getInteger("menus", 30);
  private static final int KEYS_EACH = 100;
  private static final int DEPTH = 3;
  private static final int MOST_ITEMS = 6;
  private static final List<Size> SIZES = List.of(Size.values());
  private static final List<String> KEY_SETS =
      List.of(
          "up down left right select back encoder",
          "up down left right select",
          "up down left right",
          "up down select back",
          "encoder select",
          "left right select",
          "down select");
  private static final List<String> WORDS =
      List.of(
          "",
          "A",
          "Volume",
          "Größe",
          "Яркость экрана",
          "がぎ",
          "温度",
          "שלום 12",
          "a\nb\u001b[2J",
          "🙂",
          "x".repeat(60));

  private final Random random = new Random();
  private int sets;

  @LcdTest
  void randomKeysNeverThrowLeaveARangeOrStrandTheUser(LcdBench bench) {
    for (int seed = 0; seed < MENUS; seed++) {
      random.setSeed(seed * 7919L);
      List<String> settings = new ArrayList<>();
      for (String key : pick(KEY_SETS).split(" ", -1)) {
        settings.add("keys." + key + "=" + (key.equals("encoder") ? "20,21" : 5 + settings.size()));
      }
      settings.add("size=" + SIZES.get(seed % SIZES.size()));
      try (CharacterDisplay lcd = bench.open(settings.toArray(String[]::new))) {
        work(lcd, "seed " + seed + " " + settings);
      }
    }
    assertThat(sets).isGreaterThan(MENUS);
  }

  private void work(CharacterDisplay lcd, String description) {
    Emulator emulator = Emulator.of(lcd);
    Contacts keys = emulator.keys();
    FrontPanel panel =
        FrontPanel.of(lcd)
            .home(Widget.text("Home", Align.LEFT))
            .menu(menu(DEPTH))
            .idleTimeout(Duration.ZERO)
            .start();
    List<Key> wired = List.copyOf(keys.available());
    for (int i = 0; i < KEYS_EACH; i++) {
      Key key = pick(wired);
      int luck = random.nextInt(40);
      if (luck == 0) {
        panel.popUp(pick(WORDS), ofMillis(random.nextInt(500)));
      } else if (luck == 1) {
        emulator.advance(ofMillis(random.nextInt(3000)));
      } else if (luck == 2 && key.isButton()) {
        keys.hold(key, ofMillis(random.nextInt(1500)));
      } else if (luck < 10 || (key != Key.BACK && key != Key.LEFT) || wired.size() == 3) {
        keys.press(key);
      }
    }
    // One for each level, one for an edit, one for a pop-up; left also walks back through a text.
    for (int i = 0; i < DEPTH + 3 + MOST_ITEMS; i++) {
      if (wired.contains(Key.BACK)) {
        keys.press(Key.BACK);
      } else if (wired.contains(Key.UP)) {
        keys.press(Key.LEFT);
      } else {
        keys.hold(Key.SELECT, ofSeconds(1));
      }
    }
    assertThat(emulator.snapshot().rows().get(0)).as(description).startsWith("Home");
  }

  private <T> T pick(List<T> from) {
    return from.get(random.nextInt(from.size()));
  }

  private Menu menu(int depth) {
    Menu menu = Menu.of(pick(WORDS));
    for (int items = random.nextInt(MOST_ITEMS + 1); items > 0; items--) {
      switch (random.nextInt(depth > 0 ? 10 : 8)) {
        case 0 -> menu.action(pick(WORDS), () -> sets++);
        case 1 -> menu.confirm(pick(WORDS), pick(WORDS), () -> sets++);
        case 2 -> menu.value(pick(WORDS), () -> pick(WORDS));
        case 3 -> menu.toggle(pick(WORDS), random::nextBoolean, on -> sets++);
        case 4 -> addChoice(menu);
        case 5 -> addNumber(menu);
        case 6 -> addDecimal(menu);
        case 7 -> addText(menu);
        default -> menu.submenu(menu(depth - 1));
      }
    }
    return menu;
  }

  private void addChoice(Menu menu) {
    List<String> options =
        IntStream.rangeClosed(0, random.nextInt(4)).mapToObj(i -> pick(WORDS)).toList();
    String[] value = {pick(options)};
    menu.choice(
        pick(WORDS),
        options,
        () -> value[0],
        to -> {
          assertThat(to).isIn(options);
          value[0] = to;
          sets++;
        });
  }

  private void addNumber(Menu menu) {
    int min = pick(List.of(Integer.MIN_VALUE, -7, 0, 3));
    int max = pick(List.of(3, 4, 1000, Integer.MAX_VALUE));
    int step = pick(List.of(1, 3, 500, Integer.MAX_VALUE));
    int[] value = {pick(List.of(min, 3, max))};
    menu.number(
        pick(WORDS),
        min,
        max,
        step,
        pick(WORDS),
        () -> value[0],
        to -> {
          assertThat(to).isBetween(min, max);
          value[0] = to;
          sets++;
        });
  }

  private void addDecimal(Menu menu) {
    double min = pick(List.of(-1e300, -0.35, 0.0, 0.1 + 0.2, 1.0 / 3, (double) 0.1f));
    double max = pick(List.of(1.0 / 3, 2.0 / 3, (double) 0.7f, 30.0, Double.MAX_VALUE));
    double step = pick(List.of(1e-9, 0.1, 0.25, 7.0));
    double[] value = {pick(List.of(min, max))};
    menu.decimal(
        pick(WORDS),
        min,
        max,
        step,
        pick(WORDS),
        () -> value[0],
        to -> {
          assertThat(to).isBetween(min, max);
          value[0] = to;
          sets++;
        });
  }

  private void addText(Menu menu) {
    int maxLength = 1 + random.nextInt(MOST_ITEMS);
    String[] value = {pick(List.of("", "b", "a".repeat(9)))};
    menu.text(
        pick(WORDS),
        maxLength,
        "abя",
        () -> value[0],
        to -> {
          assertThat(to).matches("[abя]{0," + maxLength + "}");
          value[0] = to;
          sets++;
        });
  }
}
