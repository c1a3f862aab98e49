package dev.lcdkit.examples.virtualpi;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.pi4j.Pi4J;
import com.pi4j.boardinfo.util.BoardInfoHelper;
import com.pi4j.context.Context;
import com.pi4j.library.gpiod.internal.GpioDContext;
import com.pi4j.library.gpiod.internal.GpioLine;
import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.Lcd;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.OnClose;
import dev.lcdkit.config.UpdateMode;
import dev.lcdkit.error.DeviceException;
import dev.lcdkit.examples.cli.Main;
import dev.lcdkit.examples.cli.common.Streams;
import dev.lcdkit.gpio.GpioBackend;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.function.IntSupplier;

/** The scenarios that share a JVM on the virtual Pi. {@link Verdict} judges them on the host. */
final class Guest {
  private static final PrintWriter OUT =
      new PrintWriter(new OutputStreamWriter(System.out, UTF_8), true);

  private Guest() {}

  /** It ends without System.exit, so that a thread left running would hang the check. */
  public static void main(String[] args) throws IOException {
    if (args[0].equals("without-rights")) {
      command("no-gpio-permission", "4bit", "print x");
      command("no-i2c-permission", "pcf8574", "print x");
      return;
    }
    if (args[0].equals("unlisted-board") || args[0].equals("container")) {
      program(args[0], Guest::unlistedBoard);
      return;
    }
    if (args[0].equals("sigterm-program")) {
      untilSignalled();
    }
    if (args[0].equals("other-board")) {
      command("other-board-pins", "4bit", "print x");
      command("other-board-no-bus", "pcf8574", "print x");
      command("other-board", "pcf8574", "print --set i2c.bus=1 Orange");
      return;
    }
    command("8bit", "8bit", "print Eight wires");
    command("pcf8574", "pcf8574", "print Over I2C");
    command("turns", "pcf8574", "print --row 1 Cron");
    command("mcp23008", "mcp23008", "print One port");
    command("mcp23017", "mcp23017", "print Two ports");
    // An input here keeps its last level, so the busy flag is clear after any byte below 0x80.
    // The slow timing makes up for its being clear too early.
    command("read", "8bit", "print --set read=true --set timing=50 Reading");
    // Clearing first would double what is already the longest trace.
    command("st7920", "st7920", "image --set on-open=keep /app/picture.png");
    command("grove-v5", "grove", "print --set backlight.color=ff8010 Grove orange");
    command("grove-v4", "grove-v4", "print --set backlight.brightness=50 Grove dimmed");
    command("pwm-not-enabled", "pcf8574", "print --set backlight.pwm=18 x");
    command("pin-in-use", "4bit", "print --set pins.rs=4 x");
    command("i2c-not-enabled", "pcf8574", "print --set i2c.bus=0 x");
    command("no-answer", "pcf8574", "print --set i2c.bus=3 x");
    command("no-answer-mcp", "mcp23008", "print --set i2c.bus=3 x");
    command("address-in-use", "pcf8574", "print --set i2c.address=0x26 x");
    command("doctor", "pcf8574", "doctor --scan --pause 0");
    command("doctor-no-module", "8bit", "doctor --set read=true");
    program(
        "reopen",
        () ->
            List.of("one", "two", "three").forEach(text -> print(Lcd.open(wiring("4bit")), text)));
    program("keys", Guest::keys);
    command("key-pin-in-use", "keys", "print --set keys.up=4 x");
    program("at-once", Guest::threeDisplaysAtOnce);
    program("given-context", Guest::givenContext);
    program("foreign-shutdown", Guest::foreignShutdown);
  }

  /** A user's own program, with no hook and no close. */
  private static void untilSignalled() throws IOException {
    LcdConfig service =
        wiring("4bit").toBuilder().onClose(OnClose.OFF).updates(UpdateMode.BACKGROUND).build();
    CharacterDisplay lcd = Lcd.open(service);
    lcd.setLine(0, "Service");
    lcd.flush();
    new ProcessBuilder("sh", "-c", "kill -TERM " + ProcessHandle.current().pid()).start();
    new Semaphore(0).acquireUninterruptibly();
  }

