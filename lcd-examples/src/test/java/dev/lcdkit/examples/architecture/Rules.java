package dev.lcdkit.examples.architecture;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.conditions.ArchConditions.be;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaCall;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.lang.ArchCondition;
import com.tngtech.archunit.lang.ArchRule;
import com.tngtech.archunit.lang.CompositeArchRule;
import com.tngtech.archunit.lang.ConditionEvents;
import com.tngtech.archunit.lang.SimpleConditionEvent;
import java.util.List;
import java.util.stream.IntStream;

/** The rules of the architecture, each with a class that breaks it. */
enum Rules {
  NO_CYCLES("dev.lcdkit.error", "dev.lcdkit.text.Glyph glyph;"),
  CALLS_GO_DOWN("dev.lcdkit.bus", "dev.lcdkit.controller.Hd44780 chip;"),
  EVERY_PACKAGE_HAS_A_LAYER("dev.lcdkit.misc", ""),
  THE_API_KNOWS_NO_BACKEND("dev.lcdkit.widget", "dev.lcdkit.sim.Emulator emulator;"),
  THE_API_NEEDS_ONLY_JAVA_BASE("dev.lcdkit.text", "java.awt.Font font;"),
  GPIO_KNOWS_NO_EMULATOR("dev.lcdkit.gpio", "dev.lcdkit.sim.Emulator emulator;"),
  PI4J_STAYS_IN_GPIO("dev.lcdkit.examples.cli", "com.pi4j.context.Context context;"),
  LANTERNA_STAYS_IN_TERMINAL("dev.lcdkit.sim", "com.googlecode.lanterna.TextColor color;"),
  DEMOS_SEE_ONLY_THE_API("dev.lcdkit.examples.demo", "dev.lcdkit.sim.Emulator emulator;"),
  THE_EMULATOR_USES_NO_DRIVER(
      "dev.lcdkit.sim", "dev.lcdkit.internal.driver.hd44780.ExecutionTimes times;"),
  ONE_LIST_NAMES_THE_CONTROLLERS(
      "dev.lcdkit.internal.display", "dev.lcdkit.internal.driver.hd44780.Variant variant;"),
  ONE_LIST_NAMES_THE_EMULATED_CONTROLLERS(
      "dev.lcdkit.sim", "dev.lcdkit.sim.internal.controller.ks0108.Ks0108Module module;"),
  ONLY_A_CLOCK_SLEEPS("dev.lcdkit.widget", "void nap() throws Exception { Thread.sleep(1); }"),
  ONLY_A_CLOCK_READS_THE_TIME("dev.lcdkit.widget", "Object now = java.time.LocalTime.now();"),
  LIBRARIES_NEVER_PRINT("dev.lcdkit.widget", "void say() { System.out.println(); }");

  /**
   * The layers of lcd-api from the top down. A package's name gives its layer: the word after
   * {@code dev.lcdkit} or {@code dev.lcdkit.internal}, unless a longer name is here.
   */
  private static final List<List<String>> LAYERS =
      List.of(
          List.of("widget", "menu", "guice"),
          List.of("", "display", "controller"),
          List.of("driver", "backlight"),
          List.of("display.buffer"),
          List.of("bus", "internal.keys"),
          List.of("port", "spi", "clock"),
          List.of("config"),
          List.of("text", "graphics", "screen", "keys", "event", "error", "files"));

  private static final String DRIVERS = "dev.lcdkit.internal.driver";

  private static final String SIM = "dev.lcdkit.sim..";
  private static final String EMULATED = "dev.lcdkit.sim.internal.controller";
  private static final String GPIO = "dev.lcdkit.gpio..";
  private static final String TERMINAL = "dev.lcdkit.terminal..";
  private static final String EXAMPLES = "dev.lcdkit.examples..";
  private static final String[] BEYOND_THE_API = {SIM, GPIO, TERMINAL, EXAMPLES};

  final String offendingPackage;
  final String offendingMember;

  Rules(String offendingPackage, String offendingMember) {
    this.offendingPackage = offendingPackage;
    this.offendingMember = offendingMember;
  }

