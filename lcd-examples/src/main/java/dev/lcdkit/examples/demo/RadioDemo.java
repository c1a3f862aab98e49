package dev.lcdkit.examples.demo;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.Frame;
import dev.lcdkit.menu.FrontPanel;
import dev.lcdkit.menu.Menu;
import dev.lcdkit.screen.Align;
import dev.lcdkit.widget.BigDigits;
import dev.lcdkit.widget.Marquee;
import dev.lcdkit.widget.ProgressBar;
import dev.lcdkit.widget.Widget;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;

/** A radio's whole front panel. Up, down or the knob sets the volume; select opens the menu. */
final class RadioDemo implements Demo {
  private static final int LOUDEST = 20;
  private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HH:mm");
  private static final List<String> STATIONS = List.of("Prague", "Paris", "Weimar", "Madrid");
  private static final List<String> TITLES =
      List.of(
          "Dvořák: Symphony No. 9, From the New World",
          "Satie: Gymnopédie No. 1",
          "Bach: Cello Suite No. 1 in G",
          "Bizet: Habanera, from Carmen");

  private final CharacterDisplay lcd;
  private final FrontPanel panel;
  private final Widget title = Marquee.following(this::title);

  // The panel calls back one at a time, so only what the player's thread writes is volatile.
  private volatile int track;
  private String station = "Prague";
  private String name = "Kitchen";
  private int volume = 8;
  private double bass;
  private boolean loudness;
  private int lightSeconds = 30;

  @Inject
  RadioDemo(CharacterDisplay lcd) {
    this.lcd = lcd;
    panel =
        FrontPanel.of(lcd)
            .home(this::nowPlaying, Widget.live(() -> BigDigits.of(time()).withAlign(Align.CENTER)))
            .pageTime(Duration.ofSeconds(15))
            .onAdjust(this::adjustVolume)
            .menu(menu())
            .idleTimeout(Duration.ofSeconds(20))
            .backlightTimeout(Duration.ofSeconds(lightSeconds));
  }

  private Menu menu() {
    return Menu.of("Radio")
        .choice("Station", STATIONS, () -> station, chosen -> station = chosen)
        .submenu(
            Menu.of("Sound")
                .number("Volume", 0, LOUDEST, 1, "", () -> volume, level -> volume = level)
                .decimal("Bass", -6, 6, 0.5, " dB", () -> bass, gain -> bass = gain)
                .toggle("Loudness", () -> loudness, on -> loudness = on))
        .number("Light off after", 10, 120, 10, " s", () -> lightSeconds, this::setLight)
        .text("Name", 12, () -> name, text -> name = text)
        .value("Time", this::time)
        .confirm("Reset sound", "Are you sure?", this::resetSound);
  }

  private void nowPlaying(Frame frame, Duration elapsed) {
    if (frame.rows() > 1) {
      frame.setLine(0, time(), Align.RIGHT);
      frame.setField(0, 0, frame.columns() - 6, "♪ " + station);
    }
    title.draw(frame.row(frame.rows() / 2), elapsed);
  }

  private void adjustVolume(int steps) {
    volume = Math.max(0, Math.min(volume + steps, LOUDEST));
    int row = lcd.rows() - 1;
    panel.popUp(
        Widget.all(
            Widget.text("Vol " + volume, Align.LEFT).in(0, row, 7, 1),
            ProgressBar.of((double) volume / LOUDEST).in(7, row, lcd.columns() - 7, 1)),
        Duration.ofMillis(1500));
  }

  private void setLight(int seconds) {
    lightSeconds = seconds;
    panel.backlightTimeout(Duration.ofSeconds(seconds));
  }

  private void resetSound() {
    volume = 8;
    bass = 0;
    loudness = false;
    panel.showHome();
    panel.popUp("Done", Duration.ofSeconds(1));
  }

  private String title() {
    return TITLES.get((STATIONS.indexOf(station) + track) % TITLES.size());
  }

  private String time() {
    return TIME.format(lcd.clock().instant().atZone(ZoneId.systemDefault()));
  }

  @Override
  public Duration period() {
    return Duration.ofMillis(500);
  }

  @Override
  public int length() {
    return 40;
  }

  /** Stands in for the player, which begins a new track each minute. The panel runs by itself. */
  @Override
  public void show(long frame) {
    track = (int) (frame / 120 % TITLES.size());
    if (frame == 0) {
      panel.start();
    }
  }
}
