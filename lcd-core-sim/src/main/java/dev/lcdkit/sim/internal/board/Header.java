package dev.lcdkit.sim.internal.board;

/** A module's pins, as whatever drives them sees them. */
public interface Header {

  /** Sets the levels that the header has had all along, with no edge. */
  void rest(int levels);

  /**
   * Takes new levels.
   *
   * @param driven the data lines that are driven hard, as opposed to pulled up or let go
   */
  void drive(int levels, int driven, long time);

  /** Returns the data lines as the driving side sees them. */
  int sample(long time);
}
