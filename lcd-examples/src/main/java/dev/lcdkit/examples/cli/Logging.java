package dev.lcdkit.examples.cli;

import dev.lcdkit.examples.cli.common.Streams;
import java.io.PrintWriter;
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
                  record.getThrown().printStackTrace(err);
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
