package dev.lcdkit.examples.contract;

import static dev.lcdkit.keys.Key.BACK;
import static dev.lcdkit.keys.Key.CLOCKWISE;
import static dev.lcdkit.keys.Key.DOWN;
import static dev.lcdkit.keys.Key.LEFT;
import static dev.lcdkit.keys.Key.SELECT;
import static dev.lcdkit.keys.Key.UP;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.googlecode.lanterna.TerminalSize;
import com.googlecode.lanterna.input.KeyStroke;
import com.googlecode.lanterna.input.KeyType;
import com.googlecode.lanterna.terminal.virtual.DefaultVirtualTerminal;
import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.Lcd;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.gpio.wired.WiredConfigs;
import dev.lcdkit.gpio.wired.WiredPi;
import dev.lcdkit.keys.Key;
import dev.lcdkit.menu.FrontPanel;
import dev.lcdkit.menu.Menu;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.terminal.TerminalBackend;
import java.awt.AWTException;
import java.awt.Frame;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One menu on every backend, worked as its user would: by contacts, or at the keyboard. */
@ParameterizedClass(name = "on {0}")
@ValueSource(strings = {"sim", "terminal", "window", "gpio"})
class MenuContractTest {
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  private record Keyboard(KeyType inTerminal, int inWindow) {}

  private static final Map<Key, Keyboard> KEYBOARD =
      Map.of(
          UP, new Keyboard(KeyType.ArrowUp, KeyEvent.VK_UP),
          DOWN, new Keyboard(KeyType.ArrowDown, KeyEvent.VK_DOWN),
          LEFT, new Keyboard(KeyType.ArrowLeft, KeyEvent.VK_LEFT),
          SELECT, new Keyboard(KeyType.Enter, KeyEvent.VK_ENTER),
          BACK, new Keyboard(KeyType.Escape, KeyEvent.VK_ESCAPE),
          CLOCKWISE, new Keyboard(KeyType.PageDown, KeyEvent.VK_PAGE_DOWN));

  private final String backend;
  @TempDir Path root;
  private CharacterDisplay lcd;
  private Emulator emulator;
  private Consumer<Key> finger;

  MenuContractTest(String backend) {
    this.backend = backend;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "keys.up=5 keys.down=6 keys.select=13 keys.back=19 keys.encoder=20,21",
        "bus=mcp23017 i2c.address=0x20"
      })
  void aMenuIsWorkedByPinsAndByThePlate(String wiring) throws Exception {
    open(WiredConfigs.of(wiring + " on-close=off backend=" + backend));
    boolean plate = lcd.config().bus().isI2c();
    AtomicInteger volume = new AtomicInteger(5);
    List<Integer> set = new CopyOnWriteArrayList<>();
    Menu menu =
        Menu.of("Settings")
            .value("Model", () -> "R1")
            .number(
                "Volume",
                0,
                9,
                1,
                "",
                volume::get,
                value -> {
                  volume.set(value);
                  set.add(value);
                });
    FrontPanel.of(lcd)
        .home((frame, elapsed) -> frame.setLine(0, "At " + volume))
        .menu(menu)
        .start();

    awaitRow("At 5");
    press(SELECT);
    awaitRow("Model");
    Key back = plate ? LEFT : BACK;
    press(DOWN, SELECT, UP, plate ? UP : CLOCKWISE, SELECT, SELECT, DOWN, back, back);
    awaitRow("At 7 ");

    assertThat(set).containsExactly(6, 7, 6, 7);
    assertThat(emulator.snapshot().violations()).isEmpty();
  }

  @AfterEach
  void close() {
    if (lcd != null) {
      lcd.close();
    }
  }

  private void open(LcdConfig config) throws AWTException, InterruptedException {
    finger = key -> emulator.keys().press(key);
    switch (backend) {
      case "gpio" -> {
        WiredPi pi = new WiredPi(root);
        emulator = pi.attach(config);
        lcd = Lcd.open(config, pi.backend());
        return;
      }
      case "terminal" -> {
        DefaultVirtualTerminal terminal = new DefaultVirtualTerminal(new TerminalSize(80, 24));
        lcd = Lcd.open(config, TerminalBackend.on(terminal));
        finger = key -> terminal.addInput(new KeyStroke(KEYBOARD.get(key).inTerminal()));
      }
      case "window" -> {
        assumeTrue("false".equals(System.getProperty("java.awt.headless")), "tools/window-check");
        lcd = Lcd.open(config);
        Robot robot = focusWindow();
        finger =
            key -> {
              robot.keyPress(KEYBOARD.get(key).inWindow());
              robot.keyRelease(KEYBOARD.get(key).inWindow());
            };
      }
      default -> lcd = Lcd.open(config);
    }
    emulator = Emulator.of(lcd);
  }

  private Robot focusWindow() throws AWTException, InterruptedException {
    Robot robot = new Robot();
    await(
        () -> {
          robot.waitForIdle();
          for (Frame window : Stream.of(Frame.getFrames()).filter(Frame::isShowing).toList()) {
            if (window.isFocusOwner()) {
              return true;
            }
            Rectangle bounds = window.getBounds();
            robot.mouseMove(bounds.x + bounds.width / 2, bounds.y + bounds.height / 3);
            robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
            robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
          }
          return false;
        });
    assertThat(Frame.getFrames()).anyMatch(Frame::isFocusOwner);
    return robot;
  }

  private void press(Key... keys) {
    Stream.of(keys).forEach(finger);
  }

  private void awaitRow(String text) throws InterruptedException {
    await(() -> emulator.snapshot().rows().get(0).contains(text));
    assertThat(emulator.snapshot().rows().get(0)).contains(text);
  }

  /** Gives up in the end, and leaves it to the caller to say what is wrong. */
  private void await(BooleanSupplier condition) throws InterruptedException {
    long deadline = lcd.clock().nanos() + PATIENCE.toNanos();
    while (!condition.getAsBoolean() && lcd.clock().nanos() < deadline) {
      lcd.clock().sleep(Duration.ofMillis(10));
    }
  }
}
