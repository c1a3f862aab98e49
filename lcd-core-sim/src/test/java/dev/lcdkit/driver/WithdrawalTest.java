package dev.lcdkit.driver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.Lcd;
import dev.lcdkit.config.KeyLine;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.spi.Backend;
import dev.lcdkit.spi.InputPort;
import dev.lcdkit.spi.LcdClock;
import dev.lcdkit.spi.PinPort;
import dev.lcdkit.spi.PwmPort;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A backend that is about to take any one port away can close the display first. */
class WithdrawalTest implements Backend {
  private final LcdClock clock = Emulator.create(Setups.config()).clock();
  private final Map<String, Runnable> closers = new HashMap<>();
  private boolean inputsComeWithPins;

  @ParameterizedTest
  @CsvSource({"pins, false", "pwm, false", "inputs, false", "inputs, true"})
  void eachPortCanCloseTheDisplay(String port, boolean inputsComeWithPins) {
    this.inputsComeWithPins = inputsComeWithPins;
    CharacterDisplay lcd = Lcd.open(Setups.config("backlight.pwm=18", "keys.up=5"), this);
    assertThat(lcd.isOpen()).isTrue();

    closers.get(port).run();

    assertThat(lcd.isOpen()).isFalse();
  }

  @Override
  public String name() {
    return "withdrawing";
  }

  @Override
  public PinPort openPins(LcdConfig config) {
    return new AnyPort("pins");
  }

  @Override
  public PwmPort openPwm(LcdConfig config) {
    return new AnyPort("pwm");
  }

  @Override
  public InputPort openInputs(LcdConfig config) {
    return new AnyPort("inputs");
  }

  private final class AnyPort implements PinPort, PwmPort, InputPort {
    private final String name;

    AnyPort(String name) {
      this.name = name;
    }

    @Override
    public void beforeWithdrawal(Runnable closeDisplay) {
      closers.put(name, closeDisplay);
    }

    @Override
    public <T> Optional<T> unwrap(Class<T> type) {
      return inputsComeWithPins && type == InputPort.class
          ? Optional.of(type.cast(new AnyPort("inputs")))
          : Optional.empty();
    }

    @Override
    public LcdClock clock() {
      return clock;
    }

    @Override
    public void write(int levels) {}

    @Override
    public void setDuty(double share) {}

    @Override
    public boolean isHigh(KeyLine line) {
      return true;
    }
  }
}
