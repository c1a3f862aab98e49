package dev.lcdkit.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lcdkit.internal.files.TextFile;
import dev.lcdkit.internal.text.unicode.Bundled;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BundledRomTest {
  @ParameterizedTest
  @ValueSource(strings = {"a00", "a02", "european", "cyrillic"})
  void aBundledTablePassesTheChecksThatAUsersGets(String name) {
    TextFile file = Bundled.read(Rom.class, "rom/" + name + ".txt");
    assertThat(RomFile.parse(file, name, RomFile.Origin.BUNDLED))
        .isEqualTo(RomFile.parse(file, name, RomFile.Origin.USER));
  }
}
