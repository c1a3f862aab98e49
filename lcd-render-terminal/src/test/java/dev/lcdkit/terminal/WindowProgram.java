package dev.lcdkit.terminal;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.Lcd;
import java.awt.EventQueue;
import java.awt.Frame;
import java.awt.KeyboardFocusManager;
import java.awt.event.KeyEvent;
import java.awt.event.WindowEvent;
import java.util.concurrent.CompletableFuture;

/** What {@link WindowTest} runs in a JVM of its own, to see how that ends. */
final class WindowProgram {
  private WindowProgram() {}

  public static void main(String[] arguments) {
    CharacterDisplay lcd = Lcd.open();
    lcd.setLine(0, "Temp 21.5°C");
    Frame window = WindowTest.awaitWindow("16x2");
    switch (arguments[0]) {
      case "close" -> lcd.close();
      case "exitOnSwingsThread" -> {
        Runtime.getRuntime().addShutdownHook(new Thread(lcd::close));
        EventQueue.invokeLater(() -> System.exit(3));
      }
      case "ctrlC" ->
          EventQueue.invokeLater(
              () -> {
                KeyEvent typed =
                    new KeyEvent(
                        window,
                        KeyEvent.KEY_TYPED,
                        0,
                        KeyEvent.CTRL_DOWN_MASK,
                        KeyEvent.VK_UNDEFINED,
                        (char) 3);
                KeyboardFocusManager.getCurrentKeyboardFocusManager()
                    .redispatchEvent(window, typed);
              });
      default -> {
        lcd.close();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> report(window)));
        Thread user = new Thread(() -> closeOnceMainHasEnded(window));
        user.setDaemon(true);
        user.start();
      }
    }
  }

  private static void closeOnceMainHasEnded(Frame window) {
    WindowTest.await(
        () ->
            Thread.getAllStackTraces().keySet().stream()
                .noneMatch(each -> each.getName().equals("main")));
    EventQueue.invokeLater(
        () -> window.dispatchEvent(new WindowEvent(window, WindowEvent.WINDOW_CLOSING)));
  }

  private static void report(Frame window) {
    System.out.print(
        CompletableFuture.supplyAsync(window::isShowing, EventQueue::invokeLater).join()
            ? "shown to the end"
            : "gone");
  }
}
