package dev.lcdkit.sim.replay;

import static dev.lcdkit.sim.replay.I2cTraffic.hex;
import static dev.lcdkit.sim.replay.RecordedModule.isDefault;
import static java.util.stream.Collectors.joining;

import dev.lcdkit.config.BusType;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.error.ConfigException;
import dev.lcdkit.error.UsageException;
import dev.lcdkit.internal.files.Quoted;
import dev.lcdkit.sim.internal.expander.Expanders;
import dev.lcdkit.sim.internal.i2c.I2cByte;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Finds the address, chip and pin map of a capture's backpack, as far as the user left them open;
 * or finds that the controller has I2C of its own.
 */
final class BackpackSearch {
  /** The names of {@code i2c.wiring}. Of boards that fit equally well, the first is taken. */
  static final List<String> BOARDS =
      List.of(
          "common",
          "common-40x4",
          "lcm1602",
          "mjkdz",
          "lcdxio",
          "adafruit",
          "wide-hk",
          "jeelabs",
          "elecfreaks",
          "mlt-blue",
          "adafruit-plate");

  private static final String WIRING = "i2c.wiring";
  private static final String ADDRESS = "i2c.address";
  private static final Comparator<BackpackProbe> FIT =
      Comparator.comparingInt(BackpackProbe::startUps)
          .thenComparing(BackpackProbe::sawText)
          .thenComparingLong(probe -> probe.startUps() > 0 ? 0 : probe.steadyPulses());

  /**
   * @param midRun whether the capture begins after the start-up
   * @param midByte whether it also begins between the nibbles of a byte
   */
  record Choice(LcdConfig config, boolean midRun, boolean midByte) {}

  private final Path file;
  private final LcdConfig given;
  private final Remarks remarks;

  /** What the user's settings allow, and then the other boards, which may only be suggested. */
  private final List<LcdConfig> boards = new ArrayList<>();

  private final int allowed;
  private final Map<Integer, List<BackpackProbe>> probes = new TreeMap<>();
  private final int controllerAddress;
  private final ControllerProbe controller;
  private boolean seenText;

  BackpackSearch(Path file, LcdConfig given, Remarks remarks) {
    this.file = file;
    this.given = given;
    this.remarks = remarks;
    boolean placed = given.bus() == BusType.I2C || !isDefault(given, ADDRESS);
    controllerAddress = placed ? given.i2cAddress() : ControllerProbe.USUAL_ADDRESS;
    controller = new ControllerProbe(controllerAddress);
    List<BusType> chips = given.bus().isI2c() ? List.of(given.bus()) : Expanders.CHIPS;
    if (isNeeded()) {
      addBoards(chips, isDefault(given, WIRING) ? BOARDS : List.of(given.setting(WIRING).value()));
    }
    allowed = boards.size();
    if (isNeeded()) {
      addBoards(Expanders.CHIPS, BOARDS);
    }
  }

  LcdConfig given() {
    return given;
  }

  /** A controller with I2C of its own has no backpack, and is played as it is configured. */
  boolean isNeeded() {
    return !given.bus().isI2c() || Expanders.CHIPS.contains(given.bus());
  }

  private void addBoards(List<BusType> chips, List<String> wirings) {
    for (BusType chip : chips) {
      for (String wiring : wirings) {
        LcdConfig.Builder board = given.toBuilder().bus(chip).set(WIRING, wiring);
        if (isDefault(given, "size") && wiring.endsWith("40x4")) {
          board.set("size", "40x4");
        }
        if (boards.stream().noneMatch(known -> name(known).equals(name(chip, wiring)))) {
          built(board).ifPresent(boards::add);
        }
      }
    }
  }

  private static Optional<LcdConfig> built(LcdConfig.Builder board) {
    try {
      return Optional.of(board.build());
    } catch (ConfigException notForThisChipOrSize) {
      return Optional.empty();
    }
  }

  void accept(I2cByte next) {
    controller.accept(next);
    if (next.isAddress() || !(isDefault(given, ADDRESS) || next.address() == given.i2cAddress())) {
      return;
    }
    for (BackpackProbe probe : probesAt(next.address())) {
      probe.accept(next);
      seenText |= probe.isRunning();
    }
  }

  boolean hasSeenText() {
    return seenText || controller.sawText();
  }

  /** Tells whether a controller with I2C of its own got text, but never a function set. */
  boolean lacksStartUp() {
    return controller.sawTextWithoutStartUp();
  }

  private List<BackpackProbe> probesAt(int address) {
    return probes.computeIfAbsent(
        address, unused -> boards.stream().map(BackpackProbe::new).toList());
  }

