package dev.lcdkit.gpio.internal;

import com.pi4j.library.gpiod.internal.GpioDContext;
import com.pi4j.library.gpiod.internal.GpioLine;
import com.pi4j.library.gpiod.internal.LineRequestFlag;
import dev.lcdkit.config.Polarity;
import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The only use of Pi4J's gpiod library, whose package is exported but called internal. Pi4J 2.8
 * keeps a line after its output is shut down, and no version can turn an output into an input.
 */
final class Gpiod implements Lines {
  private final GpioDContext chip = GpioDContext.getInstance();

  private Gpiod() {}

  static Lines linesOf(String providerId) {
    try {
      return providerId.startsWith("gpiod-") ? new Gpiod() : Lines.NONE;
    } catch (LinkageError absent) {
      return Lines.NONE;
    }
  }

  @Override
  public boolean isChipOpen() {
    return lineAt(0) != null;
  }

  @Override
  public void openChip() {
    try {
      KnownBoard.during(chip::initialize);
    } catch (IOException | RuntimeException e) {
      throw Failures.of(
          "Pi4J could not open the GPIO chip",
          e,
          "It needs a chip that 'gpiodetect' labels pinctrl, and a java.io.tmpdir that it may write to.");
    } catch (LinkageError e) {
      throw Failures.of("Pi4J could not start", e, Failures.NATIVE_CURE);
    }
  }

  @Override
  public Optional<String> holderOf(int pin) {
    GpioLine line = lineAt(pin);
    if (line == null) {
      return Optional.empty();
    }
    line.update();
    return line.isUsed()
        ? Optional.of(Objects.requireNonNullElse(line.getConsumer(), "the kernel"))
        : Optional.empty();
  }

  @Override
  public Optional<RawLine> beneath(int pin) {
    return Optional.ofNullable(lineAt(pin)).map(line -> new Held(pin, line));
  }

  @Override
  public boolean hasInputs() {
    return true;
  }

  /** Each input of Pi4J's has a thread, which keeps the JVM alive and wakes every 10 ms. */
  @Override
  public InputLine claimInput(int pin, String holder, Polarity pull) {
    GpioLine line = chip.getOrOpenLine(pin);
    LineRequestFlag bias =
        pull == Polarity.HIGH ? LineRequestFlag.BIAS_PULL_UP : LineRequestFlag.BIAS_PULL_DOWN;
    line.requestInputFlags(holder, bias.getVal());
    Held held = new Held(pin, line);
    return new InputLine() {
      @Override
      public boolean isHigh() {
        // Closing the chip takes this lock, and frees the line's native memory.
        synchronized (chip) {
          if (!held.isHeld()) {
            throw Failures.chipClosed();
          }
          return held.isHigh();
        }
      }

      @Override
      public void release() {
        held.release();
      }
    };
  }

  private @Nullable GpioLine lineAt(int pin) {
    try {
      return chip.getOrOpenLine(pin);
    } catch (IllegalStateException chipClosed) {
      return null;
    }
  }

  private final class Held implements RawLine {
    private final int pin;
    private final GpioLine line;

    Held(int pin, GpioLine line) {
      this.pin = pin;
      this.line = line;
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // A new line may well have the old one's address.
    public boolean isHeld() {
      return lineAt(pin) == line;
    }

    @Override
    public void turnToInput() {
      line.setDirectionInput();
    }

    @Override
    public boolean isHigh() {
      return line.getValue() != 0;
    }

    @Override
    public void turnToOutput(int level) {
      line.setDirectionOutput(level);
    }

    @Override
    public void release() {
      if (isHeld()) {
        chip.closeLine(line);
      }
    }
  }
}
