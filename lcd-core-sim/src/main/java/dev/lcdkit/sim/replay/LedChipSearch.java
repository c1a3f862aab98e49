package dev.lcdkit.sim.replay;

import static dev.lcdkit.sim.replay.RecordedModule.isDefault;

import dev.lcdkit.config.BusType;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.LedChipType;
import dev.lcdkit.sim.internal.i2c.I2cByte;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Knows the backlight chip of a module with I2C of its own by its address, unless it was named. */
final class LedChipSearch {
  private static final Map<Integer, LedChipType> BY_ADDRESS =
      Map.of(
          0x2D, LedChipType.DFROBOT_V2,
          0x30, LedChipType.SGM31323,
          0x60, LedChipType.PCA9633,
          0x62, LedChipType.PCA9633,
          0x6B, LedChipType.SN3193);

  private final Set<Integer> written = new TreeSet<>();

  /** Sensors use these addresses too, but no driver reads its backlight. */
  private final Set<Integer> read = new TreeSet<>();

  static boolean isNeeded(LcdConfig config) {
    return config.bus() == BusType.I2C
        && isDefault(config, "module")
        && isDefault(config, "backlight.chip");
  }

  void accept(I2cByte next) {
    if (!next.isAddress() && BY_ADDRESS.containsKey(next.address())) {
      if (next.read()) {
        read.add(next.address());
      } else if (next.acknowledged()) {
        written.add(next.address());
      }
    }
  }

  /** Returns a configuration with the chip that the bytes so far point to, if there is just one. */
  LcdConfig complete(LcdConfig config, Remarks remarks) {
    List<Integer> found =
        written.stream()
            .filter(address -> !read.contains(address) && address != config.i2cAddress())
            .toList();
    if (!isNeeded(config) || found.size() != 1) {
      return config;
    }
    String address = I2cTraffic.hex(found.get(0));
    String chip = String.valueOf(BY_ADDRESS.get(found.get(0)));
    remarks.note(
        address + " is taken for the backlight, and is played with backlight.chip=" + chip + ".");
    return config.toBuilder().set("backlight.chip", chip).set("backlight.address", address).build();
  }
}
