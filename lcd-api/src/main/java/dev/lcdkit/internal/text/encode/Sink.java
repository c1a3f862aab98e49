package dev.lcdkit.internal.text.encode;

/** Receives encoded text. Each method returns false to stop the encoder early. */
public interface Sink {
  /** Takes the next cell. */
  boolean cell(Cell cell);

  /** Takes a control character. CRLF arrives as one line feed. With no cursor, it is a space. */
  default boolean control(Control control) {
    return control == Control.BACKSPACE || cell(Cell.BLANK);
  }
}
