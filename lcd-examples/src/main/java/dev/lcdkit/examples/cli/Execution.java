package dev.lcdkit.examples.cli;

import dev.lcdkit.error.ConfigException;
import dev.lcdkit.error.LcdException;
import dev.lcdkit.error.UsageException;
import dev.lcdkit.examples.cli.common.ConfigOptions;
import dev.lcdkit.examples.cli.common.Streams;
import dev.lcdkit.examples.cli.show.PrintCommand;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** Runs the command that was parsed, and turns what goes wrong into a message and a status. */
final class Execution
    implements CommandLine.IExecutionStrategy,
        CommandLine.IParameterExceptionHandler,
        CommandLine.IExecutionExceptionHandler {
  static final int FAILURE = 1;
  private static final int WRONG_CALL = 2;

  private final Streams streams;

  Execution(Streams streams) {
    this.streams = streams;
  }

  @Override
  public int execute(ParseResult parsed) {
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

  @Override
  public int handleParseException(ParameterException problem, String[] args) {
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

  @Override
  public int handleExecutionException(Exception problem, CommandLine command, ParseResult parsed) {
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
}
