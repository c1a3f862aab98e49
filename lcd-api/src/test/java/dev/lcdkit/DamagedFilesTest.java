package dev.lcdkit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdkit.error.ConfigException;
import dev.lcdkit.error.FileException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Whatever is done to a file, it is read or refused in words that are safe to print. */
class DamagedFilesTest {
  /** Raise it with -Dfuzz.rounds for a longer search. */
  private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 150);

  private static final String[] SPLICES =
      ("\n|\r| |\\|\\\n|\"|#| # |=|:|-|,|.|[|]|{|}|/*|//|0|0x|-1|99999999999999999999|U+D800|U+110000"
              + "|none|display.|\0|\u001B[2J|\u00FF|\u00C2\u00A0|\u00CC\u0081|\u00C2\u009B")
          .split("\\|", 0);

  @ParameterizedTest
  @EnumSource
  void aDamagedFileIsReadOrRefusedByName(FileKind kind, @TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("mutant"), kind.sample);
    Logged.by(() -> kind.read(file));
    int refused = 0;
    for (int seed = 0; seed < ROUNDS; seed++) {
      // Some file systems flush a file that is overwritten, which is slow.
      Files.delete(file);
      Files.writeString(file, damage(kind.sample, seed), ISO_8859_1);
      List<String> said = new ArrayList<>();
      try {
        said.addAll(Logged.by(() -> kind.read(file)));
      } catch (FileException | ConfigException e) {
        said.add(e.getMessage());
        refused++;
      } catch (RuntimeException e) {
        throw new AssertionError("seed " + seed, e);
      }
      assertThat(said)
          .as("seed %d", seed)
          .allSatisfy(text -> assertThat(text).contains("mutant").doesNotContainPattern("\\p{Cc}"));
    }
    assertThat(refused).isStrictlyBetween(0, ROUNDS);
  }

  private static String damage(String sample, int seed) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    String text = sample;
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int from = random.nextInt(text.length() + 1);
      int to = Math.min(text.length(), from + random.nextInt(1 << random.nextInt(7)));
      String middle =
          switch (random.nextInt(4)) {
            case 0 -> "";
            case 1 -> Character.toString(random.nextInt(256));
            case 2 -> text.substring(from, to).repeat(2);
            default -> SPLICES[random.nextInt(SPLICES.length)];
          };
      text = text.substring(0, from) + middle + text.substring(to);
    }
    return text;
  }
}
