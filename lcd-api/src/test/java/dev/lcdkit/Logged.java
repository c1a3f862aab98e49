package dev.lcdkit;

import java.util.ArrayList;
import java.util.List;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

/** Catches what the library logs. */
public final class Logged {
  private Logged() {}

  /** Returns the messages that an action logs, and keeps them off the console. */
  public static List<String> by(Runnable action) {
    List<String> messages = new ArrayList<>();
    Logger logger = Logger.getLogger("dev.lcdkit");
    Handler handler =
        new Handler() {
          @Override
          public void publish(LogRecord record) {
            messages.add(record.getMessage());
          }

          @Override
          public void flush() {}

          @Override
          public void close() {}
        };
    logger.addHandler(handler);
    logger.setUseParentHandlers(false);
    try {
      action.run();
    } finally {
      logger.removeHandler(handler);
      logger.setUseParentHandlers(true);
    }
    return messages;
  }
}
