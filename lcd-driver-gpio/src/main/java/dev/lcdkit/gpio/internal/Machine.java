package dev.lcdkit.gpio.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lcdkit.config.Setting;
import dev.lcdkit.error.DeviceException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the operating system's files say about the board, its devices and our rights to them. */
public final class Machine {
  private static final Pattern MODEL_LINE = Pattern.compile("(?m)^Model\\h*:\\h*(.+)$");

  /** Linux prints this for 32-bit and 64-bit ARM processors, and for no others. */
  private static final Pattern ARM_LINE = Pattern.compile("(?m)^CPU implementer\\h*:");

  private final Path root;
  private final Predicate<Path> mayUse;
  private final Attributes attributes;

  /** The kernel's side of the files under /sys, each of which takes one value at a time. */
  public interface Attributes {
    Attributes KERNEL = new Attributes() {};

    default boolean mayWrite(Path file) {
      return Files.isWritable(file);
    }

    default void write(Path file, String value) throws IOException {
      Files.writeString(
          file, value, StandardOpenOption.WRITE, StandardOpenOption.TRUNCATE_EXISTING);
    }
  }

  public Machine(Path root, Predicate<Path> mayUse) {
    this(root, mayUse, Attributes.KERNEL);
  }

  public Machine(Path root, Predicate<Path> mayUse, Attributes attributes) {
    this.attributes = attributes;
    this.root = root;
    this.mayUse = mayUse;
  }

  static Machine local() {
    return new Machine(
        Path.of("/"), device -> Files.isReadable(device) && Files.isWritable(device));
  }

  /** Returns the board's model, or failing that its system and processor. */
  public String description() {
    return model()
        .orElseGet(() -> System.getProperty("os.name") + " on " + System.getProperty("os.arch"));
  }

  private Optional<String> model() {
    String model = read("proc/device-tree/model");
    if (!model.isEmpty()) {
      return Optional.of(model);
    }
    // A container hides the device tree. Only Raspberry Pi's own kernels repeat the model here.
    Matcher line = MODEL_LINE.matcher(read("proc/cpuinfo"));
    return line.find() ? Optional.of(line.group(1)) : Optional.empty();
  }

  public boolean isRaspberryPi() {
    return description().contains("Raspberry Pi");
  }

  /** Tells whether this is a Linux board with an ARM processor that is not known to be a Pi. */
  public boolean isOtherArmBoard() {
    return !isRaspberryPi() && ARM_LINE.matcher(read("proc/cpuinfo")).find();
  }

  /** Returns the paths of the GPIO chips, such as {@code /dev/gpiochip0}. */
  public List<String> gpioChips() {
    return devices("gpiochip");
  }

  /** Returns the paths of the I2C buses, such as {@code /dev/i2c-1}. */
  public List<String> i2cBuses() {
    return devices("i2c-");
  }

  public boolean mayUse(String device) {
    return mayUse.test(root.resolve(device.substring(1)));
  }

  Path file(String name) {
    return root.resolve(name);
  }

  String nameOf(Path file) {
    return "/" + root.relativize(file);
  }

  Attributes attributes() {
    return attributes;
  }

  void requirePi() {
    if (!isRaspberryPi()) {
      throw new DeviceException(
          notAPi()
              + ", and backend=gpio needs one"
              + (isOtherArmBoard() ? " for pins. An I2C module works here, with i2c.bus set." : ".")
              + (hidesItsModel() ? " On a Pi, let the container read /sys/firmware." : "")
              + " Set backend=sim or backend=terminal to run without hardware.");
    }
  }

  private String notAPi() {
    return hidesItsModel()
        ? "This ARM board gives no model, so it is not known to be a Raspberry Pi"
        : "This is not a Raspberry Pi (" + description() + ")";
  }

  private boolean hidesItsModel() {
    return isOtherArmBoard() && model().isEmpty();
  }

  /**
   * A PC's I2C buses lead to its memory modules and monitors, and bus 1 of another board may lead
   * to its power supply. Only on a Pi is the default known to be the header's.
   */
  void requireBoardFor(Setting bus) {
    if (!isOtherArmBoard()) {
      requirePi();
    } else if (bus.source().equals("default")) {
      throw new DeviceException(
          notAPi()
              + ". Set i2c.bus to the bus on its header, as the board's manual numbers it"
              + (i2cBuses().isEmpty() ? "." : "; it has " + String.join(", ", i2cBuses()) + "."));
    }
  }

  void requireGpio() {
    List<String> chips = gpioChips();
    if (chips.isEmpty()) {
      throw new DeviceException(
          "There is no /dev/gpiochip device. In a container, pass it in: --device /dev/gpiochip0.");
    }
    // libgpiod opens every chip while it looks for the header's.
    chips.forEach(chip -> requireRights(chip, "gpio"));
  }

  void requireI2c(int bus) {
    String device = "/dev/i2c-" + bus;
    List<String> buses = i2cBuses();
    if (!buses.contains(device)) {
      if (!isOtherArmBoard()) {
        requirePi();
      }
      throw new DeviceException(
          "I2C bus "
              + bus
              + " is not enabled: there is no "
              + device
              + " (in a container, pass it in: --device "
              + device
              + ")"
              + (isRaspberryPi()
                  ? ". Run 'sudo raspi-config nonint do_i2c 0', which enables bus 1"
                  : ". Enable it as the board's manual says")
              + (buses.isEmpty()
                  ? "."
                  : ", or set i2c.bus to the number of one of " + String.join(", ", buses) + "."));
    }
    requireRights(device, "i2c");
  }

  Optional<String> kernelDriverAt(int bus, int address) {
    String device = String.format(Locale.ROOT, "sys/bus/i2c/devices/%d-%04x/", bus, address);
    return Files.exists(root.resolve(device + "driver"))
        ? Optional.of(read(device + "name"))
        : Optional.empty();
  }

  /** The device tree holds the bus's hertz as four bytes, the highest first. */
  public OptionalInt kilohertzOf(int bus) {
    try {
      byte[] cell =
          Files.readAllBytes(
              root.resolve("sys/bus/i2c/devices/i2c-" + bus + "/of_node/clock-frequency"));
      return cell.length == Integer.BYTES
          ? OptionalInt.of(ByteBuffer.wrap(cell).getInt() / 1000)
          : OptionalInt.empty();
    } catch (IOException absent) {
      return OptionalInt.empty();
    }
  }

  private void requireRights(String device, String group) {
    if (!mayUse(device)) {
      String user = System.getProperty("user.name");
      throw new DeviceException(
          "No permission to use "
              + device
              + ". Run 'sudo usermod -aG "
              + group
              + " "
              + user
              + "', then log in again.");
    }
  }

  private List<String> devices(String prefix) {
    try (Stream<Path> files = Files.list(root.resolve("dev"))) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.matches(prefix + "\\d+"))
          .sorted()
          .map(name -> "/dev/" + name)
          .toList();
    } catch (IOException noDevices) {
      return List.of();
    }
  }

  private String read(String file) {
    try {
      // The device tree ends its strings with NUL.
      return new String(Files.readAllBytes(root.resolve(file)), UTF_8).replace('\0', ' ').strip();
    } catch (IOException absent) {
      return "";
    }
  }
}
