package dev.lcdkit.sim.internal.board;

import static dev.lcdkit.sim.state.Violation.Kind.ADDRESS_HOLD;
import static dev.lcdkit.sim.state.Violation.Kind.ADDRESS_SETUP;
import static dev.lcdkit.sim.state.Violation.Kind.CYCLE_TIME;
import static dev.lcdkit.sim.state.Violation.Kind.DATA_HOLD;
import static dev.lcdkit.sim.state.Violation.Kind.DATA_SETUP;
import static dev.lcdkit.sim.state.Violation.Kind.EARLY_READ;
import static dev.lcdkit.sim.state.Violation.Kind.PULSE_WIDTH;

import dev.lcdkit.sim.internal.chip.Wording;
import dev.lcdkit.sim.state.Violation;
import java.util.Locale;

/**
 * A least time between two edges, with its symbol in the datasheet and the cure for a shortfall.
 */
enum BusRule {
  T_AS(
      ADDRESS_SETUP,
      "tAS",
      "%2$s changed %1$s before E rose",
      "Set it in one write and raise E in the next."),
  T_AH(ADDRESS_HOLD, "tAH", "%2$s changed %1$s after E fell", "Lower E in a write of its own."),
  T_CYCE(CYCLE_TIME, "tcycE", "E rose %s after its last rise", "Pause between pulses."),
  T_WL(PULSE_WIDTH, "tWL", "E was low for %s", "Pause between pulses."),
  PWEH(PULSE_WIDTH, "PWEH", "E was high for %s", "Hold it high for longer."),
  T_DSW(DATA_SETUP, "tDSW", "Data changed %s before E fell", "Set the data earlier."),
  T_H(DATA_HOLD, "tH", "Data changed %s after E fell", "Lower E in a write of its own."),
  T_DDR(EARLY_READ, "tDDR", "Data was read %s after E rose", "Wait before reading."),
  T_RS(PULSE_WIDTH, "tRS", "/RST was low for %s", "Hold it low for longer."),
  T_CSS(ADDRESS_SETUP, "TCSS", "CS rose %s before SCLK did", "Raise it earlier."),
  T_CSH(ADDRESS_HOLD, "TCSH", "CS fell %s after SCLK rose", "Lower it later."),
  T_SDS(DATA_SETUP, "TSDS", "SID changed %s before SCLK rose", "Change it as SCLK falls."),
  T_SDH(DATA_HOLD, "TSDH", "SID changed %s after SCLK rose", "Change it as SCLK falls."),
  T_SCYC(CYCLE_TIME, "TSCYC", "SCLK rose %s after its last rise", "Slow the clock.");

  final Violation.Kind kind;
  private final String symbol;
  private final String event;
  private final String cure;

  BusRule(Violation.Kind kind, String symbol, String event, String cure) {
    this.kind = kind;
    this.symbol = symbol;
    this.event = event;
    this.cure = cure;
  }

  String explain(long measured, int least, String addressLines) {
    return String.format(event, Wording.time(measured), addressLines)
        + String.format(
            Locale.ROOT,
            ", %s short of the %d ns that the datasheet asks (%s). %s",
            Wording.time(least - measured),
            least,
            symbol,
            cure);
  }
}
