package dev.lcdkit.internal.text.font;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.lcdkit.error.FileException;
import dev.lcdkit.internal.files.Quoted;
import dev.lcdkit.internal.files.TextFile;
import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** Opens a bitmap font, gzipped or not, and tells its format from its content. */
final class FontFile {
  /** The most bytes in a font, after unpacking. */
  static final int LARGEST = 32 << 20;

  private static final int MAGIC = 4;
  private static final int BUFFER = 1 << 16;
  private static final List<String> OUTLINES = List.of("\0\1\0\0", "OTTO", "true", "ttcf");

  private FontFile() {}

  static Face read(String name, InputStream file) throws IOException {
    Source packed = new Source(name, file);
    if (!packed.magic().startsWith("\u001F\u008B")) {
      return readUnpacked(name, packed);
    }
    try (Source unpacked = new Source(name, new GZIPInputStream(packed, BUFFER))) {
      Face face = readUnpacked(name, unpacked);
      // The checksum is at the end.
      unpacked.transferTo(OutputStream.nullOutputStream());
      return face;
    } catch (ZipException | EOFException e) {
      throw damaged(name, packed.count, e);
    }
  }

  private static FileException damaged(String name, long offset, IOException cause) {
    return new FileException(
        Quoted.of(name)
            + " offset "
            + offset
            + ": the gzip data up to here is damaged or cut short. Copy or download it again.",
        cause);
  }

  private static Face readUnpacked(String name, Source in) throws IOException {
    String magic = in.magic();
    if (magic.equals("\1fcp")) {
      return PcfReader.read(name, in);
    } else if (OUTLINES.contains(magic)) {
      throw new FileException(
          Quoted.of(name)
              + " offset 0: this is a TrueType or OpenType font, which needs a size."
              + " Load it with Font.trueType(file, size), or use a BDF, PCF or .hex font.");
    }
    FontLines lines =
        new FontLines(
            name,
            new BufferedReader(
                new InputStreamReader(in, TextFile.encodingOf(magic.getBytes(ISO_8859_1)))));
    if (!lines.next()) {
      throw lines.error("there is no font in the file.");
    } else if (BdfReader.recognises(lines.line())) {
      return BdfReader.read(lines);
    } else if (HexReader.recognises(lines.line())) {
      return HexReader.read(lines);
    }
    throw lines.error(
        "this is not the start of a BDF, PCF or Unifont .hex font. Check that it is the right file.");
  }

  /** A stream that can show its first bytes, and that refuses to go past the limit. */
  private static final class Source extends InputStream {
    private final String name;
    private final PushbackInputStream in;
    private long count;

    Source(String name, InputStream in) {
      this.name = name;
      this.in = new PushbackInputStream(in, MAGIC);
    }

    String magic() throws IOException {
      byte[] first = in.readNBytes(MAGIC);
      in.unread(first);
      return new String(first, ISO_8859_1);
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      // In pieces, since a file channel would copy the whole request through native memory.
      int read = in.read(into, offset, Math.min(length, BUFFER));
      count += Math.max(0, read);
      if (count > LARGEST) {
        throw new FileException(
            Quoted.of(name)
                + " offset "
                + LARGEST
                + ": a font may hold 32 MiB, unpacked. Check that it is the right file.");
      }
      return read;
    }

    /** Makes gzip look for a further member, as in files joined with cat. */
    @Override
    public int available() {
      return 1;
    }

    @Override
    public void close() throws IOException {
      in.close();
    }
  }
}
