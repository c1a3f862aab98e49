package dev.lcdkit.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.Lcd;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.OnClose;
import dev.lcdkit.config.Size;
import dev.lcdkit.keys.Keys;
import dev.lcdkit.sim.Emulator;
import java.awt.AWTException;
import java.awt.Component;
import java.awt.Container;
import java.awt.EventQueue;
import java.awt.Frame;
import java.awt.Point;
import java.awt.Robot;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import javax.swing.JLabel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Takes over the mouse and the keyboard, so tools/window-check runs it on a screen of its own. */
@EnabledIfSystemProperty(named = "java.awt.headless", matches = "false")
@Timeout(60)
class WindowTest {
  private static final int LIT = 0xFF14240C;
  private static final int PIXELS_OF_AN_L = 11 * 5 * 5;

  private final Robot robot = new Robot();
  private final LcdConfig.Builder config =
      LcdConfig.builder().backend("window").onClose(OnClose.OFF);

  WindowTest() throws AWTException {}

  /** The test's time-out ends a vain wait. */
  static void await(BooleanSupplier condition) {
    while (!CompletableFuture.supplyAsync(condition::getAsBoolean, EventQueue::invokeLater)
        .join()) {
      assertThat(Thread.interrupted()).as("timed out").isFalse();
      LockSupport.parkNanos(20_000_000);
    }
  }

  private static Optional<Frame> window(String title) {
    return Stream.of(Frame.getFrames())
        .filter(frame -> frame.isShowing() && frame.getTitle().contains(title))
        .findFirst();
  }

  static Frame awaitWindow(String title) {
    await(() -> window(title).isPresent());
    return window(title).orElseThrow();
  }

  private static Stream<JLabel> labels(Component root) {
    return root instanceof JLabel label
        ? Stream.of(label)
        : Stream.of(((Container) root).getComponents()).flatMap(WindowTest::labels);
  }

  private static JLabel awaitLabel(Frame window, String text) {
    JLabel[] found = new JLabel[1];
    await(
        () -> {
          labels(window)
              .filter(label -> label.getText().strip().equals(text) && label.getWidth() > 0)
              .forEach(label -> found[0] = label);
          return found[0] != null;
        });
    return found[0];
  }

  private long litPixels(Frame window) {
    BufferedImage shot = robot.createScreenCapture(window.getBounds());
    int width = shot.getWidth();
    return Arrays.stream(shot.getRGB(0, 0, width, shot.getHeight(), null, 0, width))
        .filter(rgb -> rgb == LIT)
        .count();
  }

  private void pointAt(Component target) {
    robot.waitForIdle();
    Point corner = target.getLocationOnScreen();
    robot.mouseMove(corner.x + target.getWidth() / 2, corner.y + target.getHeight() / 2);
  }

  private void click(Component target) {
    pointAt(target);
    robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
    robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
  }

  private void focus(Frame window) {
    click(window);
    await(window::isFocusOwner);
  }

  private void type(int code) {
    robot.keyPress(code);
    robot.keyRelease(code);
  }

  private static void awaitEvent(Keys keys, String wanted, String... passedOver)
      throws InterruptedException {
    for (var event = keys.next(); ; event = keys.next()) {
      String seen = event.key() + " " + event.type();
      if (seen.equals(wanted)) {
        return;
      }
      assertThat(seen).as("waiting for %s", wanted).isIn(List.of(passedOver));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"window", "terminal"})
  void theScreenShowsWhatIsWrittenAndFollowsAResize(String backend) {
    Frame window;
    try (CharacterDisplay lcd = Lcd.open(config.backend(backend).build())) {
      window = awaitWindow("HD44780 16x2");
      lcd.setLine(0, "L");
      await(() -> litPixels(window) == PIXELS_OF_AN_L);

      EventQueue.invokeLater(() -> window.setSize(1440, 680));
      await(() -> litPixels(window) == 4 * PIXELS_OF_AN_L);
      assertThat(Emulator.of(lcd).snapshot().violations()).isEmpty();
    }
    await(() -> !window.isDisplayable());
  }

  @Test
  void displaysAreStackedAndOneOpenedAgainTakesItsOldPlace() {
    LcdConfig lower = config.build().toBuilder().size(Size.CHAR_20X4).build();
    try (CharacterDisplay upper = Lcd.open(config.build())) {
      upper.setLine(0, "L");
      try (CharacterDisplay kept = Lcd.open(lower.toBuilder().onClose(OnClose.KEEP).build())) {
        kept.setLine(3, "LL");
      }
      Frame window = awaitWindow("HD44780 16x2, HD44780 20x4 -");
      await(() -> litPixels(window) == 3 * PIXELS_OF_AN_L);

      Lcd.open(lower).close();
      await(() -> litPixels(window) == PIXELS_OF_AN_L && !window.getTitle().contains("20x4"));
    }
    await(() -> window("").isEmpty());
  }

