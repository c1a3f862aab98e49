package dev.lcdkit.examples.docs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.config.Setting;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the README and the manual to the product. */
class DocsTest {
  private static final Path ROOT = Path.of("..");
  private static final Pattern JAVA_BLOCK =
      Pattern.compile("^```java\\n(.*?)^```", Pattern.DOTALL | Pattern.MULTILINE);
  private static final Pattern TYPE =
      Pattern.compile("^(?:public |final )*(?:class|record) (\\w+)", Pattern.MULTILINE);
  private static final Pattern IMPORT = Pattern.compile("^import .*\\n", Pattern.MULTILINE);
  private static final Pattern LINK = Pattern.compile("\\]\\(([^)#:]+)(?:#[^)]*)?\\)");

  private static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      return Stream.concat(
              Stream.of(ROOT.resolve("README.md")),
              docs.filter(page -> page.toString().endsWith(".md")))
          .toList();
    }
  }

  @Test
  void everyJavaBlockCompiles(@TempDir Path folder) throws IOException {
    List<String> arguments =
        new ArrayList<>(List.of("-proc:none", "-encoding", "UTF-8", "-d", folder.toString()));
    String imports = imports();
    int blocks = 0;
    for (Path page : pages()) {
      for (Matcher block = JAVA_BLOCK.matcher(Files.readString(page)); block.find(); blocks++) {
        String name = page.getFileName().toString().replaceAll("\\W", "_") + blocks;
        arguments.add(
            write(Files.createDirectory(folder.resolve(name)), block.group(1), imports).toString());
      }
    }
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, errors, errors, arguments.toArray(String[]::new));
    assertThat(status).as(errors.toString(UTF_8)).isZero();
    assertThat(blocks).isGreaterThan(20);
  }

  /** A whole file stands as it is. Statements get a method, a few fields and the usual imports. */
  private static Path write(Path folder, String code, String imports) throws IOException {
    String header = code.startsWith("package ") ? "" : "package " + folder.getFileName() + ";\n";
    Matcher type = TYPE.matcher(code);
    if (type.find()) {
      return Files.writeString(folder.resolve(type.group(1) + ".java"), header + code);
    }
    String own = IMPORT.matcher(code).results().map(found -> found.group()).collect(joining());
    return Files.writeString(
        folder.resolve("Snippet.java"),
        header
            + imports
            + own
            + "class Snippet { CharacterDisplay lcd; GraphicDisplay display; Emulator emulator;\n"
            + "void run() throws Exception {\n"
            + IMPORT.matcher(code).replaceAll("")
            + "}}");
  }

  private static String imports() throws IOException {
    StringBuilder imports =
        new StringBuilder("import java.util.*; import java.time.*; import java.nio.file.*;\n");
    for (String module :
        List.of("lcd-api", "lcd-core-sim", "lcd-render-terminal", "lcd-driver-gpio")) {
      try (InputStream in =
          Files.newInputStream(ROOT.resolve(module).resolve("target/classes/module-info.class"))) {
        ModuleDescriptor.read(in).exports().stream()
            .filter(each -> !each.isQualified())
            .forEach(each -> imports.append("import " + each.source() + ".*;\n"));
      }
    }
    return imports.toString();
  }

  @Test
  void theConfigurationPageHasTheRealKeysAndDefaults() throws IOException {
    Map<String, String> documented = new LinkedHashMap<>();
    Matcher row =
        Pattern.compile("^\\| `([a-z0-9.-]+)` \\| *`?([^`|]*?)`? *\\|", Pattern.MULTILINE)
            .matcher(Files.readString(ROOT.resolve("docs/configuration.md")));
    while (row.find()) {
      documented.put(row.group(1), row.group(2));
    }
    Map<String, String> real =
        LcdConfig.builder().build().settings().stream()
            .collect(Collectors.toMap(Setting::key, Setting::value));
    assertThat(documented).containsExactlyInAnyOrderEntriesOf(real);
  }

  @Test
  void everyLinkLeadsToAFile() throws IOException {
    for (Path page : pages()) {
      LINK.matcher(Files.readString(page))
          .results()
          .forEach(
              link -> assertThat(page.resolveSibling(link.group(1))).as("from %s", page).exists());
    }
  }
}
