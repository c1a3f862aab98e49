package dev.lcdkit.terminal.internal.tty;

import dev.lcdkit.terminal.internal.jvm.ScriptPrompt;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/**
 * How this process stands to its terminal. {@code System.console()} cannot say: it is null when
 * only the input is piped, and on JDK 22 to 24 it is there even with no terminal at all.
 */
final class Descriptors {
  static final int INPUT = 0;
  static final int OUTPUT = 1;
  static final int ERROR = 2;

  private static final Pattern TERMINAL_DEVICE = Pattern.compile("/dev/(pts/|tty|console).*");

  private Descriptors() {}

  /** Returns the one that the view is drawn on. */
  static int screen() {
    return ScriptPrompt.isOpen() ? ERROR : OUTPUT;
  }

  static boolean isTerminal(int descriptor) {
    try {
      Path target = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor));
      return TERMINAL_DEVICE.matcher(target.toString()).matches();
    } catch (IOException notLinux) {
      return shellSaysTerminal(descriptor);
    }
  }

  static boolean shellSaysTerminal(int descriptor) {
    try {
      ProcessBuilder test = new ProcessBuilder("/bin/sh", "-c", "test -t " + descriptor);
      return test.inheritIO().start().onExit().join().exitValue() == 0;
    } catch (IOException notUnix) {
      return false;
    }
  }

  /** A background job that reads keys or changes modes is stopped; a detached one has no keys. */
  static boolean isInForeground() {
    try {
      return isInForeground(
          Files.readString(Path.of("/proc/self/stat"), StandardCharsets.ISO_8859_1));
    } catch (IOException notLinux) {
      return new File("/dev/tty").canRead();
    }
  }

  /** After the name come: state, parent, group, session, terminal, the terminal's group. */
  static boolean isInForeground(String stat) {
    String[] fields = stat.substring(stat.lastIndexOf(')') + 2).split(" ", -1);
    return fields[2].equals(fields[5]);
  }
}
