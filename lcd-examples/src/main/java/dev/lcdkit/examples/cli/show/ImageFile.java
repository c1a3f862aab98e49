package dev.lcdkit.examples.cli.show;

import static java.util.Objects.requireNonNullElse;

import dev.lcdkit.error.FileException;
import dev.lcdkit.graphics.Bitmaps;
import dev.lcdkit.graphics.Canvas;
import dev.lcdkit.internal.files.TextFile;
import java.awt.image.BufferedImage;
import java.awt.image.WritableRaster;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;

/** Reads a picture, judging its format and size by the header before any of it is decoded. */
final class ImageFile {
  private static final long MOST_BYTES = 64L << 20;
  private static final long MOST_PIXELS = 50_000_000;
  private static final int LONGEST_SIDE = 20_000;
  private static final Set<String> FORMATS = Set.of("png", "jpeg", "gif", "bmp");
  private static final Pattern BITMAP = Pattern.compile("\\A[\\uFEFF\\s]*+P[14]|#\\h*+define");

  /** Enough for good averages on 128x64, and little enough for a Pi's memory. */
  private static final int LONGEST_DECODED_SIDE = 2048;

  private ImageFile() {}

  /** Reads what can be read, and tells {@code warnings} of damage that the decoder got past. */
  static BufferedImage read(Path file, Consumer<String> warnings) {
    if (!Files.isRegularFile(file)) {
      throw new FileException("There is no file '" + file + "'. Check the path.");
    }
    try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
      if (in.length() > MOST_BYTES) {
        throw new FileException("'" + file + "' is larger than 64 MiB. Save a smaller copy.");
      }
      for (Iterator<ImageReader> readers = ImageIO.getImageReaders(in); readers.hasNext(); ) {
        ImageReader reader = readers.next();
        if (FORMATS.contains(formatOf(reader))) {
          return readWith(reader, in, file, warnings);
        }
      }
      if (!isBitmap(file)) {
        throw new FileException(
            "'"
                + file
                + "' is not a PNG, JPEG, GIF or BMP picture, nor an XBM or PBM. Convert it to one of those.");
      }
      return blackOnWhite(Bitmaps.load(file));
    } catch (IOException e) {
      throw TextFile.unreadable(file, e);
    }
  }

  private static String formatOf(ImageReader reader) throws IOException {
    return reader.getFormatName().toLowerCase(Locale.ROOT);
  }

  private static boolean isBitmap(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] head = in.readNBytes(1 << 16);
      return BITMAP.matcher(new String(head, TextFile.encodingOf(head))).find();
    }
  }

  private static BufferedImage blackOnWhite(Canvas dots) {
    BufferedImage image =
        new BufferedImage(dots.width(), dots.height(), BufferedImage.TYPE_BYTE_BINARY);
    for (int y = 0; y < dots.height(); y++) {
      for (int x = 0; x < dots.width(); x++) {
        image.getRaster().setSample(x, y, 0, dots.isLit(x, y) ? 0 : 1);
      }
    }
    return image;
  }

  private static BufferedImage readWith(
      ImageReader reader, ImageInputStream in, Path file, Consumer<String> warnings)
      throws IOException {
    List<String> damage = new ArrayList<>();
    reader.addIIOReadWarningListener(
        (unused, warning) -> {
          if (damage.isEmpty()) {
            damage.add(warning);
          }
        });
    try {
      reader.setInput(in, true, true);
      BufferedImage image = decode(reader, file);
      if (!damage.isEmpty()) {
        warnings.accept(
            "'"
                + file
                + "' is damaged within its first "
                + in.getStreamPosition()
                + " bytes ("
                + damage.get(0)
                + "), and may show only in part. Copy or save it again.");
      }
      return switch (formatOf(reader)) {
        case "jpeg" -> Orientation.upright(image, file);
        case "png" -> withTransparentGrey(image, reader);
        default -> image;
      };
    } catch (FileException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // The JDK's decoders meet damaged data with unchecked exceptions too.
      throw new FileException(
          "'"
              + file
              + "' cannot be read as a picture: decoding stopped at byte "
              + in.getStreamPosition()
              + " ("
              + requireNonNullElse(e.getMessage(), "it ends early or is damaged")
              + "). Save it again as PNG.",
          e);
    } finally {
      reader.dispose();
    }
  }

  /** Below 8 bits, the JDK compares a PNG's transparent grey with samples that it has scaled up. */
  private static BufferedImage withTransparentGrey(BufferedImage image, ImageReader reader)
      throws IOException {
    WritableRaster raster = image.getRaster();
    if (raster.getNumBands() != 2) {
      return image;
    }
    IIOMetadataNode chunks =
        (IIOMetadataNode) reader.getImageMetadata(0).getAsTree("javax_imageio_png_1.0");
    int bits = attribute(chunks, "IHDR", "bitDepth");
    int grey = attribute(chunks, "tRNS_Grayscale", "gray");
    if (bits < 8 && grey >= 0) {
      int transparent = grey * 255 / ((1 << bits) - 1);
      for (int y = 0; y < image.getHeight(); y++) {
        for (int x = 0; x < image.getWidth(); x++) {
          raster.setSample(x, y, 1, raster.getSample(x, y, 0) == transparent ? 0 : 255);
        }
      }
    }
    return image;
  }

  private static int attribute(IIOMetadataNode chunks, String chunk, String name) {
    return chunks.getElementsByTagName(chunk).item(0) instanceof IIOMetadataNode node
        ? Integer.parseInt(node.getAttribute(name))
        : -1;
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
