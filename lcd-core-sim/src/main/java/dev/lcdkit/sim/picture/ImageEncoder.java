package dev.lcdkit.sim.picture;

import dev.lcdkit.config.LcdConfig;
import dev.lcdkit.sim.internal.artwork.Box;
import dev.lcdkit.sim.internal.artwork.GlassImage;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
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
    BitmapPainter painter =
        new BitmapPainter(config, frames.stream().map(GifTimeline.Frame::image).toList());
    ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      ImageWriteParam notInterlaced = writer.getDefaultWriteParam();
      notInterlaced.setProgressiveMode(ImageWriteParam.MODE_DISABLED);
      writer.setOutput(stream);
      writer.prepareWriteSequence(null);
      Bitmap before = null;
      for (GifTimeline.Frame frame : frames) {
        Bitmap now = painter.paint(frame.image());
        Box box =
            before == null ? new Box(0, 0, now.width, now.height) : now.differenceFrom(before);
        BufferedImage patch =
            image(before == null ? now : now.changesFrom(before, box), Palette.UNCHANGED);
        IIOMetadataNode settings = placeAndDelay(box, frame.ticks());
        if (before == null) {
          settings.appendChild(looping());
        }
        IIOMetadata metadata =
            writer.getDefaultImageMetadata(new ImageTypeSpecifier(patch), notInterlaced);
        metadata.setFromTree(GIF_FRAME_FORMAT, settings);
        writer.writeToSequence(new IIOImage(patch, null, metadata), notInterlaced);
        stream.flush();
        before = now;
      }
      writer.endWriteSequence();
    } finally {
      writer.dispose();
    }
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
