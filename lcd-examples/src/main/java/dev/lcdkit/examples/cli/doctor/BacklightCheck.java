package dev.lcdkit.examples.cli.doctor;

import static java.util.stream.Collectors.joining;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.config.BacklightConfig;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.screen.Rgb;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** What the backlight can do, and a run through it for a person to watch. */
final class BacklightCheck {
  private record Step(String name, Rgb color, int percent) {}

  private BacklightCheck() {}

  /** Tells whether there is more to see than on and off. */
  static boolean isWorthAScreen(LcdConfig config) {
    return config.backlight().canDim() || config.backlight().hasColor();
  }

  static void printWiring(LcdConfig config, Printout page) {
    BacklightConfig backlight = config.backlight();
    backlight
        .chip()
        .ifPresent(
            chip ->
                page.paragraph(
                    String.format(
                        Locale.ROOT,
                        "The backlight's chip, %s, is at 0x%02X on the same wires.",
                        chip,
                        backlight.chipAddress())));
    backlight
        .pwmPin()
        .ifPresent(
            pin ->
                page.paragraph(
                    "The backlight is dimmed from GPIO"
                        + pin
                        + " (header pin "
                        + WiringDiagram.headerPin(pin)
                        + "), through a transistor. /boot/firmware/config.txt must enable PWM on that very pin: see docs/backlight.md."));
    boolean asksColor = !backlight.color().equals(Rgb.WHITE) && !backlight.hasColor();
    boolean asksDimming = backlight.brightness() % 100 != 0 && !backlight.canDim();
    if (asksColor) {
      page.paragraph(
          config.setting("backlight.color") + " cannot show: this backlight has one colour.");
    }
    if (asksDimming) {
      page.paragraph(
          config.setting("backlight.brightness")
              + " cannot show: dimming needs an LED chip or backlight.pwm.");
    }
  }

  static void explain(LcdConfig config, Printout page) {
    page.paragraph(
        "Backlight: it goes "
            + steps(config).stream().map(Step::name).collect(joining(", "))
            + ", as the glass says.");
    List<List<String>> rows = new ArrayList<>();
    if (config.backlight().chip().isPresent()) {
      rows.add(List.of("Other colours, or none", "another version of the board: module"));
    } else {
      rows.add(List.of("The opposite of each", "backlight.active"));
    }
    if (config.backlight().pwmPin().isPresent()) {
      rows.add(List.of("It never changes", "the overlay names another pin"));
    }
    page.table(rows);
  }

  /** Shares a time among the steps, and then puts the backlight back as it is configured. */
  static void run(CharacterDisplay lcd, Duration time) throws InterruptedException {
    List<Step> steps = steps(lcd.config());
    for (Step step : steps) {
      lcd.draw(
          frame -> {
            frame.setLine(0, step.name());
            light(lcd, true, step.color(), step.percent());
          });
      lcd.clock().sleep(time.dividedBy(steps.size()));
    }
    BacklightConfig usual = lcd.config().backlight();
    lcd.edit(frame -> light(lcd, usual.isOn(), usual.color(), usual.brightness()));
  }

  private static void light(CharacterDisplay lcd, boolean on, Rgb color, int percent) {
    lcd.setBacklightOn(on);
    lcd.setBacklightColor(color);
    lcd.setBacklightBrightness(percent);
  }

  private static List<Step> steps(LcdConfig config) {
    List<Step> steps = new ArrayList<>();
    if (config.backlight().hasColor()) {
      Stream.of("red", "green", "blue")
          .forEach(name -> steps.add(new Step(name, Rgb.of(name), 100)));
    }
    steps.add(new Step("dark", Rgb.WHITE, 0));
    if (config.backlight().canDim()) {
      steps.add(new Step("dim", Rgb.WHITE, 10));
    }
    steps.add(new Step("bright", Rgb.WHITE, 100));
    return steps;
  }
}
