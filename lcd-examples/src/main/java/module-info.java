/** The {@code lcd} command and its demos. Nothing here is API. */
module dev.lcdkit.examples {
  requires com.fasterxml.jackson.core;
  requires com.google.guice;
  requires dev.lcdkit;
  requires dev.lcdkit.gpio;
  requires dev.lcdkit.sim;
  requires dev.lcdkit.terminal;
  requires info.picocli;
  requires jakarta.inject;
  requires java.desktop;
  requires java.logging;
  requires metadata.extractor;
  requires static org.jspecify;

  opens dev.lcdkit.examples.cli to
      info.picocli;
  opens dev.lcdkit.examples.cli.common to
      info.picocli;
  opens dev.lcdkit.examples.cli.doctor to
      info.picocli;
  opens dev.lcdkit.examples.cli.replay to
      info.picocli;
  opens dev.lcdkit.examples.cli.show to
      info.picocli;
  opens dev.lcdkit.examples.demo to
      com.google.guice,
      dev.lcdkit;

  uses dev.lcdkit.spi.Backend;
}
