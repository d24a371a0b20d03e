package org.capwright.tspline.formats;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.capwright.io.FormatReader;
import org.capwright.io.Imported;
import org.capwright.io.LengthUnit;
import org.capwright.io.text.WordReader;
import org.capwright.kernel.InputException;
import org.capwright.kernel.Progress;

/**
 * Reads the T-spline bodies of a Fusion document, which is a zip with a .tsm text for each. Only
 * those are unpacked, and only to memory.
 */
public final class FusionReader implements FormatReader<Object> {
  static final int MOST_BODIES = 1000;

  /** Of all bodies together, as counted while unpacking. */
  static final int MOST_BYTES = 64 << 20;

  private static final Pattern BODY =
      Pattern.compile(
          "(?:^|[/\\\\])TSplines\\.BlobParts[/\\\\]([^/\\\\]+)\\.tsm$", Pattern.CASE_INSENSITIVE);

  /** The only place where the platform tells of a method that it lacks. */
  private static final Pattern OTHER_METHOD = Pattern.compile("compression method: (\\d+)");

  private static final Map<String, String> METHODS =
      Map.of(
          "9",
          "Deflate64",
          "12",
          "bzip2",
          "14",
          "LZMA",
          "20",
          "Zstandard",
          "93",
          "Zstandard",
          "95",
          "XZ");

  @Override
  public Imported<Object> read(Path path, Progress progress) throws IOException {
    // A zip file would put its own words on a file that is missing or barred.
    Files.newInputStream(path).close();
    try (var zip = new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1)) {
      List<ZipEntry> entries = entries(path, zip);
      List<TsmBody> bodies = new ArrayList<>();
      int room = MOST_BYTES;
      for (ZipEntry entry : entries) {
        byte[] text = unpack(path, zip, entry, room);
        room -= text.length;
        double share = 0.5 / entries.size();
        Progress part = progress.part(share * bodies.size(), share * (bodies.size() + 1));
        String name = BODY.matcher(entry.getName()).results().findFirst().orElseThrow().group(1);
        try (var words = new WordReader(path + ": " + WordReader.quote(name), text, part)) {
          bodies.add(TsmBody.of(name, new TsmFile(words), 1));
        }
      }
      return TsmBodies.join(path, bodies, Optional.of(LengthUnit.CENTIMETRE));
    } catch (ZipException | EOFException e) {
      throw unreadable(path, e);
    }
  }

  private static List<ZipEntry> entries(Path path, ZipFile zip) {
    List<ZipEntry> entries;
    try {
      entries =
          zip.stream()
              .<ZipEntry>map(entry -> entry)
              .filter(entry -> BODY.matcher(entry.getName()).find())
              .limit(MOST_BODIES + 1)
              .toList();
    } catch (IllegalArgumentException malformedText) {
      throw unreadable(path, malformedText);
    }
    if (entries.isEmpty()) {
      throw new InputException(
          path
              + ": the document has no T-spline body (Form); for its other bodies, export STEP from Fusion");
    }
    if (entries.size() > MOST_BODIES) {
      throw new InputException(
          path + ": the document is beyond the limit of " + MOST_BODIES + " T-spline bodies");
    }
    return entries;
  }

  private static byte[] unpack(Path path, ZipFile zip, ZipEntry entry, int room)
      throws IOException {
    try (InputStream in = zip.getInputStream(entry)) {
      byte[] text = in.readNBytes(room);
      if (in.read() >= 0) {
        throw new InputException(
            path
                + ": the T-spline bodies unpack to more than the limit of "
                + (MOST_BYTES >> 20)
                + " MiB");
      }
      var checksum = new CRC32();
      checksum.update(text);
      if (checksum.getValue() != entry.getCrc()) {
        throw new ZipException("wrong checksum");
      }
      return text;
    }
  }

  private static InputException unreadable(Path path, Exception failure) {
    String message = String.valueOf(failure.getMessage());
    Matcher method = OTHER_METHOD.matcher(message);
    String cause = "this is not a Fusion document, or it is damaged or cut short; export it again";
    if (method.find()) {
      String name = METHODS.getOrDefault(method.group(1), "an unknown method");
      cause =
          "the document is packed with "
              + name
              + " (zip method "
              + method.group(1)
              + "), which cannot be read; unpack it, and open the .tsm files in TSplines.BlobParts";
    } else if (message.contains("encrypted")) {
      cause = "the document is encrypted; export it without a password";
    }
    return new InputException(path + ": " + cause, failure);
  }
}
