package dev.lcdkit.examples.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Passes null for each parameter of everything exported. */
class NullArgumentsTest {
  private static final Pattern NOT_EXPORTED =
      Pattern.compile(".*/dev/lcdkit/(.*internal|examples|gpio/probe)/.*");

  @Test
  void aNullArgumentIsRefusedByName(@TempDir Path folder) {
    List<Executable> exported = exported();
    List<String> faults = new ArrayList<>();
    int tried = 0;
    try (Samples samples = new Samples(exported, folder)) {
      for (Executable member : exported) {
        if (Modifier.isAbstract(member.getModifiers())
            && samples.isStandIn(member.getDeclaringClass())) {
          continue;
        }
        Parameter[] parameters = member.getParameters();
        for (int i = 0; i < parameters.length; i++) {
          if (!parameters[i].getType().isPrimitive() && !isNullable(parameters[i])) {
            tried++;
            String where = member + " with null for " + parameters[i].getName() + ": ";
            fault(samples, member, i).ifPresent(fault -> faults.add(where + fault));
          }
        }
      }
    }

    assertThat(tried).isGreaterThan(200);
    assertThat(String.join("\n", faults)).isEmpty();
  }

  private static Optional<String> fault(Samples samples, Executable member, int index) {
    try {
      samples.call(member, index);
      return Optional.of("accepted");
    } catch (InvocationTargetException thrown) {
      String name = member.getParameters()[index].getName();
      return thrown.getCause() instanceof NullPointerException e && name.equals(e.getMessage())
          ? Optional.empty()
          : Optional.of(thrown.getCause().toString());
    } catch (ReflectiveOperationException noSample) {
      return Optional.of(noSample.toString());
    }
  }

  private static boolean isNullable(Parameter parameter) {
    return parameter.getAnnotatedType().isAnnotationPresent(Nullable.class);
  }

  private static List<Executable> exported() {
    return new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("-tests.jar"))
            .withImportOption(location -> !location.matches(NOT_EXPORTED))
            .importPackages("dev.lcdkit")
            .stream()
            .<Class<?>>map(JavaClass::reflect)
            .filter(type -> isPublic(type) && !Throwable.class.isAssignableFrom(type))
            .flatMap(NullArgumentsTest::members)
            .toList();
  }

  private static boolean isPublic(Class<?> type) {
    return type == null
        || (Modifier.isPublic(type.getModifiers()) && isPublic(type.getEnclosingClass()));
  }

  private static Stream<Executable> members(Class<?> type) {
    return Stream.<Executable>concat(
            Stream.of(type.getConstructors()), Stream.of(type.getDeclaredMethods()))
        .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
        .filter(member -> !member.getName().equals("equals"))
        .filter(member -> !(type.isEnum() && member.getName().equals("valueOf")));
  }
}
