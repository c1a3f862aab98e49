package dev.lcdkit.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.Lcd;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.keys.KeyEvent;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.terminal.internal.jvm.ScriptPrompt;
import java.util.Arrays;
import java.util.Scanner;
import java.util.concurrent.CountDownLatch;

/** What {@link RealTerminalTest} runs, in a JVM and on a terminal of its own. */
final class Program {
  private Program() {}

  public static void main(String[] arguments) throws InterruptedException {
    Runtime.getRuntime().addShutdownHook(new Thread(() -> System.err.println("hook ran")));
    if (arguments[0].equals("hosted")) {
      runAsMavenDoes();
      return;
    }
    if (arguments[0].equals("prompt")) {
      promptForAScript();
      return;
    }
    CharacterDisplay lcd = Lcd.open(LcdConfig.builder().build());
    lcd.setLine(0, "21.5°C");
    switch (arguments[0]) {
      case "return" -> System.out.println("printed meanwhile");
      case "throw" -> throw new IllegalStateException("sensor gone");
      case "exitOnTheBus" -> {
        Runtime.getRuntime()
            .addShutdownHook(new Thread(TerminalView.open(Emulator.of(lcd))::close));
        Emulator.of(lcd).onTransfer(transfer -> System.exit(3));
        new Scanner(System.in, UTF_8).nextLine();
        lcd.setLine(1, "x");
      }
      case "echo" -> new Scanner(System.in, UTF_8).forEachRemaining(word -> lcd.setLine(1, word));
      default -> {
        lcd.setLine(1, new Scanner(System.in, UTF_8).next());
        System.out.println("waiting");
        new CountDownLatch(1).await();
      }
    }
  }

  private static void promptForAScript() throws InterruptedException {
    try (ScriptPrompt prompt = ScriptPrompt.open();
        CharacterDisplay lcd = Lcd.open(LcdConfig.builder().build())) {
      while (lcd.keys().next().type() != KeyEvent.Type.LONG_PRESS) {
        lcd.setLine(0, "Hold it");
      }
    }
    System.out.print("held");
  }

  /** As exec:java: in a thread group whose threads are interrupted, and which is then destroyed. */
  @SuppressWarnings("removal")
  private static void runAsMavenDoes() throws InterruptedException {
    ThreadGroup group = new ThreadGroup("hosted");
    Thread main =
        new Thread(group, () -> Lcd.open(LcdConfig.builder().build()).setLine(0, "21.5°C"));
    main.start();
    main.join();
    Thread[] left = new Thread[16];
    for (Thread thread : Arrays.copyOf(left, group.enumerate(left))) {
      thread.interrupt();
      thread.join();
    }
    group.destroy();
    System.out.println("host goes on");
  }
}
