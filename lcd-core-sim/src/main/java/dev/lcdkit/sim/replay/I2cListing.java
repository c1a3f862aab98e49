package dev.lcdkit.sim.replay;

import dev.lcdkit.sim.Subscription;
import dev.lcdkit.sim.internal.i2c.I2cByte;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/** Puts transfers into lines, in the columns of the module's own bytes. */
final class I2cListing {
  private static final int LONGEST_LINE = 90;

  enum Party {
    MODULE,
    OTHER
  }

  private final List<Consumer<String>> listeners = new CopyOnWriteArrayList<>();
  private final StringBuilder line = new StringBuilder();
  private Party party = Party.MODULE;

  Subscription subscribe(Consumer<String> listener) {
    listeners.add(listener);
    return () -> listeners.remove(listener);
  }

  void add(I2cByte next, Party addressed) {
    if (listeners.isEmpty()) {
      return;
    }
    if (next.isAddress() || line.length() >= LONGEST_LINE) {
      flush();
    }
    if (line.isEmpty()) {
      party = addressed;
      String verb = !next.isAddress() ? "..." : next.read() ? "read" : "write";
      line.append(
          String.format(
              Locale.ROOT,
              "%12.3f ms      I2C 0x%02X %-5s",
              next.nanos() / 1e6,
              next.address(),
              verb));
    }
    if (!next.isAddress()) {
      line.append(String.format(Locale.ROOT, " %02X", next.value()));
    }
    // A host ends every read by not acknowledging.
    if (!next.acknowledged() && (next.isAddress() || !next.read())) {
      line.append(" (not acknowledged)");
    }
  }

  /** Ends the line under way. */
  void flush() {
    if (!line.isEmpty()) {
      String text =
          line.toString().stripTrailing() + (party == Party.OTHER ? " (passed over)" : "");
      line.setLength(0);
      listeners.forEach(listener -> listener.accept(text));
    }
  }
}
