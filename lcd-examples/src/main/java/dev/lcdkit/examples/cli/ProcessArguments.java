package dev.lcdkit.examples.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/**
 * Under {@code LANG=C} the JVM drops every accent from its arguments. Linux still has the bytes.
 */
final class ProcessArguments {
  private ProcessArguments() {}

  static String[] withAccents(String[] decoded) {
    if (Arrays.stream(decoded).noneMatch(argument -> argument.indexOf('\uFFFD') >= 0)) {
      return decoded;
    }
    try {
      return restore(decoded, Files.readAllBytes(Path.of("/proc/self/cmdline")));
    } catch (IOException notLinux) {
      return decoded;
    }
  }

  /** Takes the command line's last words as UTF-8, if they are indeed the same arguments. */
  static String[] restore(String[] decoded, byte[] commandLine) {
    String[] words = new String(commandLine, UTF_8).split("\0", -1);
    int end = words.length - 1;
    if (end < decoded.length) {
      return decoded;
    }
    String[] restored = Arrays.copyOfRange(words, end - decoded.length, end);
    return ascii(restored).equals(ascii(decoded)) ? restored : decoded;
  }

  private static List<String> ascii(String[] words) {
    return Arrays.stream(words).map(word -> word.replaceAll("\\P{ASCII}", "")).toList();
  }
}
