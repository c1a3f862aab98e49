package dev.lcdkit.examples.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.lcdkit.examples.cli.common.Streams;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** One call of the command line on {@code sim}, and what came of it. */
record Run(int status, String out, String err) {
  static Run of(String... args) {
    return piping(InputStream.nullInputStream(), args);
  }

  static Run piping(InputStream in, String... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] onSim =
        Stream.concat(Stream.of("--set", "backend=sim"), Arrays.stream(args))
            .toArray(String[]::new);
    int status = Main.run(new Streams(in, new PrintWriter(out), new PrintWriter(err)), onSim);
    return new Run(status, out.toString(), err.toString());
  }

  /** Returns every scalar under a top-level field of the JSON output. */
  List<String> field(String name) {
    List<String> values = new ArrayList<>();
    try (JsonParser json = new JsonFactory().createParser(out)) {
      String current = "";
      for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
        if (token == JsonToken.FIELD_NAME && json.getParsingContext().getParent().inRoot()) {
          current = json.currentName();
        } else if (token.isScalarValue() && current.equals(name)) {
          values.add(json.getText());
        }
      }
    } catch (IOException e) {
      throw new AssertionError(out, e);
    }
    return values;
  }

  List<String> rows() {
    assertThat(status).as(err).isZero();
    return field("rows").stream().map(String::stripTrailing).toList();
  }
}
