package dev.lcdkit.sim.junit;

import dev.lcdkit.GraphicDisplay;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.sim.state.Violation;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Gives a test its own emulated display, and fails it if the bus breaks a limit of the datasheet.
 * On a method it stands for {@code @Test}; on a class it serves every kind of test there.
 *
 * <pre>{@code
 * @LcdTest({"size=20x4", "bus=pcf8574"})
 * void greets(CharacterDisplay lcd) {
 *   lcd.setLine(0, "Hello");
 *   assertScreen(lcd).hasRows("Hello");
 * }
 * }</pre>
 *
 * <p>A test, and its {@code @BeforeEach} and {@code @AfterEach} methods, may take a {@link
 * dev.lcdkit.CharacterDisplay}, a {@link GraphicDisplay}, the {@link Emulator} behind them, the
 * {@link dev.lcdkit.sim.Contacts} of its keys, and an {@link LcdBench} for further modules. No file
 * or variable is read, and nothing is shared between tests.
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE})
@Test
@ExtendWith(LcdExtension.class)
public @interface LcdTest {

  /** Settings, each {@code key=value}. A method's come after its class's. */
  String[] value() default {};

  /** The kinds of violation that the test must cause. Any other kind still fails it. */
  Violation.Kind[] expectViolations() default {};
}
