package dev.lcdkit.internal.text.encode;

/** Receives encoded text. Each method returns false to stop the encoder early. */
public interface Sink {
  /** Takes the next cell. */
  boolean cell(Cell cell);

  /** Takes a control character. CRLF arrives as one line feed. */
  boolean control(Control control);
}
