package dev.lcdkit.driver;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.logging.Logger;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Keeps what lcdkit logs during a test, in place of printing it. */
public final class CapturedLog implements BeforeEachCallback, AfterEachCallback {
  private final Logger logger = Logger.getLogger("dev.lcdkit");
  private final List<String> messages = Collections.synchronizedList(new ArrayList<>());

  public List<String> messages() {
    return List.copyOf(messages);
  }

  @Override
  public void beforeEach(ExtensionContext context) {
    logger.setFilter(entry -> !messages.add(entry.getMessage()));
  }

  @Override
  public void afterEach(ExtensionContext context) {
    logger.setFilter(null);
  }
}
