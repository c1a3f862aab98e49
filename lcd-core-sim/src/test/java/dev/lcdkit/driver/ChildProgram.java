package dev.lcdkit.driver;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.Lcd;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.keys.Keys;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.sim.Snapshot;
import dev.lcdkit.spi.Backend;
import dev.lcdkit.spi.InputPort;
import dev.lcdkit.spi.LcdClock;
import dev.lcdkit.spi.PinPort;
import dev.lcdkit.widget.Animation;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Programs that tests run in a JVM of their own. */
final class ChildProgram {
  private ChildProgram() {}

  static Process start(String... args) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of("-XX:TieredStopAtLevel=1", "-cp", System.getProperty("java.class.path")));
    command.add(ChildProgram.class.getName());
    command.addAll(List.of(args));
    return new ProcessBuilder(command).redirectErrorStream(true).start();
  }

  public static void main(String[] args) throws Exception {
    if (args[0].equals("share")) {
      SharedBackpackTest.writeInTurns(Path.of(args[1]), 1);
      return;
    }
    LcdConfig config =
        LcdConfig.builder()
            .set("on-close", args[1])
            .set("updates", args[2])
            .set("keys.up", "5")
            .build();
    Emulator emulator = Emulator.builder(config).clock(LcdClock.system()).build();
    CharacterDisplay lcd = Lcd.open(config, reporting(emulator));
    lcd.setLine(0, "running");
    switch (args[0]) {
      case "return" -> addHook(() -> sayGoodbye(lcd, emulator));
      case "signal" -> {
        System.out.println("ready");
        while (true) {
          lcd.setLine(1, "busy " + lcd.clock().nanos());
        }
      }
      case "wait-for-key" -> {
        Keys keys = lcd.keys();
        addHook(() -> listenOnceClosed(lcd));
        System.out.println("ready");
        keys.next();
      }
      case "exit-in-widget" -> {
        addHook(lcd::close);
        Animation.of(lcd, Duration.ofMillis(10), (frame, elapsed) -> System.exit(3)).run();
      }
      default -> {
        addHook(
            () -> {
              lcd.setLine(1, "bye");
              lcd.close();
            });
        lcd.draw(frame -> System.exit(3));
      }
    }
  }

  private static void sayGoodbye(CharacterDisplay lcd, Emulator emulator) {
    lcd.clock().waitUntil(lcd.clock().nanos() + 300_000_000);
    lcd.setLine(1, "bye");
    report(emulator);
  }

  /** Also leaves the main thread time to fail. */
  private static void listenOnceClosed(CharacterDisplay lcd) {
    lcd.clock().waitUntil(lcd.clock().nanos() + 300_000_000);
    lcd.keys().listen(event -> {}).close();
  }

  private static void addHook(Runnable action) {
    Runtime.getRuntime().addShutdownHook(new Thread(action));
  }

  private static void report(Emulator emulator) {
    Snapshot glass = emulator.snapshot();
    System.out.println(String.join("|", glass.rows()) + (glass.backlightOn() ? "|lit" : "|dark"));
  }

  /** Prints the glass when the port closes. */
  private static Backend reporting(Emulator emulator) {
    return new Backend() {
      @Override
      public String name() {
        return "reporting";
      }

      @Override
      public InputPort openInputs(LcdConfig config) {
        return emulator.backend().openInputs(config);
      }

      @Override
      public PinPort openPins(LcdConfig config) {
        return new PinPort() {
          @Override
          public void write(int levels) {
            emulator.pins().write(levels);
          }

          @Override
          public void close() {
            report(emulator);
          }
        };
      }
    };
  }
}
