package dev.lcdkit.examples.demo;

import java.util.Locale;

/** Every demo, in the order of the tour. */
public enum Demos {
  HELLO(Hello.class, Needs.CHARACTERS, "the first program");

  /** The kind of display that a demo draws on. */
  public enum Needs {
    CHARACTERS,
    DOTS
  }

  private final Class<? extends Demo> type;
  private final Needs needs;
  private final String summary;

  Demos(Class<? extends Demo> type, Needs needs, String summary) {
    this.type = type;
    this.needs = needs;
    this.summary = summary;
  }

  public Class<? extends Demo> type() {
    return type;
  }

  public Needs needs() {
    return needs;
  }

  public String summary() {
    return summary;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
