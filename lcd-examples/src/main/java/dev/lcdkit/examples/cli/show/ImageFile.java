package dev.lcdkit.examples.cli.show;

import dev.lcdkit.error.FileException;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Locale;
import java.util.Set;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;

/** Reads a picture, judging its format and size by the header before any of it is decoded. */
final class ImageFile {
  private static final long MOST_BYTES = 64L << 20;
  private static final long MOST_PIXELS = 50_000_000;
  private static final int LONGEST_SIDE = 20_000;
  private static final Set<String> FORMATS = Set.of("png", "jpeg", "gif", "bmp");

  /** Enough for good averages on 128x64, and little enough for a Pi's memory. */
  private static final int LONGEST_DECODED_SIDE = 2048;

  private ImageFile() {}

  static BufferedImage read(Path file) {
    if (!Files.isRegularFile(file)) {
      throw new FileException("There is no file '" + file + "'. Check the path.");
    }
    try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
      if (in.length() > MOST_BYTES) {
        throw new FileException("'" + file + "' is larger than 64 MiB. Save a smaller copy.");
      }
      ImageReader reader = readerFor(in, file);
      try {
        reader.setInput(in, true, true);
        return decode(reader, file);
      } finally {
        reader.dispose();
      }
    } catch (FileException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // The JDK's decoders meet damaged data with unchecked exceptions too.
      throw new FileException(
          "'"
              + file
              + "' cannot be read as a picture ("
              + e.getMessage()
              + "). Save it again as PNG.",
          e);
    }
  }

  private static ImageReader readerFor(ImageInputStream in, Path file) throws IOException {
    for (Iterator<ImageReader> readers = ImageIO.getImageReaders(in); readers.hasNext(); ) {
      ImageReader reader = readers.next();
      if (FORMATS.contains(reader.getFormatName().toLowerCase(Locale.ROOT))) {
        return reader;
      }
    }
    throw new FileException(
        "'" + file + "' is not a PNG, JPEG, GIF or BMP picture. Convert it to one of those.");
  }

  private static BufferedImage decode(ImageReader reader, Path file) throws IOException {
    int width = reader.getWidth(0);
    int height = reader.getHeight(0);
    int longest = Math.max(width, height);
    if ((long) width * height > MOST_PIXELS || longest > LONGEST_SIDE) {
      throw new FileException(
          "'"
              + file
              + "' is "
              + width
              + "x"
              + height
              + ", past the limit of 50 megapixels and 20000 a side. Save a smaller copy.");
    }
    ImageReadParam options = reader.getDefaultReadParam();
    int step = 1 + (longest - 1) / LONGEST_DECODED_SIDE;
    options.setSourceSubsampling(step, step, 0, 0);
    return reader.read(0, options);
  }
}
