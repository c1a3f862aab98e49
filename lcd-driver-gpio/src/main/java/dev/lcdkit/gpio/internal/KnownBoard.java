package dev.lcdkit.gpio.internal;

import com.pi4j.boardinfo.datareader.CpuInfoReader;
import com.pi4j.boardinfo.util.BoardInfoHelper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Pi4J opens no GPIO chip on a board that is missing from its list, such as a Compute Module 5
 * Lite, though it finds the chip by its label and needs nothing else of the board.
 */
public final class KnownBoard {
  /** A Pi 4 Model B's. Any that Pi4J lists would do. */
  private static final String REVISION = "Revision\t: c03111\n";

  private KnownBoard() {}

  /** Runs an action while Pi4J takes this for a board on its list, and then tells it the truth. */
  public static synchronized void during(Runnable action) throws IOException {
    if (BoardInfoHelper.runningOnRaspberryPi()) {
      action.run();
      return;
    }
    Path standIn = Files.createTempFile("lcdkit-cpuinfo", null);
    try {
      Files.writeString(standIn, REVISION);
      detectFrom(standIn.toString());
      action.run();
    } finally {
      detectFrom("/proc/cpuinfo");
      Files.delete(standIn);
    }
  }

  private static void detectFrom(String cpuInfo) {
    CpuInfoReader.setCpuInfoFilePath(cpuInfo);
    BoardInfoHelper.reinitialize();
  }
}
