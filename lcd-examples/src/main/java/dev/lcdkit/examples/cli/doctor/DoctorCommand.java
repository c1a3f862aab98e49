package dev.lcdkit.examples.cli.doctor;

import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.OnClose;
import dev.lcdkit.config.OnOpen;
import dev.lcdkit.config.Unprintable;
import dev.lcdkit.config.UpdateMode;
import dev.lcdkit.error.DeviceException;
import dev.lcdkit.error.UsageException;
import dev.lcdkit.examples.cli.common.ConfigOptions;
import dev.lcdkit.examples.cli.common.DisplayRun;
import dev.lcdkit.examples.cli.common.OutputOptions;
import dev.lcdkit.examples.cli.common.Streams;
import dev.lcdkit.gpio.probe.Probe;
import dev.lcdkit.spi.Backend;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * {@code lcd doctor}. It goes on after a problem where it can, and always ends with a file to use.
 */
@Command(name = "doctor", description = "Finds out why a display shows nothing.")
public final class DoctorCommand implements Callable<Integer> {
  private static final int LONGEST_PAUSE = 3600;

  @Mixin private final ConfigOptions options = new ConfigOptions();
  @Mixin private final OutputOptions output = new OutputOptions();

  @Option(
      names = "--scan",
      description =
          "Look for I2C backpacks and modules. This only reads, and writes to none that it finds.")
  private boolean scan;

  @Option(
      names = "--screen",
      paramLabel = "size|backlight|rom|keys",
      description = "Show only this test screen.")
  private @Nullable TestScreen screen;

  @Option(
      names = "--pause",
      paramLabel = "SECONDS",
      description = "How long each test screen stays; 5 unless given.")
  private int pauseSeconds = 5;

  private final Streams streams;
  private final Probe probe;
  private final Function<LcdConfig, Optional<Backend>> backends;

  public DoctorCommand(Streams streams) {
    this(streams, new Probe(), DoctorCommand::backendOf);
  }

  DoctorCommand(Streams streams, Probe probe, Function<LcdConfig, Optional<Backend>> backends) {
    this.streams = streams;
    this.probe = probe;
    this.backends = backends;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (pauseSeconds < 0 || pauseSeconds > LONGEST_PAUSE) {
      throw new UsageException(
          "--pause " + pauseSeconds + " is out of range. Give 0 to " + LONGEST_PAUSE + " seconds.");
    }
    LcdConfig config = options.load();
    LcdConfig examined = output.check(examined(config));
    List<TestScreen> screens = TestScreen.chosen(screen, examined);
    Printout page = output.json() ? Printout.problemsOnly(streams) : Printout.whole(streams);
    SuggestedConfig prescription = new SuggestedConfig(config);

    MachineSection.print(probe, page);
    printConfiguration(config, page);
    Cautions.print(probe, config, page);
    WiringDiagram.print(config, page);
    BacklightCheck.printWiring(config, page);
    KeyCheck.printWiring(config, page);
    if (scan) {
      page.attempt(() -> BusScan.run(probe, config, page, prescription));
    }
    if (probe.isRaspberryPi() && config.backend().isEmpty()) {
      page.heading("Backend");
      page.paragraph(
          "No backend is set, so programs run on the emulator and not on your display. Set backend=gpio.");
      prescription.set("backend", "gpio");
    }
    if (testMemory(examined, page, prescription)) {
      LcdConfig shown = screen == TestScreen.KEYS ? withKeyboard(examined, config) : examined;
      page.attempt(() -> show(screens, shown, page));
    }
    Symptoms.print(config, page);
    page.summarise();
    prescription.print(page);
    return page.status();
  }

  /**
   * The live view would cover the report, the test screens need a glass that starts blank, and the
   * background would hide a failure.
   */
  static LcdConfig examined(LcdConfig config) {
    LcdConfig.Builder builder =
        config.toBuilder()
            .onOpen(OnOpen.CLEAR)
            .unprintable(Unprintable.DEGRADE)
            .updates(UpdateMode.IMMEDIATE);
    return (List.of("terminal", "window").contains(config.backend().orElse("terminal"))
            ? builder.backend("sim")
            : builder)
        .build();
  }

  /** Only a live view has keys to press. A window that stayed would keep the command waiting. */
  private static LcdConfig withKeyboard(LcdConfig examined, LcdConfig given) {
    return switch (given.backend().orElse("")) {
      case "terminal", "window" ->
          examined.toBuilder()
              .backend(given.backend().orElseThrow())
              .onClose(OnClose.CLEAR)
              .build();
      default -> examined;
    };
  }

  private static void printConfiguration(LcdConfig config, Printout page) {
    page.heading("Configuration");
    page.table(
        config.settings().stream()
            .map(
                each ->
                    List.of(each.key(), each.value().isEmpty() ? "-" : each.value(), each.source()))
            .toList());
  }

  /** Returns whether the module is worth showing screens on. */
  private boolean testMemory(LcdConfig config, Printout page, SuggestedConfig prescription)
      throws IOException, InterruptedException {
    page.heading("Memory");
    if (!config.readAllowed()) {
      page.paragraph(
          "Not tested: that needs read=true, R/W wired and, on a 5 V module, a level shifter.");
      return true;
    }
    Optional<Backend> backend = backends.apply(config);
    return backend.isEmpty()
        || page.attempt(
            () -> {
              Diagnosis diagnosis = MemoryCheck.run(config, backend.get());
              if (diagnosis instanceof Diagnosis.Swapped swapped) {
                prescription.swap(swapped.one(), swapped.other());
              }
              if (!(diagnosis instanceof Diagnosis.Sound)) {
                throw new DeviceException(diagnosis.text());
              }
              page.paragraph(diagnosis.text());
            });
  }

  private void show(List<TestScreen> screens, LcdConfig config, Printout page)
      throws IOException, InterruptedException {
    String backend = config.backend().orElseThrow();
    page.heading("Test screens, on backend " + backend);
    if (backend.equals("terminal")) {
      page.holdDuring(() -> showEach(screens, config, page));
    } else {
      showEach(screens, config, page);
    }
  }

  private void showEach(List<TestScreen> screens, LcdConfig config, Printout page)
      throws IOException, InterruptedException {
    DisplayRun.run(
        config,
        output,
        streams,
        run -> {
          for (int i = 0; i < screens.size(); i++) {
            TestScreen each = screens.get(i);
            each.draw(run.lcd());
            each.explain(config, page);
            if (!run.isHeadless()) {
              page.paragraph("If the configuration is right, the display now shows:");
              page.verbatim(each.expectedOn(config));
            } else if (i < screens.size() - 1) {
              run.printGlass();
            }
            each.stay(run.lcd(), page, Duration.ofSeconds(pauseSeconds));
          }
        });
  }

  /** Empty if there is none of that name, which opening the display then explains. */
  private static Optional<Backend> backendOf(LcdConfig config) {
    return ServiceLoader.load(Backend.class).stream()
        .map(ServiceLoader.Provider::get)
        .filter(backend -> backend.name().equalsIgnoreCase(config.backend().orElseThrow()))
        .findFirst();
  }
}
