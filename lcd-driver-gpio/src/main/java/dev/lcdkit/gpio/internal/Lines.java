package dev.lcdkit.gpio.internal;

import dev.lcdkit.config.Polarity;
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

  /** Tells whether {@link #claimInput} works. */
  default boolean hasInputs() {
    return false;
  }

  /** Takes a free pin as an input that is pulled to a level, with no Pi4J object above it. */
  default InputLine claimInput(int pin, String holder, Polarity pull) {
    throw new IllegalStateException("The provider's lines cannot be reached");
  }

  /** An input that we hold. */
  interface InputLine {
    boolean isHigh();

    void release();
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
