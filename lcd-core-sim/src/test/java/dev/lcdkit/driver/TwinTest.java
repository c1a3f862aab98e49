package dev.lcdkit.driver;

import static dev.lcdkit.driver.Setups.CHARACTER_SIZES;
import static dev.lcdkit.driver.Setups.pick;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.config.BusType;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.OnOpen;
import dev.lcdkit.config.UpdateMode;
import dev.lcdkit.error.DeviceException;
import dev.lcdkit.error.UnprintableTextException;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.sim.Snapshot;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Makes the same seeded calls on a healthy display and on one that suffers I2C failures and
 * refreshes. Both must end in the same dots. {@code -Dtwins=20000} is the whole run.
 */
class TwinTest {
  private static final int RUNS = Integer.getInteger("twins", 60);
  private static final int CALLS = 25;
  private static final Map<String, Integer> SLOWEST_KILOHERTZ = Map.of("ks0108", 50, "st7920", 470);

  @RegisterExtension final CapturedLog log = new CapturedLog();

  @ParameterizedTest
  @ValueSource(strings = {"hd44780", "ws0010", "ks0108", "st7920", "aip31068", "st7032", "module"})
  void failuresAndRefreshesLeaveNoMark(String controller) {
    int failures = 0;
    for (int seed = 0; seed < RUNS; seed++) {
      failures += run(controller, seed);
    }
    System.out.printf("%s: %d twin runs, %d failed calls%n", controller, RUNS, failures);
    assertThat(failures).isGreaterThan(RUNS);
  }

  private static LcdConfig onI2c(String module, String size, Random random) {
    return Setups.config(
        module,
        "size=" + size,
        "sim.oscillator=190",
        "on-open=" + (random.nextInt(3) == 0 ? "keep" : "clear"),
        "updates=" + (random.nextInt(3) == 0 ? "background" : "immediate"),
        "i2c.speed=" + (random.nextBoolean() ? 100 : 400));
  }

  private static LcdConfig setup(String controller, Random random) {
    if (controller.equals("module")) {
      return onI2c("module=" + pick(Setups.PRODUCTS, random), "", random);
    } else if (Setups.I2C_CONTROLLERS.contains(controller)) {
      return onI2c("controller=" + controller, pick(Setups.ONE_CHIP_SIZES, random), random);
    }
    List<String> sizes =
        switch (controller) {
          case "ks0108" -> List.of("128x64", "192x64");
          case "st7920" -> List.of("128x64");
          default -> CHARACTER_SIZES;
        };
    String size = pick(sizes, random);
    boolean graphic = size.endsWith("x64");
    String bus = graphic ? "mcp23017" : Setups.BUSES.get(2 + random.nextInt(3));
    boolean hasRw = bus.equals("mcp23017") || (bus.equals("pcf8574") && !size.equals("40x4"));
    return Setups.config(
        Setups.of(
            size,
            bus,
            controller.equals("ws0010") ? "timing=ws0010" : "controller=" + controller,
            "sim.oscillator=" + SLOWEST_KILOHERTZ.getOrDefault(controller, 190),
            "read=" + (hasRw && random.nextInt(graphic ? 10 : 3) == 0),
            "rotate=" + (graphic && random.nextBoolean() ? 180 : 0),
            "font=" + (size.equals("20x1") && random.nextBoolean() ? "5x10" : "5x8"),
            "on-open=" + (random.nextInt(3) == 0 ? "keep" : "clear"),
            "updates=" + (random.nextInt(4) == 0 ? "background" : "immediate"),
            "unprintable=" + (random.nextInt(5) == 0 ? "error" : "degrade"),
            "i2c.speed=" + (random.nextBoolean() ? 100 : 400)));
  }

  /** Returns how many calls met a failure. */
  private static int run(String controller, int seed) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    LcdConfig config = setup(controller, random);
    Emulator healthy = Emulator.create(config);
    Emulator struck = Emulator.create(config.toBuilder().refresh(Duration.ofSeconds(60)).build());
    long calls = random.nextLong();
    List<Runnable> failed = new ArrayList<>();

    CharacterDisplay twin = play(healthy, calls, TwinTest::unlessUnprintable);
    CharacterDisplay lcd =
        play(
            struck,
            calls,
            call -> {
              harass(struck, random);
              try {
                unlessUnprintable(call);
              } catch (DeviceException e) {
                failed.add(call);
              }
            });

    Snapshot expected = healthy.snapshot().at(0);
    Snapshot actual = struck.snapshot().at(0);
    assertThat(actual.dots())
        .withFailMessage(() -> "Seed " + seed + ", " + config + ":\n" + expected + "\n" + actual)
        .isEqualTo(expected.dots());
    assertThat(List.of(actual.backlightShown(), lcd.cursor(), lcd.degraded()))
        .as("seed %d", seed)
        .isEqualTo(List.of(expected.backlightShown(), twin.cursor(), twin.degraded()));
    assertThat(actual.contrast()).isEqualTo(expected.contrast());
    assertThat(expected.violations()).as("seed %d, %s", seed, config).isEmpty();
    if (config.bus() == BusType.I2C) {
      assertThat(actual.violations()).as("seed %d", seed).isEmpty();
    }
    twin.close();
    lcd.close();
    return failed.size();
  }

  private static CharacterDisplay play(Emulator emulator, long seed, Consumer<Runnable> caller) {
    if (emulator.config().onOpen() == OnOpen.KEEP) {
      RandomCalls.leaveText(emulator);
    }
    CharacterDisplay lcd = Setups.open(emulator);
    RandomCalls calls = new RandomCalls(lcd, seed, caller);
    for (int call = 0; call < CALLS; call++) {
      calls.next();
      int contrast = call;
      if (emulator.config().contrast().isPresent() && call % 5 == 0) {
        caller.accept(() -> lcd.setContrast(contrast));
      }
      // In the background, so that a failure strikes each picture and not just the last.
      if (emulator.config().updates() == UpdateMode.BACKGROUND) {
        lcd.flush();
      }
    }
    emulator.faults().repair();
    lcd.setDisplayOn(true);
    lcd.flush();
    return lcd;
  }

  private static void harass(Emulator emulator, Random random) {
    if (random.nextInt(3) == 0) {
      // Early ones strike the restart after the last failure, and late ones the picture.
      emulator.faults().i2cFailure(random.nextInt(1 << random.nextInt(10)));
    }
    if (random.nextInt(12) == 0) {
      emulator.advance(Duration.ofSeconds(60));
    }
  }

  private static void unlessUnprintable(Runnable call) {
    try {
      call.run();
    } catch (UnprintableTextException refused) {
      assertThat(refused).hasMessageContaining("unprintable");
    }
  }
}
