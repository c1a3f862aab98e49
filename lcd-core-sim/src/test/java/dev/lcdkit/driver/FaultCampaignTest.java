package dev.lcdkit.driver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.config.BusType;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.Line;
import dev.lcdkit.config.OnOpen;
import dev.lcdkit.config.Unprintable;
import dev.lcdkit.error.DeviceException;
import dev.lcdkit.error.UnprintableTextException;
import dev.lcdkit.screen.CursorStyle;
import dev.lcdkit.screen.Direction;
import dev.lcdkit.screen.Rgb;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.sim.Faults;
import dev.lcdkit.sim.state.BusCost;
import dev.lcdkit.text.Text;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/**
 * Strikes one of two twin modules with a transient fault during an update, recovers it once, and
 * compares their dots. {@code -Dfaults=100000} runs the whole campaign.
 */
class FaultCampaignTest {
  private static final int FAULTS = Integer.getInteger("faults", 2_600);

  @RegisterExtension final CapturedLog log = new CapturedLog();
  private static final int KINDS = 8;
  private static final Set<Line> WITHIN_THE_CHIP =
      EnumSet.of(
          Line.RS, Line.E, Line.D0, Line.D1, Line.D2, Line.D3, Line.D4, Line.D5, Line.D6, Line.D7);

  private static List<LcdConfig> setups() {
    List<LcdConfig> setups = new ArrayList<>();
    for (String size : Setups.CHARACTER_SIZES) {
      for (String bus : Setups.BUSES) {
        setups.add(Setups.config(Setups.of(size, bus, "sim.oscillator=190")));
      }
    }
    for (String bus : List.of("4bit", "8bit", "pcf8574", "mcp23017")) {
      setups.add(Setups.config(Setups.of("20x4", bus, "read=true", "i2c.speed=400")));
    }
    for (String size : List.of("16x1", "20x4", "40x4", "128x64")) {
      setups.add(Setups.config("size=" + size, "on-open=keep", "read=true"));
    }
    setups.add(Setups.config("unprintable=error"));
    setups.add(Setups.config("size=20x1", "font=5x10"));
    setups.add(Setups.config("timing=ws0010"));
    setups.add(Setups.config("size=40x4", "read=true"));
    for (String module : Setups.GRAPHIC_MODULES) {
      setups.add(Setups.config((module + " pins.reset=4").split(" ", 0)));
    }
    setups.add(
        Setups.config(
            "controller=st7920", "bus=4bit", "read=true", "pins.reset=4", "sim.oscillator=470"));
    setups.add(Setups.config("size=128x64", "read=true"));
    setups.add(Setups.config("bus=pcf8574", "backlight.pwm=18"));
    setups.add(Setups.config("pins.backlight=5", "pins.green=6", "pins.blue=7"));
    setups.add(Setups.config(Setups.of("128x64", "mcp23017")));
    for (String speed : List.of("i2c.speed=100", "i2c.speed=400")) {
      for (String product : Setups.PRODUCTS) {
        setups.add(Setups.config("module=" + product, speed, "sim.oscillator=190"));
      }
      for (String chip : Setups.I2C_CONTROLLERS) {
        for (String more :
            List.of("size=16x1", "size=20x4", "on-open=keep", "updates=background")) {
          setups.add(Setups.config("controller=" + chip, more, speed, "sim.oscillator=190"));
        }
      }
    }
    return setups;
  }

  @Test
  void oneRecoveryRestoresEveryDot() {
    List<LcdConfig> setups = setups();
    int garbled = 0;
    for (int i = 0; i < setups.size(); i++) {
      garbled += campaign(setups.get(i), new Random(i), FAULTS / setups.size());
    }
    System.out.printf(
        "%d faults on %d set-ups, %d of which garbled the screen%n",
        FAULTS, setups.size(), garbled);
    assertThat(garbled).as("faults that did harm").isGreaterThan(FAULTS / 3);
  }

