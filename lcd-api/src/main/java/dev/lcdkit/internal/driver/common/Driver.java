package dev.lcdkit.internal.driver.common;

import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.internal.bus.BusTiming;
import dev.lcdkit.internal.bus.ChipLines;
import dev.lcdkit.internal.bus.ModuleBus;
import dev.lcdkit.internal.display.buffer.Contents;
import dev.lcdkit.internal.port.Ports;
import java.time.Duration;
import java.util.List;

/**
 * Keeps a module's chips equal to its {@link Contents}, and is all that a controller's folder
 * shows. Making one moves no line. The caller serialises all calls.
 */
public abstract class Driver {
  /** Over 40 ms from when the supply reaches 2.7 V. */
  public static final Duration POWER_ON = Duration.ofMillis(50);

  public final ModuleBus bus;

  protected Driver(LcdConfig config, Ports ports, BusTiming timing, List<ChipLines> chips) {
    bus = new ModuleBus(config, ports, timing, chips);
  }

  public abstract Contents contents();

  /** Starts the chips, for a screen that is to be cleared. Does not touch the contents. */
  public abstract void start();

  /**
   * Gets back in step with the chips, unseen, and forgets what they hold. Does not touch the
   * contents.
   *
   * @param settle how long to wait first, in case the power has just returned
   */
  public abstract void resynchronise(Duration settle);

  /** Learns what the chips hold by reading them, after {@link #resynchronise}. */
  public abstract void readBack();

  /** Forgets where the chips' address counters stand, since another process may have written. */
  public abstract void forgetAddresses();

  /** Takes what was read back into the contents, wherever nothing has been written. */
  public abstract void adoptReadBack();

  /** Queues whatever differs between the contents, as last planned, and the chips. */
  public abstract void sendDifference();

  public abstract RawCalls raw();

  /** Returns one chip's memory, for testing the wires to it. */
  public abstract ChipMemory memory(int chip);
}