  @Test
  void aViewHasItsKeysItsStatusTheInspectorAndACountOfViolations() throws InterruptedException {
    Emulator emulator = Emulator.create(config.build());
    CountDownLatch pressed = new CountDownLatch(2);
    try (TerminalView view = TerminalView.openWindow(emulator)) {
      view.onKey('n', "next", pressed::countDown);
      view.setStatus("<html><b>Paused");
      Frame window = awaitWindow("16x2");
      assertThat(awaitLabel(window, "<html><b>Paused").getClientProperty("html")).isNull();
      awaitLabel(window, "No violations");
      focus(window);
      type(KeyEvent.VK_N);
      click(awaitLabel(window, "next"));
      pressed.await();

      int height = window.getHeight();
      type(KeyEvent.VK_I);
      await(() -> window.getHeight() > height + 200);
      type(KeyEvent.VK_I);
      await(() -> window.getHeight() == height);

      try (CharacterDisplay lcd = Lcd.open(emulator.config(), emulator.backend())) {
        lcd.controller(0).setDdramAddress(0x30);
        awaitLabel(window, "1 violation");
      }
    }
    await(() -> window("").isEmpty());
  }

  @Test
  void theKeyboardTheWheelAndTheButtonsWorkTheContacts() throws InterruptedException {
    try (CharacterDisplay lcd = Lcd.open(config.build())) {
      Keys keys = lcd.keys();
      assertThat(keys.next(Duration.ZERO)).isEmpty();
      Frame window = awaitWindow("16x2");
      JLabel select = awaitLabel(window, "Select");
      focus(window);

      robot.keyPress(KeyEvent.VK_DOWN);
      awaitEvent(keys, "DOWN PRESS");
      awaitEvent(keys, "DOWN LONG_PRESS", "DOWN REPEAT");
      awaitEvent(keys, "DOWN REPEAT");
      robot.keyRelease(KeyEvent.VK_DOWN);
      awaitEvent(keys, "DOWN RELEASE", "DOWN REPEAT");

      // The number pad's arrows have codes of their own, which a robot cannot always type.
      for (int id : List.of(KeyEvent.KEY_PRESSED, KeyEvent.KEY_RELEASED)) {
        KeyEvent event = new KeyEvent(window, id, 0, 0, KeyEvent.VK_KP_UP, KeyEvent.CHAR_UNDEFINED);
        EventQueue.invokeLater(() -> window.dispatchEvent(event));
      }
      awaitEvent(keys, "UP PRESS");
      awaitEvent(keys, "UP RELEASE");

      robot.mouseWheel(1);
      awaitEvent(keys, "CLOCKWISE STEP");
      robot.mouseWheel(-1);
      awaitEvent(keys, "COUNTERCLOCKWISE STEP");

      pointAt(select);
      robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
      awaitEvent(keys, "SELECT PRESS");
      awaitEvent(keys, "SELECT LONG_PRESS", "SELECT REPEAT");
      robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
      awaitEvent(keys, "SELECT RELEASE", "SELECT REPEAT");
    }
    await(() -> window("").isEmpty());
  }

  @Test
  void theButtonsAreWholeAndCentredUnderTheModule() {
    try (CharacterDisplay lcd = Lcd.open(config.build())) {
      assertThat(lcd.keys().available()).hasSize(8);
      Frame window = awaitWindow("16x2");
      JLabel select = awaitLabel(window, "Select");
      robot.waitForIdle();

      assertThat(select.getWidth()).isEqualTo(select.getPreferredSize().width);
      Container row = select.getParent();
      assertThat(row.getBounds().getCenterX())
          .isCloseTo(row.getParent().getWidth() / 2.0, within(1.0));
    }
    await(() -> window("").isEmpty());
  }

  @ParameterizedTest
  @CsvSource({
    "keep, userCloses, 0, shown to the end",
    "off, close, 0, ''",
    "keep, ctrlC, 130, ''",
    "off, exitOnSwingsThread, 3, ''"
  })
  void theProgramEnds(String onClose, String how, int status, String printed)
      throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-cp",
            System.getProperty("java.class.path"),
            WindowProgram.class.getName(),
            how);
    builder.environment().put("LCD_BACKEND", "terminal");
    builder.environment().put("LCD_ON_CLOSE", onClose);
    Process program = builder.redirectErrorStream(true).start();
    try {
      assertThat(program.waitFor()).isEqualTo(status);
      assertThat(new String(program.getInputStream().readAllBytes(), UTF_8)).isEqualTo(printed);
    } finally {
      program.destroyForcibly();
    }
  }
}
