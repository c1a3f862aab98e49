package dev.lcdkit.internal.backlight;

import dev.lcdkit.config.BacklightConfig;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.Polarity;
import dev.lcdkit.internal.port.Ports;
import dev.lcdkit.spi.I2cPort;
import dev.lcdkit.spi.PwmPort;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A backlight's LED chip and PWM pin, if it has them. Used while the bus is held. */
public final class Dimmers {
  private final List<Dimmer> dimmers = new ArrayList<>();
  private boolean setUp;
  private @Nullable Light shown;

  /** Opens their ports. Nothing is sent. */
  public Dimmers(LcdConfig config, Ports ports) {
    BacklightConfig backlight = config.backlight();
    if (backlight.chip().isPresent()) {
      I2cPort port = ports.traced(openChip(config, ports), backlight.chipAddress());
      LedRegisters registers = new LedRegisters(config, port, ports.clock());
      dimmers.add(
          switch (backlight.chip().get()) {
            case PCA9633 -> new Pca9633Driver(registers);
            case SGM31323 -> new Sgm31323Driver(registers, config.onOpen());
            case SN3193 -> new Sn3193Driver(registers, backlight);
            case DFROBOT_V2 -> new DfrobotV2Driver(registers);
          });
    }
    if (backlight.pwmPin().isPresent()) {
      PwmPort pin =
          ports
              .main()
              .unwrap(PwmPort.class)
              .orElseGet(() -> ports.open(backend -> backend.openPwm(config)));
      boolean high = backlight.pwmActive() == Polarity.HIGH;
      dimmers.add(light -> pin.setDuty(high ? light.share() : 1 - light.share()));
    }
  }

  private I2cPort openChip(LcdConfig config, Ports ports) {
    int address = config.backlight().chipAddress();
    Optional<I2cPort> own = ((I2cPort) ports.main()).neighbor(address);
    if (own.isPresent()) {
      return own.get();
    }
    LcdConfig chip = config.toBuilder().set("backlight.chip", "none").i2cAddress(address).build();
    return ports.open(backend -> Ports.openOrAwait(config, () -> backend.openI2c(chip)));
  }

  /** Notes that a chip may have lost its power or its settings. */
  public void forget() {
    setUp = false;
  }

  /** Notes that another process may have set another light. */
  public void distrust() {
    shown = null;
  }

  /** Sends nothing if that light is showing. */
  public void show(Light light) {
    for (Dimmer dimmer : dimmers) {
      if (!setUp) {
        dimmer.restore(light);
      } else if (!light.equals(shown)) {
        dimmer.show(light);
      }
    }
    setUp = true;
    shown = light;
  }
}
