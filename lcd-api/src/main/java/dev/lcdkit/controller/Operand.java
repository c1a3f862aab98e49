package dev.lcdkit.controller;

import dev.lcdkit.error.UsageException;

/** Keeps a number from spilling into an instruction's other bits. */
final class Operand {
  private Operand() {}

  static int checked(String name, int value, int most) {
    if (value < 0 || value > most) {
      throw new UsageException("There is no " + name + " " + value + ". Give 0 to " + most + ".");
    }
    return value;
  }
}
