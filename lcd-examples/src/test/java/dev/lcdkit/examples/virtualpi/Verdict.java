package dev.lcdkit.examples.virtualpi;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.sim.Snapshot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/** Judges a run on the virtual Pi, from its console log. See {@code tools/virtual-pi/check}. */
final class Verdict {
  private final Map<String, Scenario> scenarios;
  private final Path wirings;
  private int failures;
  private long edges;

  private Verdict(Path log, Path wirings) throws IOException {
    scenarios = Scenario.parse(new String(Files.readAllBytes(log), UTF_8).lines().toList());
    this.wirings = wirings;
  }

  /** Takes the log and the folder of the wirings. */
  public static void main(String[] args) throws IOException {
    Verdict verdict = new Verdict(Path.of(args[0]), Path.of(args[1]));
    verdict.judgeScreens();
    verdict.judgeLifecycle();
    verdict.judgeKeys();
    verdict.judgeBoards();
    verdict.judgeRefusals();
    verdict.judgeDoctor();
    if (verdict.failures > 0 || !verdict.scenarios.isEmpty()) {
      System.err.println(
          "virtual-pi: " + verdict.failures + " FAILED; not judged: " + verdict.scenarios.keySet());
      System.exit(1);
    }
    System.out.println("virtual-pi: " + verdict.edges + " edges of E, each read back");
  }

  private void judgeScreens() {
    judge("4bit", 0, run -> shows(run, "4bit", "Hello, Pi", "four wires"));
    judge("8bit", 0, run -> shows(run, "8bit", "Eight", "wires"));
    judge("pcf8574", 0, run -> shows(run, "pcf8574", "Over", "I2C"));
    judge("mcp23008", 0, run -> shows(run, "mcp23008", "One", "port"));
    judge("mcp23017", 0, run -> shows(run, "mcp23017", "Two", "ports"));
    judge(
        "read",
        0,
        run ->
            require(shows(run, "8bit", "Reading", "").reads() >= 7, "the busy flag was not read"));
    judge("image", 0, run -> showsPicture(run, "128x64"));
    judge("st7920", 0, run -> showsPicture(run, "st7920"));
    judge("grove-v5", 0, run -> glows(run, shows(run, "grove", "Grove", "orange"), "#ff8010"));
    judge("grove-v4", 0, run -> glows(run, shows(run, "grove-v4", "Grove", "dimmed"), "#804008"));
  }

  private static void glows(Scenario run, TracedModule module, String light) {
    String shown = module.snapshot().backlightShown().toString();
    require(shown.equals(light), "the backlight is " + shown);
    require(
        run.events.stream().noneMatch(event -> event.kind().equals("i2c_read")),
        "the module was read");
  }

  private void showsPicture(Scenario run, String wiring) {
    Snapshot glass = play(run, wiring).snapshot();
    require(glass.dots().equals(TestPicture.dots()), "the picture differs:\n" + glass);
  }

  private void judgeLifecycle() {
    judge("sigterm", 143, run -> endsDark(run, "Bye"));
    judge("sigterm-program", 143, run -> endsDark(run, "Service"));
    judge("turns", 0, run -> shows(run, "pcf8574", "", "Cron"));
    judge(
        "reopen",
        0,
        run -> {
          TracedModule module = shows(run, "4bit", "three", "");
          require(module.hasShown("one") && module.hasShown("two"), "an earlier text never showed");
        });
    judge(
        "at-once",
        0,
        run -> {
          shows(run, "4bit", "first", "");
          shows(run, "second", "second", "");
          shows(run, "pcf8574", "third", "");
          says(run, "GPIO24 (E) is in use by another lcdkit display");
        });
    judge("given-context", 0, run -> endsDark(run, "again"));
    judge(
        "foreign-shutdown",
        0,
        run -> {
          says(run, "Another Pi4J context was shut down");
          shows(run, "4bit", "back", "");
        });
  }

  private void judgeKeys() {
    judge(
        "keys",
        0,
        run -> {
          shows(run, "keys", "Keys high", "");
          for (String pin : List.of("5", "6", "20", "21")) {
            says(run, "open low: " + pin + " INPUT lcdkit-gpio" + pin + " PULL_UP");
            says(run, "open high: " + pin + " INPUT lcdkit-gpio" + pin + " PULL_DOWN");
            says(run, "closed low: " + pin + " INPUT free");
            says(run, "closed high: " + pin + " INPUT free");
            require(count(run, pin, "get") >= 10, "GPIO" + pin + " was not polled");
            require(
                count(run, pin, "set") + count(run, pin, "out") == 0, "GPIO" + pin + " was driven");
          }
        });
    judge("key-pin-in-use", 1, run -> says(run, "GPIO4 (UP) is in use by 'sysfs'"));
  }

