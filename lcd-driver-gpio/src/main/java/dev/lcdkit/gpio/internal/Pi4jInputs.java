package dev.lcdkit.gpio.internal;

import com.pi4j.context.Context;
import com.pi4j.io.IOType;
import com.pi4j.io.gpio.digital.DigitalInput;
import com.pi4j.io.gpio.digital.PullResistance;
import dev.lcdkit.config.KeyLine;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.Polarity;
import dev.lcdkit.error.DeviceException;
import dev.lcdkit.error.UsageException;
import dev.lcdkit.spi.InputPort;
import dev.lcdkit.spi.LcdClock;
import java.util.EnumMap;
import java.util.Map;

/** Buttons and an encoder: the kernel's lines where they can be reached, else Pi4J's inputs. */
final class Pi4jInputs extends Pi4jPort implements InputPort {
  private record Pin(int number, Lines.InputLine input) {}

  private final Map<KeyLine, Pin> pins = new EnumMap<>(KeyLine.class);

  private Pi4jInputs(Context context, LcdClock clock) {
    super(context, clock);
  }

  static InputPort open(Context context, Lines lines, LcdConfig config, LcdClock clock) {
    Pi4jInputs port = new Pi4jInputs(context, clock);
    port.open(
        () ->
            config.keyWiring().pins().forEach((line, pin) -> port.claim(lines, config, line, pin)));
    return port;
  }

  private void claim(Lines lines, LcdConfig config, KeyLine line, int number) {
    Polarity pull = config.keyWiring().active() == Polarity.LOW ? Polarity.HIGH : Polarity.LOW;
    if (!lines.hasInputs() && Providers.idOf(context, IOType.DIGITAL_INPUT).isEmpty()) {
      throw new DeviceException(
          "The Pi4J context has no provider of digital inputs, which "
              + config.settingOf(line)
              + " needs. Add one, such as that of pi4j-plugin-gpiod.");
    }
    Lines.InputLine input =
        new PinClaim(number, line, config.settingOf(line))
            .take(
                context,
                lines,
                id ->
                    lines.hasInputs()
                        ? lines.claimInput(number, id, pull)
                        : new Provided(create(id, line, number, pull)));
    pins.put(line, new Pin(number, input));
  }

  private DigitalInput create(String id, KeyLine line, int number, Polarity pull) {
    return context.create(
        DigitalInput.newConfigBuilder(context)
            .id(id)
            .name("Key " + line)
            .address(number)
            .pull(pull == Polarity.HIGH ? PullResistance.PULL_UP : PullResistance.PULL_DOWN)
            // The default swallows an encoder's steps, and Pi4J 4 multiplies it by a thousand.
            .debounce(0L)
            .build());
  }

  @Override
  public synchronized boolean isHigh(KeyLine line) {
    checkOpen();
    Pin pin = pins.get(line);
    if (pin == null) {
      throw new UsageException(
          line + " is not wired to a pin. The lines are " + pins.keySet() + ".");
    }
    try {
      return pin.input().isHigh();
    } catch (DeviceException e) {
      throw e;
    } catch (RuntimeException e) {
      throw Failures.ofPin(pin.number(), "read", e);
    }
  }

  @Override
  void release() {
    releaseEach(pins.values(), Pin::number, pin -> pin.input().release());
  }

  private final class Provided implements Lines.InputLine {
    private final DigitalInput input;

    Provided(DigitalInput input) {
      this.input = input;
    }

    @Override
    public boolean isHigh() {
      return input.isHigh();
    }

    @Override
    public void release() {
      if (context.hasIO(input.id())) {
        context.shutdown(input.id());
      }
    }
  }
}
