package dev.lcdkit.examples.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.core.importer.Location;
import com.tngtech.archunit.core.importer.Locations;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ArchitectureTest {
  private static JavaClasses product;
  private static JavaClasses productWithOffenders;

  @BeforeAll
  static void importClasses(@TempDir Path folder) throws IOException {
    List<String> arguments =
        new ArrayList<>(List.of("-proc:none", "-nowarn", "-d", folder.toString()));
    for (Rules each : Rules.values()) {
      String source =
          "package "
              + each.offendingPackage
              + "; class "
              + each
              + " { "
              + each.offendingMember
              + " }";
      arguments.add(Files.writeString(folder.resolve(each + ".java"), source).toString());
    }
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, arguments.toArray(String[]::new)))
        .isZero();

    ClassFileImporter importer =
        new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("-tests.jar"));
    Set<Location> locations = new HashSet<>(Locations.ofPackage("dev.lcdkit"));
    product = importer.importLocations(locations);
    locations.add(Location.of(folder));
    productWithOffenders = importer.importLocations(locations);
  }

  @Test
  void noTwoClassesShareAName() {
    assertThat(product.stream().filter(JavaClass::isTopLevelClass).map(JavaClass::getSimpleName))
        .filteredOn(name -> !name.equals("package-info"))
        .doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @EnumSource
  void theProductKeeps(Rules each) {
    each.rule().check(product);
  }

  @ParameterizedTest
  @EnumSource
  void anOffenderBreaks(Rules each) {
    assertThat(each.rule().evaluate(productWithOffenders).getFailureReport().getDetails())
        .anyMatch(detail -> detail.contains(each.name()));
  }
}