  private static long count(Scenario run, String pin, String action) {
    return run.events.stream()
        .filter(event -> event.kind().startsWith("gpio_"))
        .filter(event -> event.details().subList(0, 2).equals(List.of(pin, action)))
        .count();
  }

  private void judgeBoards() {
    for (String name : List.of("unlisted-board", "container")) {
      judge(
          name,
          0,
          run -> {
            says(run, "Pi4J's board: UNKNOWN");
            require(
                shows(run, "4bit", "own", "").hasShown("given"), "the given context drove nothing");
          });
    }
    judge("other-board", 0, run -> shows(run, "pcf8574", "Orange", ""));
    refusedUntouched("other-board-no-bus", "Set i2c.bus");
    refusedUntouched("other-board-pins", "An I2C module works here");
  }

  private void judgeRefusals() {
    judge("pin-in-use", 1, run -> says(run, "GPIO4 (RS) is in use by 'sysfs'"));
    judge("no-answer", 1, run -> says(run, "Nothing answers at 0x27 on I2C bus 3"));
    judge("no-answer-mcp", 1, run -> says(run, "Try i2c.address=0x20"));
    refusedUntouched("address-in-use", "0x26 on I2C bus 1 is in use by the kernel's dummy driver");
    refusedUntouched("pwm-not-enabled", "dtoverlay=pwm,pin=18,func=2");
    refusedUntouched("i2c-not-enabled", "I2C bus 0 is not enabled");
    refusedUntouched("no-gpio-permission", "No permission to use /dev/gpiochip0");
    refusedUntouched("no-i2c-permission", "No permission to use /dev/i2c-1");
  }

  private void judgeDoctor() {
    judge(
        "doctor",
        0,
        run -> {
          List.of("Raspberry Pi 3", "gpiod-digital-output", "linuxfs-i2c", "0x3F  PCF8574A")
              .forEach(text -> says(run, text));
          require(
              run.events.stream()
                  .allMatch(event -> !event.kind().equals("i2c_write") || event.writesTo(0x27)),
              "the scan wrote to another device");
          shows(run, "pcf8574", "ROM αβμ", "");
        });
    judge("doctor-no-module", 1, run -> says(run, "The module does not answer"));
  }

  private void judge(String name, int status, Consumer<Scenario> check) {
    Scenario run = Objects.requireNonNullElseGet(scenarios.remove(name), Scenario::new);
    try {
      require(
          run.status.equals(String.valueOf(status)),
          "exit status " + run.status + ", not " + status);
      check.accept(run);
      System.out.println("ok      " + name + " (" + run.events.size() + " kernel events)");
    } catch (AssertionError e) {
      failures++;
      System.out.println("FAILED  " + name + ": " + e.getMessage() + "\n" + run.output);
    }
  }

  private void refusedUntouched(String name, String message) {
    judge(
        name,
        1,
        run -> {
          says(run, message);
          require(run.events.isEmpty(), "a wire moved");
        });
  }

  private void endsDark(Scenario run, String text) {
    TracedModule module = play(run, "4bit");
    require(module.hasShown(text), text + " never showed");
    require(
        !module.snapshot().displayOn() && !module.snapshot().backlightOn(),
        "on-close=off was not honoured");
  }

  private TracedModule shows(Scenario run, String wiring, String... rows) {
    TracedModule module = play(run, wiring);
    Snapshot glass = module.snapshot();
    require(
        glass.rows().stream().map(String::stripTrailing).toList().equals(List.of(rows)),
        "the glass shows\n" + glass);
    return module;
  }

  private TracedModule play(Scenario run, String wiring) {
    TracedModule module =
        new TracedModule(
            LcdConfig.loader().file(wirings.resolve(wiring + ".properties")).load(), run.events);
    require(
        module.snapshot().violations().isEmpty(), "violations: " + module.snapshot().violations());
    require(
        module.unconfirmedEdges() == 0,
        module.unconfirmedEdges() + " edges of E were not read back");
    edges += module.edges();
    return module;
  }

  private static void says(Scenario run, String text) {
    require(run.output.indexOf(text) >= 0, "the output lacks \"" + text + "\"");
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new AssertionError(otherwise);
    }
  }
}
