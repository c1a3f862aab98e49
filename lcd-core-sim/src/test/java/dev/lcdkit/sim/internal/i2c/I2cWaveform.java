package dev.lcdkit.sim.internal.i2c;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;

/**
 * Draws I2C transfers as SCL and SDA, for tests. As on the emulator's bus, START and STOP take one
 * clock each and a byte nine.
 */
public final class I2cWaveform {
  /** The levels from a moment on. */
  public record Edge(long nanos, boolean scl, boolean sda) {}

  private final List<Edge> edges = new ArrayList<>(List.of(new Edge(0, true, true)));
  private final long quarter;
  private long now;

  public I2cWaveform(int kilohertz) {
    quarter = 250_000 / kilohertz;
  }

  public long nanos() {
    return now;
  }

  public List<Edge> edges() {
    return List.copyOf(edges);
  }

  /** Keeps the levels until then. Within a transfer, that stretches the clock. */
  public I2cWaveform waitUntil(long nanos) {
    now = Math.max(now, nanos);
    return this;
  }

  public I2cWaveform pause(long nanos) {
    return waitUntil(now + nanos);
  }

  /** Draws a whole write, which is acknowledged. */
  public I2cWaveform write(int address, int... values) {
    start().octet(address << 1, true);
    for (int value : values) {
      octet(value, true);
    }
    return stop();
  }

  /** Draws a whole read, whose last byte the host does not acknowledge. */
  public I2cWaveform read(int address, int... values) {
    start().octet(address << 1 | 1, true);
    for (int i = 0; i < values.length; i++) {
      octet(values[i], i < values.length - 1);
    }
    return stop();
  }

  /** Draws a START, which is repeated if no STOP came before. */
  public I2cWaveform start() {
    return step(last().scl(), true).step(true, true).step(true, false).step(false, false);
  }

  public I2cWaveform stop() {
    return step(false, false).step(true, false).step(true, true).step(true, true);
  }

  public I2cWaveform octet(int value, boolean acknowledged) {
    for (int bit = 7; bit >= 0; bit--) {
      bit((value >> bit & 1) != 0);
    }
    return bit(!acknowledged);
  }

  public I2cWaveform bit(boolean high) {
    return step(false, high).step(true, high).step(true, high).step(false, high);
  }

  private I2cWaveform step(boolean scl, boolean sda) {
    now += quarter;
    if (scl != last().scl() || sda != last().sda()) {
      edges.add(new Edge(now, scl, sda));
    }
    return this;
  }

  private Edge last() {
    return edges.get(edges.size() - 1);
  }

  /** Drops what came before a moment, as an analyser that started then would. */
  public I2cWaveform from(long nanos) {
    while (edges.size() > 1 && edges.get(1).nanos() <= nanos) {
      edges.remove(0);
    }
    return this;
  }

  /** Returns a value change dump in nanoseconds. */
  public String vcd(String sda, String scl) {
    StringBuilder text = new StringBuilder("$timescale 1 ns $end\n");
    text.append("$var wire 1 d " + sda + " $end\n$var wire 1 c " + scl + " $end\n");
    text.append("$enddefinitions $end\n");
    for (Edge edge : edges) {
      text.append('#').append(edge.nanos());
      text.append(edge.sda() ? " 1d" : " 0d").append(edge.scl() ? " 1c\n" : " 0c\n");
    }
    return text.append('#').append(now + quarter).append('\n').toString();
  }

  public String vcd() {
    return vcd("SDA", "SCL");
  }

  /** Returns a row for each change, as Saleae Logic writes. */
  public String csv(String sda, String scl) {
    StringBuilder text = new StringBuilder("Time [ns]," + sda + "," + scl + "\n");
    for (Edge edge : edges) {
      text.append(edge.nanos()).append(edge.sda() ? ",1" : ",0");
      text.append(edge.scl() ? ",1\n" : ",0\n");
    }
    return text.toString();
  }

  /** Returns a byte for each sample, with SDA in bit 0 and SCL in bit 1. */
  public byte[] samples(long periodNanos) {
    ByteArrayOutputStream samples = new ByteArrayOutputStream();
    for (int i = 0; i < edges.size(); i++) {
      long until = i + 1 < edges.size() ? edges.get(i + 1).nanos() : now + 4 * quarter;
      while (samples.size() * periodNanos < until) {
        samples.write((edges.get(i).sda() ? 1 : 0) | (edges.get(i).scl() ? 2 : 0));
      }
    }
    return samples.toByteArray();
  }
}