  private static void keys() {
    for (String active : List.of("low", "high")) {
      LcdConfig config = wiring("keys").toBuilder().set("keys.active", active).build();
      try (CharacterDisplay lcd = Lcd.open(config)) {
        lcd.print("Keys " + active);
        describeKeyPins(config, "open " + active);
        lcd.keys().next(Duration.ofSeconds(1));
        OUT.println("held " + active + ": " + lcd.keys().held());
      } catch (InterruptedException e) {
        throw new IllegalStateException(e);
      }
      describeKeyPins(config, "closed " + active);
    }
  }

  /** Asks the kernel. */
  private static void describeKeyPins(LcdConfig config, String when) {
    for (int pin : config.keyWiring().pins().values()) {
      GpioLine line = GpioDContext.getInstance().getOrOpenLine(pin);
      line.update();
      String use = line.isUsed() ? line.getConsumer() + " " + line.getBias() : "free";
      OUT.println(when + ": " + pin + " " + line.getDirection() + " " + use);
    }
  }

  private static void threeDisplaysAtOnce() {
    try (CharacterDisplay second = Lcd.open(wiring("second"));
        CharacterDisplay third = Lcd.open(wiring("pcf8574"))) {
      try (CharacterDisplay first = Lcd.open(wiring("4bit"))) {
        second.print("sec");
        expectFailure(() -> Lcd.open(wiring("4bit")));
        first.print("first");
      }
      second.print("ond");
      third.print("third");
    }
  }

  private static void givenContext() {
    Context context = Pi4J.newAutoContext();
    print(Lcd.open(wiring("4bit"), GpioBackend.using(context)), "once");
    LcdConfig dark = wiring("4bit").toBuilder().onClose(OnClose.OFF).build();
    Lcd.open(dark, GpioBackend.using(context)).print("again");
    context.shutdown();
  }

  private static void unlistedBoard() {
    Context context = Pi4J.newAutoContext();
    print(Lcd.open(wiring("4bit"), GpioBackend.using(context)), "given");
    context.shutdown();
    print(Lcd.open(wiring("4bit")), "own");
    OUT.println("Pi4J's board: " + BoardInfoHelper.current().getBoardModel());
  }

  private static void foreignShutdown() {
    try (CharacterDisplay lcd = Lcd.open(wiring("4bit"))) {
      Pi4J.newAutoContext().shutdown();
      expectFailure(() -> lcd.print("lost"));
    }
    print(Lcd.open(wiring("4bit")), "back");
  }

  private static void print(CharacterDisplay lcd, String text) {
    try (lcd) {
      lcd.print(text);
    }
  }

  private static void expectFailure(Runnable call) {
    try {
      call.run();
    } catch (DeviceException e) {
      OUT.println(e.getMessage());
    }
  }

  private static LcdConfig wiring(String name) {
    return LcdConfig.loader().file(Path.of("/app", name + ".properties")).load();
  }

  private static void command(String name, String wiring, String arguments) throws IOException {
    String[] all = ("--config /app/" + wiring + ".properties " + arguments).split(" ", 0);
    scenario(name, () -> Main.run(new Streams(InputStream.nullInputStream(), OUT, OUT), all));
  }

  private static void program(String name, Runnable program) throws IOException {
    scenario(
        name,
        () -> {
          try {
            program.run();
            return 0;
          } catch (RuntimeException e) {
            e.printStackTrace(OUT);
            return 1;
          }
        });
  }

  private static void scenario(String name, IntSupplier body) throws IOException {
    Files.writeString(Path.of("/sys/kernel/tracing/trace_marker"), name, StandardOpenOption.WRITE);
    OUT.println(
        "@@BEGIN "
            + name
            + " uptime="
            + Files.readString(Path.of("/proc/uptime")).split(" ", 2)[0]);
    OUT.println("@@END " + body.getAsInt());
  }
}
