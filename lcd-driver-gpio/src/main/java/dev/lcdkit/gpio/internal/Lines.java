package dev.lcdkit.gpio.internal;

import java.util.Optional;

/** The kernel's lines beneath a provider's outputs, for what Pi4J's portable API cannot do. */
public interface Lines {
  /** For a provider that offers nothing more. */
  Lines NONE = pin -> Optional.empty();

  /** Returns the line beneath an output that we have created, if it can be reached. */
  Optional<RawLine> beneath(int pin);

  /** Tells whether the provider has its GPIO chip. */
  default boolean isChipOpen() {
    return true;
  }

  /** Opens the chip where the provider has not. Only for a Raspberry Pi. */
  default void openChip() {}

  /** Returns the label of whoever holds a pin, if that is known. */
  default Optional<String> holderOf(int pin) {
    return Optional.empty();
  }

  /** One line that we hold. */
  interface RawLine {
    /** Tells whether the line is still ours, which it is not once its chip has been closed. */
    boolean isHeld();

    void turnToInput();

    /** Reads the pin's level from the hardware, whether it is an input or an output. */
    boolean isHigh();

    /** Drives the line again, at 0 or 1. */
    void turnToOutput(int level);

    /** Gives the line back to the kernel. */
    void release();
  }
}
