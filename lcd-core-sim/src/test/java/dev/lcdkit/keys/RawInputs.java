package dev.lcdkit.keys;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.Lcd;
import dev.lcdkit.config.KeyLine;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.spi.Backend;
import dev.lcdkit.spi.InputPort;
import dev.lcdkit.spi.LcdClock;
import dev.lcdkit.spi.PinPort;
import java.util.function.Predicate;

/** A backend as a board's would be, whose contacts a test moves by the clock alone. */
final class RawInputs implements Backend {
  final LcdClock clock = Emulator.create(LcdConfig.builder().build()).clock();
  Predicate<KeyLine> closed = line -> false;
  int readings;
  int portsOpen;

  CharacterDisplay open(String... settings) {
    LcdConfig.Builder config = LcdConfig.builder();
    for (String setting : settings) {
      String[] parts = setting.split("=", 2);
      config.set(parts[0], parts[1]);
    }
    return Lcd.open(config.build(), this);
  }

  void pass(long nanos) throws InterruptedException {
    clock.sleepUntil(clock.nanos() + nanos);
  }

  @Override
  public String name() {
    return "raw";
  }

  @Override
  public PinPort openPins(LcdConfig config) {
    return new Header();
  }

  @Override
  public InputPort openInputs(LcdConfig config) {
    return new Inputs();
  }

  private final class Header implements PinPort {
    Header() {
      portsOpen++;
    }

    @Override
    public void write(int levels) {}

    @Override
    public LcdClock clock() {
      return clock;
    }

    @Override
    public void close() {
      portsOpen--;
    }
  }

  private final class Inputs implements InputPort {
    Inputs() {
      portsOpen++;
    }

    @Override
    public boolean isHigh(KeyLine line) {
      readings++;
      return !closed.test(line);
    }

    @Override
    public void close() {
      portsOpen--;
    }
  }
}
