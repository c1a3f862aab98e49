package dev.lcdkit.examples.benchmark;

import com.pi4j.Pi4J;
import com.pi4j.plugin.mock.provider.gpio.digital.MockDigitalInputProvider;
import com.pi4j.plugin.mock.provider.gpio.digital.MockDigitalOutputProvider;
import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.Lcd;
import dev.lcdkit.config.KeyLine;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.gpio.GpioBackend;
import dev.lcdkit.menu.FrontPanel;
import dev.lcdkit.menu.Menu;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.sim.internal.contact.Contact;
import dev.lcdkit.spi.Backend;
import dev.lcdkit.spi.I2cPort;
import dev.lcdkit.spi.InputPort;
import dev.lcdkit.spi.LcdClock;
import dev.lcdkit.spi.PinPort;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Level;
import java.util.logging.Logger;

/** What polling costs an idle panel, and how soon a press is on the glass, in real time. */
final class KeysBenchmark {
  private static final String BUTTONS =
      "keys.up=5 keys.down=6 keys.left=12 keys.right=13 keys.select=16 keys.back=19 ";
  private static final int WARM_UP = 20;
  private static final int PRESSES = 200;
  private static final long MS = 1_000_000;

  private KeysBenchmark() {}

  static boolean run() throws InterruptedException {
    Logger.getLogger("").setLevel(Level.WARNING);
    double without = idleShare("");
    double buttons = idleShare(BUTTONS);
    double encoder = idleShare(BUTTONS + "keys.encoder=20,21");
    System.out.printf(
        Locale.ROOT,
        "Percent of a core when idle: %.2f without keys, %.2f with six buttons, %.2f with an encoder too%n",
        without,
        buttons,
        encoder);
    System.out.println("| Keys | ms to the first byte: median | worst | ms on the bus |");
    boolean pins = worstMillis("Pins", BUTTONS) < 30;
    boolean plate = worstMillis("The plate", "bus=mcp23017") < 30;
    return buttons - without < 1 && pins && plate;
  }

  private static LcdConfig configOf(String settings) {
    LcdConfig.Builder builder = LcdConfig.builder();
    for (String each : ("pins.rs=25 pins.e=24 pins.data=23,17,18,22 " + settings).split(" ", 0)) {
      builder.set(each.substring(0, each.indexOf('=')), each.substring(each.indexOf('=') + 1));
    }
    return builder.build();
  }

  private static double idleShare(String keys) throws InterruptedException {
    Backend mock =
        GpioBackend.using(
            Pi4J.newContextBuilder()
                .noAutoDetect()
                .add(
                    MockDigitalOutputProvider.newInstance(), MockDigitalInputProvider.newInstance())
                .build());
    // The mock's inputs are low.
    try (CharacterDisplay lcd = Lcd.open(configOf("keys.active=high " + keys), mock);
        FrontPanel panel =
            FrontPanel.of(lcd).home((frame, elapsed) -> frame.setLine(0, "Idle")).start()) {
      lcd.clock().sleep(Duration.ofSeconds(10));
      return Double.parseDouble(CpuBenchmark.Scrolling.shareOfACore(lcd));
    }
  }

  /** Moves the cursor of a menu down and up, at random moments. */
  private static double worstMillis(String name, String settings) throws InterruptedException {
    LcdClock clock = LcdClock.system();
    Emulator emulator = Emulator.builder(configOf(settings)).clock(clock).build();
    Fingers fingers = new Fingers(emulator);
    List<Long> writes = fingers.writes;
    Random random = new Random(1);
    long[] toFirstByte = new long[PRESSES];
    long[] onBus = new long[PRESSES];
    Menu menu = Menu.of("Menu").action("One", () -> {}).action("Two", () -> {});
    try (CharacterDisplay lcd = Lcd.open(emulator.config(), fingers);
        FrontPanel panel = FrontPanel.of(lcd).menu(menu).start()) {
      for (int i = -WARM_UP; i < PRESSES; i++) {
        clock.sleepUntil(clock.nanos() + 50 * MS + random.nextLong(20 * MS));
        KeyLine line = i % 2 == 0 ? KeyLine.DOWN : KeyLine.UP;
        writes.clear();
        long pressed = fingers.move(line, true);
        // Held until it shows, so that a stall of the machine is a figure and not a lost press.
        do {
          if (clock.nanos() - pressed > 5_000 * MS) {
            throw new AssertionError("Press " + i + " changed nothing within 5 s");
          }
          clock.sleep(Duration.ofMillis(150));
        } while (writes.isEmpty());
        fingers.move(line, false);
        if (i >= 0) {
          toFirstByte[i] = writes.get(0) - pressed;
          onBus[i] = writes.get(writes.size() - 1) - writes.get(0);
        }
      }
    }
    double worst = Arrays.stream(toFirstByte).max().orElseThrow() / 1e6;
    System.out.printf(
        Locale.ROOT,
        "| %s | %.1f | %.1f | %.1f |%n",
        name,
        Benchmarks.median(toFirstByte) / 1e6,
        worst,
        Benchmarks.median(onBus) / 1e6);
    return worst;
  }

  /** An emulated module whose up and down bounce for up to 5 ms, and wait for no poll. */
  private static final class Fingers implements Backend {
    private static final int GPIOA = 0x12;

    /** When each write to the module began and ended, so that its time on the wire is bus time. */
    final List<Long> writes = new CopyOnWriteArrayList<>();

    private final Emulator emulator;
    private final Contact up = new Contact(new Random(2));
    private final Contact down = new Contact(new Random(3));

    Fingers(Emulator emulator) {
      this.emulator = emulator;
    }

    synchronized long move(KeyLine line, boolean close) {
      long now = emulator.clock().nanos();
      (line == KeyLine.UP ? up : down).move(close, now, 5 * MS);
      return now;
    }

    private synchronized boolean isHigh(KeyLine line) {
      return (line != KeyLine.UP && line != KeyLine.DOWN)
          || !(line == KeyLine.UP ? up : down).isClosed(emulator.clock().nanos());
    }

    @Override
    public String name() {
      return "fingers";
    }

    @Override
    public InputPort openInputs(LcdConfig config) {
      return this::isHigh;
    }

    @Override
    public PinPort openPins(LcdConfig config) {
      return new Module();
    }

    @Override
    public I2cPort openI2c(LcdConfig config) {
      return new Module();
    }

    private final class Module implements PinPort, I2cPort {
      @Override
      public LcdClock clock() {
        return emulator.clock();
      }

      @Override
      public void write(int levels) {
        timed(() -> emulator.pins().write(levels));
      }

      @Override
      public void write(byte[] bytes, int length) {
        timed(() -> emulator.i2c().write(bytes, length));
      }

      private void timed(Runnable write) {
        long began = clock().nanos();
        write.run();
        writes.addAll(List.of(began, clock().nanos()));
      }

      @Override
      public int read() {
        return emulator.i2c().read();
      }

      @Override
      public OptionalInt readRegister(int register) {
        int value = emulator.i2c().readRegister(register).orElseThrow();
        int pressed = (isHigh(KeyLine.UP) ? 0 : 0x08) | (isHigh(KeyLine.DOWN) ? 0 : 0x04);
        return OptionalInt.of(register == GPIOA ? value & ~pressed : value);
      }
    }
  }
}
