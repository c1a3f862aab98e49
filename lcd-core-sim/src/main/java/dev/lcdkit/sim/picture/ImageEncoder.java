package dev.lcdkit.sim.picture;

import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.screen.Rgb;
import dev.lcdkit.sim.internal.artwork.Box;
import dev.lcdkit.sim.internal.artwork.GlassImage;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Encodes bitmaps with ImageIO. It is the only class here that needs {@code java.desktop}. */
final class ImageEncoder {
  private static final String GIF_FRAME_FORMAT = "javax_imageio_gif_image_1.0";
  private static final byte[] LOOP_FOR_EVER = {1, 0, 0};
  private static final int OPAQUE = -1;

  /** Each light brings its own shades for the soft edges of the glass. */
  private static final int LIGHTS_IN_A_PALETTE = 4;

  private ImageEncoder() {}

  static void png(LcdConfig config, GlassImage image, OutputStream out) throws IOException {
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      ImageIO.write(
          image(new BitmapPainter(config, List.of(image)).paint(image), OPAQUE), "png", stream);
    }
  }

  /** Each frame holds only the pixels that differ from the one before. */
  static void gif(LcdConfig config, List<GifTimeline.Frame> frames, OutputStream out)
      throws IOException {
    ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      ImageWriteParam notInterlaced = writer.getDefaultWriteParam();
      notInterlaced.setProgressiveMode(ImageWriteParam.MODE_DISABLED);
      writer.setOutput(stream);
      writer.prepareWriteSequence(null);
      for (int from = 0; from < frames.size(); ) {
        int to = endOfPalette(frames, from);
        writeRun(config, frames.subList(from, to), from == 0, writer, notInterlaced, stream);
        from = to;
      }
      writer.endWriteSequence();
    } finally {
      writer.dispose();
    }
  }

  /** Returns the end of the frames from one on whose backlights fit into one palette. */
  private static int endOfPalette(List<GifTimeline.Frame> frames, int from) {
    Set<Rgb> lights = new HashSet<>();
    for (int end = from; end < frames.size(); end++) {
      if (lights.add(frames.get(end).image().backlight()) && lights.size() > LIGHTS_IN_A_PALETTE) {
        return end;
      }
    }
    return frames.size();
  }

  /** Writes frames that share a palette. The first run's is the file's own. */
  private static void writeRun(
      LcdConfig config,
      List<GifTimeline.Frame> frames,
      boolean first,
      ImageWriter writer,
      ImageWriteParam param,
      ImageOutputStream stream)
      throws IOException {
    BitmapPainter painter =
        new BitmapPainter(config, frames.stream().map(GifTimeline.Frame::image).toList());
    Bitmap before = null;
    for (GifTimeline.Frame frame : frames) {
      Bitmap now = painter.paint(frame.image());
      Box box = before == null ? new Box(0, 0, now.width, now.height) : now.differenceFrom(before);
      BufferedImage patch =
          image(before == null ? now : now.changesFrom(before, box), Palette.UNCHANGED);
      IIOMetadataNode settings = placeAndDelay(box, frame.ticks());
      if (!first) {
        settings.appendChild(colorTable(now.palette.toArray()));
      } else if (before == null) {
        settings.appendChild(looping());
      }
      IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(patch), param);
      metadata.setFromTree(GIF_FRAME_FORMAT, settings);
      writer.writeToSequence(new IIOImage(patch, null, metadata), param);
      stream.flush();
      before = now;
    }
  }

  private static IIOMetadataNode colorTable(int[] colors) {
    IIOMetadataNode table =
        node("LocalColorTable", Map.of("sizeOfLocalColorTable", Palette.MOST, "sortFlag", "FALSE"));
    for (int index = 0; index < Palette.MOST; index++) {
      int rgb = index < colors.length ? colors[index] : 0;
      table.appendChild(
          node(
              "ColorTableEntry",
              Map.of(
                  "index", index, "red", rgb >> 16, "green", rgb >> 8 & 0xFF, "blue", rgb & 0xFF)));
    }
    return table;
  }

  private static BufferedImage image(Bitmap bitmap, int transparentIndex) {
    int[] colors = bitmap.palette.toArray();
    IndexColorModel model =
        new IndexColorModel(
            8, colors.length, colors, 0, false, transparentIndex, DataBuffer.TYPE_BYTE);
    BufferedImage image =
        new BufferedImage(bitmap.width, bitmap.height, BufferedImage.TYPE_BYTE_INDEXED, model);
    image.getRaster().setDataElements(0, 0, bitmap.width, bitmap.height, bitmap.pixels);
    return image;
  }

  private static IIOMetadataNode placeAndDelay(Box box, int ticks) {
    IIOMetadataNode root = new IIOMetadataNode(GIF_FRAME_FORMAT);
    root.appendChild(
        node(
            "ImageDescriptor",
            Map.of(
                "imageLeftPosition", box.x(),
                "imageTopPosition", box.y(),
                "imageWidth", box.width(),
                "imageHeight", box.height(),
                "interlaceFlag", "FALSE")));
    root.appendChild(
        node(
            "GraphicControlExtension",
            Map.of(
                "disposalMethod", "doNotDispose",
                "userInputFlag", "FALSE",
                "transparentColorFlag", "TRUE",
                "transparentColorIndex", Palette.UNCHANGED,
                "delayTime", ticks)));
    return root;
  }

  private static IIOMetadataNode looping() {
    IIOMetadataNode loop =
        node(
            "ApplicationExtension",
            Map.of("applicationID", "NETSCAPE", "authenticationCode", "2.0"));
    loop.setUserObject(LOOP_FOR_EVER);
    IIOMetadataNode extensions = new IIOMetadataNode("ApplicationExtensions");
    extensions.appendChild(loop);
    return extensions;
  }

  private static IIOMetadataNode node(String name, Map<String, Object> attributes) {
    IIOMetadataNode node = new IIOMetadataNode(name);
    attributes.forEach((key, value) -> node.setAttribute(key, value.toString()));
    return node;
  }
}
