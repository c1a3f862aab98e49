package dev.lcdkit.examples.cli.common;

import java.io.InputStream;
import java.io.PrintWriter;
import java.util.regex.Pattern;

/** A command's standard input, output and error. */
public record Streams(InputStream in, PrintWriter out, PrintWriter err) {
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\n]]");

  /** Writes a line on standard error. */
  public void complain(String message) {
    err.println("lcd: " + harmless(message));
  }

  /** Returns text in which nothing can act as a terminal escape. */
  public static String harmless(String text) {
    return CONTROL
        .matcher(text)
        .replaceAll(found -> String.format("<U+%04X>", (int) found.group().charAt(0)));
  }
}
