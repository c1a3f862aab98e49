package dev.lcdkit.examples.cli.show;

import com.drew.imaging.jpeg.JpegProcessingException;
import com.drew.imaging.jpeg.JpegSegmentReader;
import com.drew.imaging.jpeg.JpegSegmentType;
import com.drew.metadata.Metadata;
import com.drew.metadata.exif.ExifIFD0Directory;
import com.drew.metadata.exif.ExifReader;
import java.awt.image.BufferedImage;
import java.awt.image.WritableRaster;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Turns a photograph as its EXIF data asks, since cameras store the sensor's rows unturned. */
final class Orientation {
  private static final int UPRIGHT = 1;

  private Orientation() {}

  static BufferedImage upright(BufferedImage stored, Path jpeg) {
    int tag = tagOf(jpeg);
    if (tag <= UPRIGHT || tag > 8) {
      return stored;
    }
    boolean transposed = tag >= 5;
    boolean fromRight = List.of(2, 3, 7, 8).contains(tag);
    boolean fromBottom = List.of(3, 4, 6, 7).contains(tag);
    int width = stored.getWidth();
    int height = stored.getHeight();
    // Samples are copied as they are: drawing would change the levels of a grey picture.
    WritableRaster from = stored.getRaster();
    WritableRaster to =
        from.createCompatibleWritableRaster(
            transposed ? height : width, transposed ? width : height);
    int[] pixel = new int[from.getNumBands()];
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        from.getPixel(fromRight ? width - 1 - x : x, fromBottom ? height - 1 - y : y, pixel);
        to.setPixel(transposed ? y : x, transposed ? x : y, pixel);
      }
    }
    return new BufferedImage(stored.getColorModel(), to, stored.isAlphaPremultiplied(), null);
  }

  private static int tagOf(Path jpeg) {
    JpegSegmentType exif = JpegSegmentType.APP1;
    Metadata metadata = new Metadata();
    try {
      Iterable<byte[]> segments =
          JpegSegmentReader.readSegments(jpeg.toFile(), List.of(exif)).getSegments(exif);
      new ExifReader().readJpegSegments(segments, metadata, exif);
    } catch (JpegProcessingException | IOException | RuntimeException damaged) {
      // The picture itself was decoded, and is worth more than its label.
      return UPRIGHT;
    }
    ExifIFD0Directory main = metadata.getFirstDirectoryOfType(ExifIFD0Directory.class);
    Integer tag = main == null ? null : main.getInteger(ExifIFD0Directory.TAG_ORIENTATION);
    return tag == null ? UPRIGHT : tag;
  }
}
