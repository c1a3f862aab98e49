package dev.lcdkit.examples.cli.common;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import dev.lcdkit.screen.Rgb;
import dev.lcdkit.sim.Snapshot;
import dev.lcdkit.sim.internal.controller.Controllers;
import dev.lcdkit.sim.state.Hd44780State;
import dev.lcdkit.sim.state.Violation;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A snapshot as the object that {@code --json} prints. */
final class Json {
  private Json() {}

  static String of(Snapshot screen, Rgb askedColor, Map<String, String> answers) {
    StringWriter text = new StringWriter();
    // Plain ASCII reads the same in whatever encoding a script assumes.
    JsonFactory factory = JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();
    try (JsonGenerator json = factory.createGenerator(text)) {
      json.writeStartObject();
      writeStrings(json, "rows", screen.rows());
      if (Controllers.describe(screen.config()).showsCodes()) {
        writeController(json, screen);
      }
      json.writeBooleanField("displayOn", screen.displayOn());
      json.writeBooleanField("backlightOn", screen.backlightOn());
      json.writeStringField("backlightColor", askedColor.toString());
      json.writeStringField("backlightShown", screen.backlightShown().toString());
      if (screen.contrast().isPresent()) {
        json.writeNumberField("contrast", screen.contrast().getAsInt());
      }
      writeStrings(json, "dots", screen.dots());
      writeViolations(json, screen);
      for (Map.Entry<String, String> answer : answers.entrySet()) {
        json.writeStringField(answer.getKey(), answer.getValue());
      }
      json.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static void writeController(JsonGenerator json, Snapshot screen) throws IOException {
    json.writeArrayFieldStart("codes");
    for (List<Integer> row : screen.codes()) {
      json.writeArray(row.stream().mapToInt(Integer::intValue).toArray(), 0, row.size());
    }
    json.writeEndArray();
    Hd44780State chip = screen.hd44780(0);
    json.writeFieldName("cgram");
    json.writeArray(IntStream.range(0, 64).map(chip::cgram).toArray(), 0, 64);
    json.writeNumberField("address", chip.address());
    json.writeBooleanField("cursor", chip.cursorOn());
    json.writeBooleanField("blink", chip.blinkOn());
  }

  private static void writeViolations(JsonGenerator json, Snapshot screen) throws IOException {
    json.writeArrayFieldStart("violations");
    for (Violation violation : screen.violations()) {
      json.writeStartObject();
      json.writeStringField("kind", violation.kind().toString());
      json.writeNumberField("timeNs", violation.timeNs());
      json.writeStringField("message", violation.message());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeNumberField("violationCount", screen.violationCount());
  }

  private static void writeStrings(JsonGenerator json, String name, List<String> strings)
      throws IOException {
    json.writeFieldName(name);
    json.writeArray(strings.toArray(String[]::new), 0, strings.size());
  }
}
