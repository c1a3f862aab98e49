package dev.lcdkit.examples.demo;

import java.time.Duration;

/** A program that shows one frame at a time. Guice injects its display. */
public interface Demo {

  /** Returns the time from one frame to the next. */
  Duration period();

  /** Returns how many frames show all of it once. */
  int length();

  /** Shows a frame. They come in order from 0, and go on past {@link #length()}. */
  void show(long frame) throws InterruptedException;
}
