package dev.lcdkit.sim.picture;

import static java.util.Objects.requireNonNull;

import dev.lcdkit.error.FileException;
import dev.lcdkit.error.UsageException;
import dev.lcdkit.sim.Snapshot;
import dev.lcdkit.sim.internal.artwork.GlassImage;
import java.nio.file.Path;

/**
 * Saves a snapshot as a picture of the module. Use it for documentation, or to see what a failed
 * test saw. It needs the {@code java.desktop} module, but no screen.
 *
 * <pre>{@code
 * Png.save(Emulator.of(lcd).snapshot(), Path.of("screen.png"));
 * }</pre>
 */
public final class Png {
  private Png() {}

  /**
   * Writes the picture, replacing the file.
   *
   * @throws FileException if that fails, which leaves an old file as it was
   * @throws UsageException if this Java has no {@code java.desktop}
   */
  public static void save(Snapshot snapshot, Path file) {
    requireNonNull(snapshot, "snapshot");
    requireNonNull(file, "file");
    DesktopModule.require();
    PictureFile.write(
        file, out -> ImageEncoder.png(snapshot.config(), GlassImage.of(snapshot), out));
  }
}
