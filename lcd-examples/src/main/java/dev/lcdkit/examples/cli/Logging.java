package dev.lcdkit.examples.cli;

import dev.lcdkit.examples.cli.common.Streams;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogManager;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;

/** Puts lcdkit's log on standard error, a line each, and keeps other libraries' quiet. */
final class Logging {
  enum Detail {
    USUAL,
    ALL
  }

  private Logging() {}

  /** Prints a stack trace, whose messages may hold a file's name or a user's text. */
  static void printTrace(Throwable problem, PrintWriter err) {
    StringWriter trace = new StringWriter();
    problem.printStackTrace(new PrintWriter(trace));
    for (String line : trace.toString().split("\\r?\\n", 0)) {
      String text = line.replaceFirst("^\t+", "");
      err.println("\t".repeat(line.length() - text.length()) + Streams.harmless(text));
    }
  }

  static void sendTo(PrintWriter err, Detail detail) {
    LogManager.getLogManager().reset();
    Logger.getLogger("")
        .addHandler(
            new Handler() {
              @Override
              public void publish(LogRecord record) {
                if (detail == Detail.ALL
                    || String.valueOf(record.getLoggerName()).startsWith("dev.lcdkit")) {
                  err.println(
                      "lcd: " + Streams.harmless(new SimpleFormatter().formatMessage(record)));
                }
                if (detail == Detail.ALL && record.getThrown() != null) {
                  printTrace(record.getThrown(), err);
                }
              }

              @Override
              public void flush() {
                err.flush();
              }

              @Override
              public void close() {
                flush();
              }
            });
    Logger.getLogger("").setLevel(Level.INFO);
  }
}
