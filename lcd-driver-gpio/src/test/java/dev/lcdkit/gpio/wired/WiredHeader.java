package dev.lcdkit.gpio.wired;

import com.pi4j.context.Context;
import com.pi4j.io.gpio.digital.DigitalInput;
import com.pi4j.io.gpio.digital.DigitalInputBase;
import com.pi4j.io.gpio.digital.DigitalInputConfig;
import com.pi4j.io.gpio.digital.DigitalInputProvider;
import com.pi4j.io.gpio.digital.DigitalInputProviderBase;
import com.pi4j.io.gpio.digital.DigitalOutput;
import com.pi4j.io.gpio.digital.DigitalOutputBase;
import com.pi4j.io.gpio.digital.DigitalOutputConfig;
import com.pi4j.io.gpio.digital.DigitalOutputProvider;
import com.pi4j.io.gpio.digital.DigitalOutputProviderBase;
import com.pi4j.io.gpio.digital.DigitalState;
import com.pi4j.io.gpio.digital.PullResistance;
import dev.lcdkit.config.KeyLine;
import dev.lcdkit.config.Polarity;
import dev.lcdkit.gpio.internal.Lines;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.spi.DataDirection;
import dev.lcdkit.spi.PinPort;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * GPIO pins that lead to emulators. As on gpiod, a line stays busy until it is released by hand.
 */
public final class WiredHeader implements Lines {
  private static final int PINS = 28;

  private final Module[] modules = new Module[PINS];
  private final int[] bits = new int[PINS];
  private final Map<Integer, String> holders = new TreeMap<>();
  private final Map<Integer, Contact> contacts = new TreeMap<>();
  private Watcher watcher = (pin, level) -> {};
  private boolean chipOpen;
  private boolean boardKnown = true;
  private int timesClosed;

  private record Contact(Emulator emulator, KeyLine line) {}

  /** Sees each write before it takes effect, and may throw to make it fail. */
  public interface Watcher {
    void writing(int pin, int level);
  }

  public void watch(Watcher newWatcher) {
    watcher = newWatcher;
  }

  /** Returns the label of each line that is claimed. */
  public Map<Integer, String> holders() {
    return holders;
  }

  /** Does what the shutdown of any gpiod context does. */
  public void closeChip() {
    chipOpen = false;
    timesClosed++;
    holders.clear();
  }

  /** Makes later providers leave the chip closed, as gpiod does on a board that Pi4J lacks. */
  public void beUnknownToPi4j() {
    boardKnown = false;
  }

  @Override
  public void openChip() {
    chipOpen = true;
  }

  void attach(Emulator emulator) {
    Module module = new Module(emulator);
    emulator
        .config()
        .wiring()
        .pins()
        .forEach(
            (line, pin) -> {
              modules[pin] = module;
              bits[pin] = line.bit();
            });
  }

  void attachKeys(Emulator emulator) {
    emulator
        .config()
        .keyWiring()
        .pins()
        .forEach((line, pin) -> contacts.put(pin, new Contact(emulator, line)));
  }

  DigitalInputProvider inputProvider(String providerId) {
    return new DigitalInputProviderBase(providerId, providerId) {
      @Override
      public DigitalInput create(DigitalInputConfig config) {
        if (config.debounce() != 0 || config.pull() == PullResistance.OFF) {
          throw new AssertionError("An input must be pulled, and not debounced");
        }
        Polarity pull = config.pull() == PullResistance.PULL_UP ? Polarity.HIGH : Polarity.LOW;
        DigitalInput input =
            new DigitalInputBase(this, config) {
              @Override
              public DigitalState state() {
                return DigitalState.getState(sense(config.address(), pull));
              }
            };
        context.registry().add(input);
        return input;
      }
    };
  }

  @Override
  public boolean hasInputs() {
    return true;
  }

  @Override
  public InputLine claimInput(int pin, String holder, Polarity pull) {
    holders.put(pin, holder);
    Raw raw = new Raw(pin);
    return new InputLine() {
      @Override
      public boolean isHigh() {
        return sense(pin, pull);
      }

      @Override
      public void release() {
        raw.release();
      }
    };
  }

  /** A pin pulled the way that its contact closes never moves. */
  private boolean sense(int pin, Polarity pull) {
    Contact contact = contacts.get(pin);
    return (contact == null || pull == contact.emulator().config().keyWiring().active())
        ? pull == Polarity.HIGH
        : contact.emulator().inputs().isHigh(contact.line());
  }

  DigitalOutputProvider provider(String providerId) {
    chipOpen |= boardKnown;
    return new DigitalOutputProviderBase(providerId, providerId) {
      @Override
      public DigitalOutput create(DigitalOutputConfig config) {
        DigitalOutput output = new Output(this, config);
        context.registry().add(output);
        return output;
      }
    };
  }

  @Override
  public boolean isChipOpen() {
    return chipOpen;
  }

  @Override
  public Optional<String> holderOf(int pin) {
    return Optional.ofNullable(holders.get(pin));
  }

  @Override
  public Optional<RawLine> beneath(int pin) {
    return Optional.of(new Raw(pin));
  }

  private void drive(int pin, int level) {
    watcher.writing(pin, level);
    if (modules[pin] != null) {
      modules[pin].drive(bits[pin], level);
    }
  }

  private final class Output extends DigitalOutputBase {
    private final int pin;

    Output(DigitalOutputProvider provider, DigitalOutputConfig config) {
      super(provider, config);
      pin = config.address();
    }

    @Override
    public DigitalOutput initialize(Context owner) {
      if (holders.containsKey(pin)) {
        throw new com.pi4j.exception.InitializeException("Device or resource busy");
      }
      super.initialize(owner);
      holders.put(pin, id());
      return this;
    }

    @Override
    public DigitalOutput state(DigitalState level) {
      if (modules[pin] != null && (modules[pin].inputs & bits[pin]) != 0) {
        throw new IllegalStateException("Operation not permitted");
      }
      drive(pin, level == DigitalState.HIGH ? 1 : 0);
      return this;
    }
  }

  private final class Raw implements RawLine {
    private final int pin;
    private final int generation = timesClosed;

    Raw(int pin) {
      this.pin = pin;
    }

    @Override
    public boolean isHeld() {
      return generation == timesClosed;
    }

    @Override
    public void turnToInput() {
      modules[pin].setInputs(modules[pin].inputs | bits[pin]);
    }

    @Override
    public boolean isHigh() {
      Module module = modules[pin];
      if (module == null) {
        return false;
      }
      module.port.readBack();
      return (((module.inputs & bits[pin]) != 0 ? module.port.read() : module.levels) & bits[pin])
          != 0;
    }

    @Override
    public void turnToOutput(int level) {
      drive(pin, level);
      modules[pin].setInputs(modules[pin].inputs & ~bits[pin]);
    }

    @Override
    public void release() {
      if (isHeld()) {
        holders.remove(pin);
      }
    }
  }

  private static final class Module {
    final PinPort port;
    final int data;
    int levels;
    int inputs;

    Module(Emulator emulator) {
      port = emulator.pins();
      data = emulator.config().wiring().connected() & 0xFF;
      levels = emulator.config().wiring().initialLevels();
    }

    void drive(int bit, int level) {
      levels = level == 0 ? levels & ~bit : levels | bit;
      port.write(levels);
    }

    /** One data pin left as an output is enough for a fight. */
    void setInputs(int lines) {
      inputs = lines;
      port.setDataDirection(inputs == data ? DataDirection.INPUT : DataDirection.OUTPUT);
    }
  }
}