  private static int campaign(LcdConfig config, Random random, int faults) {
    Emulator healthy = Emulator.create(config);
    Emulator struck = Emulator.create(config);
    if (config.onOpen() == OnOpen.KEEP) {
      RandomCalls.leaveText(healthy);
      RandomCalls.leaveText(struck);
    }
    CharacterDisplay twin = Setups.open(healthy);
    CharacterDisplay lcd = Setups.open(struck);
    if (config.onOpen() == OnOpen.KEEP && !config.readAllowed()) {
      // Kept cells that cannot be read cannot be healed, as the manual says.
      twin.clear();
      lcd.clear();
    }
    long calls = random.nextLong();
    RandomCalls twinCalls = new RandomCalls(twin, calls, call -> make(call, twin));
    RandomCalls struckCalls = new RandomCalls(lcd, calls, call -> make(call, lcd));
    int garbled = 0;
    for (int fault = 0; fault < faults; fault++) {
      long seed = random.nextLong();
      BusCost cost = healthy.measure(() -> update(twinCalls, twin, seed));
      // Kinds take turns, and each walks through the update's pulses or I2C bytes.
      int position = fault < faults / 2 ? fault / KINDS : random.nextInt(1 << 20);
      inject(struck, fault % KINDS, position, cost, random);
      update(struckCalls, lcd, seed);
      struck.faults().repair();
      List<String> expected = healthy.snapshot().at(0).dots();
      garbled += struck.snapshot().at(0).dots().equals(expected) ? 0 : 1;

      lcd.recover();
      lcd.flush();
      assertThat(struck.snapshot().at(0).dots())
          .as("%s, fault %d", config, fault)
          .isEqualTo(expected);
      assertThat(struck.snapshot().backlightShown()).isEqualTo(healthy.snapshot().backlightShown());
      assertThat(struck.snapshot().contrast()).isEqualTo(healthy.snapshot().contrast());
    }
    assertThat(healthy.snapshot().violations()).as("%s", config).isEmpty();
    return garbled;
  }

  private static void inject(
      Emulator emulator, int kind, int position, BusCost cost, Random random) {
    Set<Line> wired =
        emulator.config().bus() == BusType.I2C
            ? WITHIN_THE_CHIP
            : emulator.config().wiring().lines();
    int perByte = wired.contains(Line.D0) ? 1 : wired.contains(Line.D7) ? 2 : 20;
    long pulses = (cost.writes() + cost.reads()) * perByte;
    Faults faults = emulator.faults().afterPulses((int) (position % (pulses + 1)));
    Line line = List.copyOf(wired).get(random.nextInt(wired.size()));
    switch (kind) {
      case 0 -> faults.strayPulse();
      case 1 -> faults.lostPulse();
      case 2 -> faults.flipBit(line);
      case 3 -> faults.powerCut(random.nextLong());
      case 4 -> faults.slowOscillator(20 + random.nextInt(120));
      case 5 -> faults.stuckLow(line);
      case 6 -> faults.openLine(line);
      default -> {
        if (cost.i2cBytes() > 0) {
          emulator.faults().i2cFailure((int) (position % cost.i2cBytes()));
        } else {
          faults.stuckHigh(line);
        }
      }
    }
  }

  private static void make(Runnable call, CharacterDisplay lcd) {
    try {
      call.run();
    } catch (DeviceException reported) {
      assertThat(lcd.config().readAllowed() || lcd.config().bus().isI2c()).isTrue();
    } catch (UnprintableTextException refused) {
      assertThat(lcd.config().unprintable()).isEqualTo(Unprintable.ERROR);
    }
  }

  /** A call of any kind, then a frame that is sure to send text, glyphs, a shift and modes. */
  private static void update(RandomCalls calls, CharacterDisplay lcd, long seed) {
    calls.next();
    make(() -> lcd.setDisplayOn(true), lcd);
    make(() -> frame(lcd, seed), lcd);
    make(lcd::flush, lcd);
  }

  private static void frame(CharacterDisplay lcd, long seed) {
    Random random = new Random(seed);
    boolean graphic = lcd.config().size().isGraphic();
    lcd.edit(
        frame -> {
          if (random.nextInt(8) == 0) {
            lcd.clear();
          }
          lcd.print(
              random.nextInt(lcd.columns()),
              random.nextInt(lcd.rows()),
              Text.of(Setups.glyphs(random.nextInt(20), 2), "ż" + random.nextInt(1000)));
          lcd.shiftDisplay(random.nextBoolean() ? Direction.LEFT : Direction.RIGHT);
          // A graphic display blinks by its clock, which differs between the twins.
          lcd.setCursorStyle(
              graphic
                  ? CursorStyle.UNDERLINE
                  : List.of(CursorStyle.values()).get(random.nextInt(4)));
          lcd.setBacklightOn(random.nextBoolean());
          lcd.setBacklightColor(
              new Rgb(random.nextInt(256), random.nextInt(256), random.nextInt(256)));
          lcd.setBacklightBrightness(random.nextInt(101));
          lcd.setContrast(16 * random.nextInt(4) + 5);
        });
  }
}
