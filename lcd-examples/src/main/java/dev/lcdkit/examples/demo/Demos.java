package dev.lcdkit.examples.demo;

import dev.lcdkit.config.ControllerType;
import dev.lcdkit.config.LcdConfig;
import java.util.Locale;

/** Every demo, in the order of the tour. */
public enum Demos {
  HELLO(Hello.class, Needs.CHARACTERS, "the first program"),
  MARQUEE(MarqueeDemo.class, Needs.CHARACTERS, "a row that scrolls, then the chip's own shift"),
  ANIMATION(AnimationDemo.class, Needs.CHARACTERS, "a walking figure and a running dog"),
  CLOCK(ClockDemo.class, Needs.CHARACTERS, "big digits"),
  DASHBOARD(DashboardDemo.class, Needs.CHARACTERS, "several widgets on one screen"),
  LANGUAGES(LanguagesDemo.class, Needs.CHARACTERS, "letters that the ROM lacks"),
  CHARSET(CharsetDemo.class, Needs.CHARACTERS, "which ROM the module has, and all of it"),
  LAB(LabDemo.class, Needs.CHARACTERS, "raw instructions, and why they need their waits"),
  NOISE(NoiseDemo.class, Needs.RAW_BUS, "a screen garbled and healed"),
  PLOT(PlotDemo.class, Needs.DOTS, "a scrolling graph"),
  WEATHER(WeatherDemo.class, Needs.DOTS, "large digits, an icon and a graph"),
  BOUNCE(BounceDemo.class, Needs.DOTS, "a bouncing ball"),
  RADIO(RadioDemo.class, Needs.KEYS, "a front panel with a menu: work it by the keys");

  /** The kind of display that a demo draws on. */
  public enum Needs {
    CHARACTERS,
    DOTS,
    /** Characters, and a display that lends out its own chip's bus. */
    RAW_BUS,
    /** Characters, and someone to work it, so that it is no part of the tour. */
    KEYS;

    public boolean areMetBy(LcdConfig config) {
      return switch (this) {
        case CHARACTERS, KEYS -> true;
        case DOTS -> config.size().isGraphic();
        case RAW_BUS -> !config.size().isGraphic() || config.controller() == ControllerType.KS0108;
      };
    }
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

  /** Tells whether the demo breaks the datasheet's limits on purpose. */
  public boolean causesViolations() {
    return this == LAB;
  }

  public String summary() {
    return summary;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
