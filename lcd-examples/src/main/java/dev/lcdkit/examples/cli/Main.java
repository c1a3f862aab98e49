package dev.lcdkit.examples.cli;

import dev.lcdkit.examples.cli.common.ConfigOptions;
import dev.lcdkit.examples.cli.common.Streams;
import dev.lcdkit.examples.cli.doctor.DoctorCommand;
import dev.lcdkit.examples.cli.replay.ReplayCommand;
import dev.lcdkit.examples.cli.show.ChooseCommand;
import dev.lcdkit.examples.cli.show.DemoCommand;
import dev.lcdkit.examples.cli.show.ImageCommand;
import dev.lcdkit.examples.cli.show.PrintCommand;
import dev.lcdkit.terminal.internal.window.DesktopAccess;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ScopeType;

/** The {@code lcd} command. */
@Command(
    name = "lcd",
    description = "Shows things on a character or graphic LCD: emulated, in a terminal, or real.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Main.Version.class)
public final class Main {
  private static final List<Map.Entry<String, Class<?>>> COMMANDS =
      List.of(
          Map.entry("demo", DemoCommand.class),
          Map.entry("print", PrintCommand.class),
          Map.entry("image", ImageCommand.class),
          Map.entry("choose", ChooseCommand.class),
          Map.entry("doctor", DoctorCommand.class),
          Map.entry("replay", ReplayCommand.class));

  @Mixin final ConfigOptions options = new ConfigOptions();

  private Main() {}

  /** Runs a command and exits with its status. */
  public static void main(String[] args) {
    // The demos need no generated classes, and Java 24 and later warn of how Guice defines them.
    System.setProperty("guice_bytecode_gen_option", "DISABLED");
    // No option is a date or a database, and looking those classes up is slow.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    int status = run(StandardStreams.create(), ProcessArguments.withAccents(args));
    // What the window shows stays until the user closes it.
    if (status != 0 || !DesktopAccess.hasWindow()) {
      System.exit(status);
    }
  }

  /** Runs a command and returns its status. A command's constructor may take the streams. */
  public static int run(Streams streams, String... args) {
    Execution execution = new Execution(streams);
    CommandLine line =
        commands(streams, args)
            .setOut(streams.out())
            .setErr(streams.err())
            // A row that starts with @ is text, not the name of a file of arguments.
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setParameterExceptionHandler(execution)
            .setExecutionExceptionHandler(execution)
            .setExecutionStrategy(execution);
    // So is one that starts with a minus sign.
    CommandLine print = line.getSubcommands().get("print");
    if (print != null) {
      print
          .setUnmatchedOptionsArePositionalParams(true)
          .setPosixClusteredShortOptionsAllowed(false);
    }
    try {
      int status = line.execute(args);
      if (status == 0 && streams.out().checkError()) {
        streams.complain("Standard output could not be written. Check the disk or the pipe.");
        return Execution.FAILURE;
      }
      return status;
    } finally {
      streams.out().flush();
      streams.err().flush();
    }
  }

  /** Reading a command's annotations takes longer than printing, so only the named one is read. */
  private static CommandLine commands(Streams streams, String[] args) {
    CommandLine line = new CommandLine(new Main(), factory(streams));
    String first = args.length == 0 ? "" : args[0];
    boolean named = COMMANDS.stream().anyMatch(command -> command.getKey().equals(first));
    for (Map.Entry<String, Class<?>> command : COMMANDS) {
      if (!named || command.getKey().equals(first)) {
        line.addSubcommand(command.getKey(), command.getValue());
      }
    }
    return line;
  }

  private static CommandLine.IFactory factory(Streams streams) {
    return new CommandLine.IFactory() {
      @Override
      public <K> K create(Class<K> type) throws Exception {
        try {
          return type.getConstructor(Streams.class).newInstance(streams);
        } catch (NoSuchMethodException takesNoStreams) {
          return CommandLine.defaultFactory().create(type);
        }
      }
    };
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {
        "lcdkit "
            + Objects.requireNonNullElse(
                Main.class.getPackage().getImplementationVersion(), "(not packaged)")
      };
    }
  }
}
