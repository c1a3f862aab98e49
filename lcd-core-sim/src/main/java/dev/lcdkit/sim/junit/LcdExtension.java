package dev.lcdkit.sim.junit;

import static java.util.stream.Collectors.joining;

import dev.lcdkit.CharacterDisplay;
import dev.lcdkit.Display;
import dev.lcdkit.GraphicDisplay;
import dev.lcdkit.sim.Contacts;
import dev.lcdkit.sim.Emulator;
import dev.lcdkit.sim.state.Violation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolutionException;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.junit.platform.commons.support.AnnotationSupport;

/**
 * What {@link LcdTest} does. Its state lives in each test's own store, so tests may run at once.
 */
final class LcdExtension implements ParameterResolver, AfterEachCallback {
  private static final ExtensionContext.Namespace NAMESPACE =
      ExtensionContext.Namespace.create(LcdExtension.class);
  private static final Set<Class<?>> TYPES =
      Set.of(
          CharacterDisplay.class,
          GraphicDisplay.class,
          Display.class,
          Emulator.class,
          Contacts.class,
          LcdBench.class);
  private static final int MOST_LISTED = 10;

  @Override
  public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
    return TYPES.contains(parameter.getParameter().getType());
  }

  @Override
  public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
    if (context.getTestMethod().isEmpty()) {
      throw new ParameterResolutionException(
          "Each test gets its own display. Take it as a parameter of the test or of a @BeforeEach method.");
    }
    LcdBench bench = benchOf(context);
    Class<?> type = parameter.getParameter().getType();
    if (type == LcdBench.class) {
      return bench;
    } else if (type == Emulator.class) {
      return bench.ownEmulator();
    } else if (type == Contacts.class) {
      return bench.ownEmulator().keys();
    }
    return type == GraphicDisplay.class ? LcdBench.dotsOf(bench.ownDisplay()) : bench.ownDisplay();
  }

  @Override
  public void afterEach(ExtensionContext context) {
    List<Violation> violations = benchOf(context).finish();
    List<Violation.Kind> expected =
        annotations(context).stream()
            .flatMap(each -> Arrays.stream(each.expectViolations()))
            .toList();
    List<Violation> unexpected =
        violations.stream().filter(each -> !expected.contains(each.kind())).toList();
    if (!unexpected.isEmpty()) {
      throw new AssertionError(
          unexpected.stream()
                  .limit(MOST_LISTED)
                  .map(Violation::toString)
                  .collect(
                      joining(
                          "\n  ",
                          "The bus broke the datasheet's limits:\n  ",
                          unexpected.size() > MOST_LISTED ? "\n  and more" : ""))
              + "\nIf that is intended, list the kinds in @LcdTest(expectViolations = ...), or call emulator.clearViolations().");
    }
    for (Violation.Kind kind : expected) {
      if (violations.stream().noneMatch(each -> each.kind() == kind)) {
        throw new AssertionError(
            "A violation of kind " + kind + " was expected, and there was none.");
      }
    }
  }

  private static LcdBench benchOf(ExtensionContext context) {
    return context
        .getStore(NAMESPACE)
        .getOrComputeIfAbsent(
            LcdBench.class,
            unused ->
                new LcdBench(
                    annotations(context).stream()
                        .flatMap(each -> Arrays.stream(each.value()))
                        .toList()),
            LcdBench.class);
  }

  /** Outermost class first, the method last. */
  private static List<LcdTest> annotations(ExtensionContext context) {
    List<LcdTest> found =
        new ArrayList<>(context.getParent().map(LcdExtension::annotations).orElse(List.of()));
    AnnotationSupport.findAnnotation(context.getElement(), LcdTest.class).ifPresent(found::add);
    return found;
  }
}
