package dev.lcdkit.sim.internal.capture;

/** What a capture may hold, so that memory stays bounded whatever the file is. */
final class CaptureLimits {
  static final int LINE_LENGTH = 1 << 20;
  static final int CHANNELS = 4096;
  static final int NAME_LENGTH = 1024;
  static final long UNPACKED_BYTES = 4L << 30;

  /** 146 years, which holds a Unix time and leaves room to add any wait. */
  static final long NANOS = Long.MAX_VALUE / 2 - 1;

  static final String TOO_MANY_CHANNELS =
      "there are more than " + CHANNELS + " channels. Export only the display's lines.";
  static final String NAME_TOO_LONG =
      "a name is longer than " + NAME_LENGTH + " characters. Shorten it.";
  static final String TOO_LATE = "a time is past the limit of 146 years. Check the time's unit.";

  private CaptureLimits() {}
}
