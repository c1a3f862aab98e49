package dev.lcdkit.sim.state;

import static java.util.Objects.requireNonNull;

import java.util.Locale;

/**
 * One whole byte between the host and a controller, decoded. Use these to see what a driver really
 * sent.
 *
 * @param timeNs when E fell, on the emulator's clock
 * @param controller which chip, from 0
 * @param kind what RS and R/W made of it
 * @param value the byte
 * @param lost whether the chip was busy and ignored it
 * @param description the byte in words, such as {@code Set DDRAM address 0x40}
 */
public record Transfer(
    long timeNs, int controller, Kind kind, int value, boolean lost, String description) {
  /** Refuses null. */
  public Transfer {
    requireNonNull(kind, "kind");
    requireNonNull(description, "description");
  }

  /** The four combinations of RS and R/W. */
  public enum Kind {
    INSTRUCTION,
    WRITE_DATA,
    READ_STATUS,
    READ_DATA
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "%12.3f ms  %02X  %s%s",
        timeNs / 1e6,
        value,
        description,
        lost ? " (lost: busy)" : "");
  }
}
