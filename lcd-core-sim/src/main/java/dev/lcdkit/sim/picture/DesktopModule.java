package dev.lcdkit.sim.picture;

import dev.lcdkit.error.UsageException;

/** Explains a missing {@code java.desktop} before the JVM fails to link {@link ImageEncoder}. */
final class DesktopModule {
  private DesktopModule() {}

  static void require() {
    if (ModuleLayer.boot().findModule("java.desktop").isEmpty()) {
      throw new UsageException(
          "Pictures need the java.desktop module, which this Java has not loaded. Add --add-modules java.desktop to the java or jlink command.");
    }
  }
}
