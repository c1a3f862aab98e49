package dev.lcdkit.internal.backlight;

/** One thing that sets the power of a backlight's LEDs. */
interface Dimmer {
  /** Shows a light from a state that is not known, without a flash if it is showing already. */
  default void restore(Light light) {
    show(light);
  }

  void show(Light light);
}
