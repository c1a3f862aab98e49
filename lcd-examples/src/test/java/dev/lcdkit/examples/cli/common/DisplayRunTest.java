package dev.lcdkit.examples.cli.common;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lcdkit.config.BusType;
import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.error.DeviceException;
import dev.lcdkit.sim.Emulator;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class DisplayRunTest {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  /** Shows each text in turn; those that start with ! meet an I2C failure. */
  private void show(String... texts) throws IOException, InterruptedException {
    LcdConfig config = LcdConfig.builder().backend("sim").bus(BusType.PCF8574).build();
    DisplayRun.run(
        config,
        new OutputOptions(),
        new Streams(InputStream.nullInputStream(), new PrintWriter(out), new PrintWriter(err)),
        run -> {
          for (String text : texts) {
            if (text.startsWith("!")) {
              Emulator.of(run.lcd()).faults().i2cFailure(0);
            }
            run.attempt(unused -> run.lcd().setLine(0, text));
          }
        });
  }

  @Test
  void aLongRunOutlastsAGlitchAndReportsItOnce() throws IOException, InterruptedException {
    show("one", "!two", "!three", "four");
    assertThat(out.toString()).contains("│four");
    assertThat(err.toString().lines()).singleElement().asString().contains("0x27", "Carrying on");
  }

  @Test
  void aRunFailsIfItsLastUpdateDid() {
    assertThatThrownBy(() -> show("one", "!two")).isInstanceOf(DeviceException.class);
  }
}