  /** Decides from the bytes so far. */
  Choice choose(I2cTraffic traffic) {
    if (!isNeeded()) {
      return new Choice(given, false, false);
    } else if (isForAController()) {
      return new Choice(asController(), false, false);
    } else if (allowed == 0) {
      // No board suits the settings, and building the likeliest says why.
      return new Choice(given.toBuilder().bus(BusType.PCF8574).build(), false, false);
    }
    int address = address(traffic);
    List<BackpackProbe> all = probesAt(address);
    BackpackProbe taken = best(all.subList(0, allowed)).orElse(all.get(0));
    LcdConfig config = taken.config().toBuilder().set(ADDRESS, hex(address)).build();
    BackpackProbe fitting = best(all).orElse(taken);
    if (taken.startUps() == 0 && fitting.startUps() > 0) {
      remarks.warn(
          "There is no start-up with "
              + name(config)
              + ", but there is with "
              + name(fitting.config())
              + ". Set those.");
    } else if (!taken.isBackpack() && controller.isController()) {
      remarks.warn(describeController() + ", not like a backpack. Unset bus, or set module.");
    } else if (!taken.isBackpack() && traffic.reached(address)) {
      remarks.warn(
          "With "
              + name(config)
              + ", the bytes to "
              + hex(address)
              + " make neither a start-up nor text. Check the address, and give the board's pin map as i2c.wiring.");
    } else if (taken.isBackpack()
        && (isDefault(given, ADDRESS) || !given.bus().isI2c() || !taken.equals(all.get(0)))) {
      remarks.note(
          hex(address)
              + " behaves like a backpack, and is played with "
              + name(config)
              + " i2c.address="
              + hex(address)
              + ".");
    }
    return new Choice(config, taken.joinedMidRun(), taken.joinedMidByte());
  }

  private boolean isForAController() {
    return !given.bus().isI2c() && controller.isController() && backpacks().isEmpty();
  }

  private LcdConfig asController() {
    LcdConfig.Builder module = given.toBuilder().bus(BusType.I2C);
    if (isDefault(given, "controller")) {
      module.controller(controller.likelyChip());
    }
    LcdConfig config = module.build();
    remarks.note(
        describeController()
            + ", and is played with bus=i2c controller="
            + config.controller()
            + ". Set module to say which product it is.");
    return config;
  }

  private String describeController() {
    return hex(controllerAddress) + " behaves like an " + controller.likelyChip().name();
  }

  private int address(I2cTraffic traffic) {
    List<Integer> found = backpacks();
    if (!isDefault(given, ADDRESS)
        || (given.bus().isI2c() && (found.isEmpty() || found.contains(given.i2cAddress())))) {
      return given.i2cAddress();
    } else if (found.size() == 1) {
      return found.get(0);
    }
    throw new UsageException(
        Quoted.of(file)
            + (found.isEmpty()
                ? ": no address behaves like a known backpack. "
                    + traffic.summary()
                    + " Check that SDA and SCL are not swapped. To play one anyway, set bus, i2c.address and i2c.wiring."
                : ": "
                    + list(found)
                    + " each behave like a backpack. Choose one, as in --set i2c.address="
                    + hex(found.get(0))
                    + "."));
  }

  /** Names any backpack that was not played, such as one that began after the choice. */
  void finish(int played) {
    List<Integer> others = backpacks().stream().filter(address -> address != played).toList();
    if (!others.isEmpty()) {
      remarks.warn(
          hex(played)
              + " was played, but there is also a backpack at "
              + list(others)
              + ". Choose with i2c.address.");
    }
  }

  /** The general call and the other reserved addresses are no device's own. */
  private List<Integer> backpacks() {
    return probes.keySet().stream()
        .filter(address -> address >= 0x08 && address <= 0x77)
        .filter(address -> address != controllerAddress || !controller.isController())
        .filter(address -> best(probesAt(address)).isPresent())
        .toList();
  }

  private static Optional<BackpackProbe> best(List<BackpackProbe> some) {
    return some.stream()
        .filter(BackpackProbe::isBackpack)
        .reduce((first, later) -> FIT.compare(later, first) > 0 ? later : first);
  }

  private static String list(List<Integer> addresses) {
    return addresses.stream().map(I2cTraffic::hex).collect(joining(", "));
  }

  private static String name(LcdConfig board) {
    return name(board.bus(), board.setting(WIRING).value());
  }

  private static String name(BusType chip, String wiring) {
    return "bus=" + chip + " i2c.wiring=" + (BOARDS.contains(wiring) ? wiring : Quoted.of(wiring));
  }
}
