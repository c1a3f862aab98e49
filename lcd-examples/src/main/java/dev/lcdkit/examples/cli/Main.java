package dev.lcdkit.examples.cli;

import dev.lcdkit.error.ConfigException;
import dev.lcdkit.error.LcdException;
import dev.lcdkit.error.UsageException;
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
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** The {@code lcd} command. */
@Command(
    name = "lcd",
    description = "Shows things on a character or graphic LCD: emulated, in a terminal, or real.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Main.Version.class)
public final class Main {
  private static final int FAILURE = 1;
  private static final int WRONG_CALL = 2;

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
    CommandLine line =
        commands(streams, args)
            .setOut(streams.out())
            .setErr(streams.err())
            // A row that starts with @ is text, not the name of a file of arguments.
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setParameterExceptionHandler((problem, unused) -> wrongCall(problem, streams))
            .setExecutionExceptionHandler(
                (problem, command, unused) -> failed(problem, command, streams))
            .setExecutionStrategy(parsed -> execute(parsed, streams));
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
        return FAILURE;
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

  private static int execute(ParseResult parsed, Streams streams) {
    List<CommandLine> commands = parsed.asCommandLineList();
    Logging.sendTo(
        streams.err(),
        ConfigOptions.isVerbose(commands.get(commands.size() - 1))
            ? Logging.Detail.ALL
            : Logging.Detail.USUAL);
    if (!parsed.hasSubcommand()
        && !parsed.isUsageHelpRequested()
        && !parsed.isVersionHelpRequested()) {
      parsed.commandSpec().commandLine().usage(streams.err());
      return WRONG_CALL;
    }
    return new CommandLine.RunLast().execute(parsed);
  }

  private static int wrongCall(ParameterException problem, Streams streams) {
    streams.complain(String.valueOf(problem.getMessage()));
    if (problem.getCommandLine().getCommand() instanceof PrintCommand) {
      streams.err().println("Put -- before a row that looks like an option.");
    }
    CommandLine.UnmatchedArgumentException.printSuggestions(problem, streams.err());
    streams
        .err()
        .println("See '" + problem.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    return WRONG_CALL;
  }

  private static int failed(Exception problem, CommandLine command, Streams streams) {
    // Guice wraps what a demo's constructor throws.
    Throwable cause =
        problem.getCause() instanceof LcdException inner && !(problem instanceof LcdException)
            ? inner
            : problem;
    streams.complain(
        cause instanceof LcdException
            ? String.valueOf(cause.getMessage())
            : cause + ". Add --verbose to see where.");
    if (ConfigOptions.isVerbose(command)) {
      Logging.printTrace(problem, streams.err());
    }
    return cause instanceof ConfigException || cause instanceof UsageException
        ? WRONG_CALL
        : FAILURE;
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
