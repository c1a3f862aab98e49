package dev.lcdkit.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.Lcd;
import dev.lcdkit.config.LcdConfig;
import java.util.Scanner;
import java.util.concurrent.CountDownLatch;

/** What {@link RealTerminalTest} runs, in a JVM and on a terminal of its own. */
final class Program {
  private Program() {}

  public static void main(String[] arguments) throws InterruptedException {
    Runtime.getRuntime().addShutdownHook(new Thread(() -> System.err.println("hook ran")));
    CharacterDisplay lcd = Lcd.open(LcdConfig.builder().build());
    lcd.setLine(0, "21.5°C");
    switch (arguments[0]) {
      case "return" -> System.out.println("printed meanwhile");
      case "throw" -> throw new IllegalStateException("sensor gone");
      case "echo" -> new Scanner(System.in, UTF_8).forEachRemaining(word -> lcd.setLine(1, word));
      default -> {
        lcd.setLine(1, new Scanner(System.in, UTF_8).next());
        System.out.println("waiting");
        new CountDownLatch(1).await();
      }
    }
  }
}
