package dev.lcdkit.sim.picture;

import dev.lcdkit.error.FileException;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;

/** Writes a file whole or not at all: beside its place first, and then renamed into it. */
final class PictureFile {
  interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private PictureFile() {}

  static void write(Path file, Content content) {
    try {
      if (!Files.exists(file)) {
        replace(file, content);
      } else if (Files.isDirectory(file)) {
        throw new IOException("that is a folder");
      } else if (!Files.isWritable(file)) {
        throw new AccessDeniedException(file.toString());
      } else if (Files.isRegularFile(file)) {
        replace(file.toRealPath(), content);
      } else {
        // A pipe or a device must stay what it is.
        fill(file, StandardOpenOption.WRITE, content);
      }
    } catch (IOException e) {
      throw new FileException(
          "Cannot save the picture '"
              + file.toString().replaceAll("\\p{Cc}", "?")
              + "': "
              + reason(e)
              + ". Name a file that can be written.",
          e);
    }
  }

  private static void replace(Path file, Content content) throws IOException {
    Path draft = file.resolveSibling(".lcdkit-" + UUID.randomUUID() + ".tmp");
    try {
      fill(draft, StandardOpenOption.CREATE_NEW, content);
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void fill(Path file, StandardOpenOption how, Content content) throws IOException {
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file, how))) {
      content.writeTo(out);
    }
  }

  private static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "its folder does not exist";
    } else if (failure instanceof AccessDeniedException) {
      return "permission is denied";
    }
    return String.valueOf(
        failure instanceof FileSystemException refusal
            ? refusal.getReason()
            : failure.getMessage());
  }
}