  ArchRule rule() {
    return switch (this) {
      case NO_CYCLES -> slices().matching("dev.(**)").should().beFreeOfCycles();
      case CALLS_GO_DOWN ->
          CompositeArchRule.of(
              IntStream.range(1, LAYERS.size())
                  .mapToObj(
                      layer ->
                          noClasses()
                              .that(inLayers(layer, layer + 1))
                              .should()
                              .dependOnClassesThat(inLayers(0, layer)))
                  .toList());
      case EVERY_PACKAGE_HAS_A_LAYER ->
          classes()
              .that()
              .resideOutsideOfPackages(BEYOND_THE_API)
              .should(be(inLayers(0, LAYERS.size())));
      // A controller's exported instructions are its folder's public face.
      case ONE_LIST_NAMES_THE_CONTROLLERS ->
          classes()
              .that()
              .resideInAPackage(DRIVERS + ".*..")
              .and()
              .resideOutsideOfPackage(DRIVERS + ".common")
              .should(beNamedOnlyAtHome());
      case THE_API_KNOWS_NO_BACKEND ->
          noClasses()
              .that()
              .resideOutsideOfPackages(BEYOND_THE_API)
              .should()
              .dependOnClassesThat()
              .resideInAnyPackage(BEYOND_THE_API);
      case THE_API_NEEDS_ONLY_JAVA_BASE ->
          noClasses()
              .that()
              .resideOutsideOfPackages(BEYOND_THE_API)
              .and()
              .resideOutsideOfPackage("dev.lcdkit.guice")
              .and()
              .haveNameNotMatching(
                  "dev.lcdkit.(graphics.Images|graphics.Brightness|internal.text.font.OutlineFace).*")
              .should()
              .dependOnClassesThat()
              .resideInAnyPackage("java.awt..", "javax..", "java.util.logging..", "com..");
      case GPIO_KNOWS_NO_EMULATOR ->
          noClasses()
              .that()
              .resideInAPackage(GPIO)
              .should()
              .dependOnClassesThat()
              .resideInAnyPackage(SIM, TERMINAL);
      case PI4J_STAYS_IN_GPIO ->
          noClasses()
              .that()
              .resideOutsideOfPackage(GPIO)
              .should()
              .dependOnClassesThat()
              .resideInAPackage("com.pi4j..");
      case LANTERNA_STAYS_IN_TERMINAL ->
          noClasses()
              .that()
              .resideOutsideOfPackage(TERMINAL)
              .should()
              .dependOnClassesThat()
              .resideInAPackage("com.googlecode.lanterna..");
      case DEMOS_SEE_ONLY_THE_API ->
          noClasses()
              .that()
              .resideInAPackage("dev.lcdkit.examples.demo")
              .should()
              .dependOnClassesThat()
              .resideInAnyPackage(
                  SIM, GPIO, TERMINAL, "dev.lcdkit.examples.cli..", "dev.lcdkit.internal..");
      // Files and timers know nothing of a chip.
      case THE_EMULATOR_USES_NO_DRIVER ->
          noClasses()
              .that()
              .resideInAnyPackage(SIM, TERMINAL)
              .should()
              .dependOnClassesThat(
                  resideInAnyPackage(
                          "dev.lcdkit.internal..", "dev.lcdkit.controller", "dev.lcdkit.bus")
                      .and(
                          resideInAnyPackage(
                                  "dev.lcdkit.internal.files", "dev.lcdkit.internal.clock")
                              .negate()));
      case ONE_LIST_NAMES_THE_EMULATED_CONTROLLERS ->
          CompositeArchRule.of(
                  slices().matching(EMULATED + ".(*)..").should().notDependOnEachOther())
              .and(
                  noClasses()
                      .that()
                      .resideOutsideOfPackage(EMULATED + "..")
                      .should()
                      .dependOnClassesThat()
                      .resideInAPackage(EMULATED + ".*.."));
      case ONLY_A_CLOCK_SLEEPS ->
          onlyClocksCall("java.lang.Thread.sleep|.*TimeUnit.sleep|.*LockSupport.park(Nanos|Until)");
      case ONLY_A_CLOCK_READS_THE_TIME ->
          onlyClocksCall("java.lang.System.(nanoTime|currentTimeMillis)|java.time.\\w+.now");
      case LIBRARIES_NEVER_PRINT ->
          noClasses()
              .that()
              .resideOutsideOfPackages(EXAMPLES, TERMINAL)
              .should()
              .accessField(System.class, "out")
              .orShould()
              .accessField(System.class, "err");
    };
  }

  private static ArchRule onlyClocksCall(String methods) {
    return noClasses()
        .that()
        .haveNameNotMatching("dev.lcdkit.spi.SystemClock.*")
        .should()
        .callMethodWhere(
            describe(
                methods,
                (JavaCall<?> call) ->
                    (call.getTargetOwner().getName() + "." + call.getName()).matches(methods)));
  }

  private static ArchCondition<JavaClass> beNamedOnlyAtHome() {
    return new ArchCondition<>("be named only in its folder, by Drivers and by its instructions") {
      @Override
      public void check(JavaClass inside, ConditionEvents events) {
        String folder = inside.getPackageName().substring(DRIVERS.length() + 1).split("\\.", 0)[0];
        String home =
            "(?i)("
                + DRIVERS
                + ".(Drivers|"
                + folder
                + ")|dev.lcdkit.controller."
                + folder
                + ")\\b.*";
        for (Dependency use : inside.getDirectDependenciesToSelf()) {
          if (!use.getOriginClass().getName().matches(home)) {
            events.add(SimpleConditionEvent.violated(use, use.getDescription()));
          }
        }
      }
    };
  }

  private static DescribedPredicate<JavaClass> inLayers(int from, int to) {
    return describe(
        "in " + LAYERS.subList(from, to),
        each -> layerOf(each.getPackageName()) >= from && layerOf(each.getPackageName()) < to);
  }

  private static int layerOf(String packageName) {
    String name = packageName.replaceFirst("^dev\\.lcdkit(\\.internal)?\\.?", "");
    if (name.equals(packageName)) {
      return -1;
    }
    for (String key :
        List.of(packageName.replace("dev.lcdkit.", ""), name, name.replaceFirst("\\..*", ""))) {
      for (int layer = 0; layer < LAYERS.size(); layer++) {
        if (LAYERS.get(layer).contains(key)) {
          return layer;
        }
      }
    }
    return -1;
  }
}
