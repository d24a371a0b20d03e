package org.capwright.tspline.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.capwright.tspline.Splines.assertRefused;
import static org.capwright.tspline.formats.TsmTexts.bezierFile;
import static org.capwright.tspline.formats.TsmTexts.fusion;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.capwright.io.Imported;
import org.capwright.io.LengthUnit;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.Progress;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;
import org.capwright.mesh.edit.Primitives;
import org.capwright.tspline.TSpline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FusionReaderTest {
  private static final ControlMesh BOX = Primitives.box(1, 2, 3, 1, 1, 1);
  private static final String TORUS = fusion(Primitives.torus(3, 1, 5, 4));

  /** Where the first entry's record in the zip's directory has these fields. */
  private static final int FLAGS = 8;

  private static final int METHOD = 10;
  private static final int CHECKSUM = 16;

  @TempDir Path folder;

  @Test
  void bodiesWithoutStarPointsMakeOneExactTSpline() throws IOException {
    Imported<Object> read = read(zip(bezierFile(), TORUS, bezierFile()));
    assertEquals(Optional.of(LengthUnit.CENTIMETRE), read.unit());
    assertEquals(List.of(), read.notes());
    PatchSurface all = ((TSpline) read.content()).patches();
    PatchSurface patch = alone(bezierFile());
    PatchSurface torus = alone(TORUS);
    assertEquals(22, all.patchCount());
    for (int k = 0; k < 22; k++) {
      assertArrayEquals(
          k % 21 == 0 ? patch.coefficients() : torus.coefficients(k - 1),
          all.coefficients(k),
          1e-12);
      assertEquals("Body" + (k + 19) / 20, read.names().of(all.face(k)));
    }
  }

  @Test
  void aStarPointMakesAControlMeshOfAllAndNothingIsUnpacked() throws IOException {
    var edge = new BitSet();
    edge.set(0);
    Topology creased = BOX.topology().withSharp(edge, edge);
    Imported<Object> read = read(zip(TORUS, fusion(BOX.withTopology(creased))));
    var mesh = (ControlMesh) read.content();
    assertArrayEquals(BOX.positions(), Arrays.copyOfRange(mesh.positions(), 60, 84));
    assertArrayEquals(
        new int[] {80, 80 + creased.twin(0)}, mesh.topology().sharpEdges().stream().toArray());
    assertArrayEquals(new int[] {20}, mesh.topology().sharpNodes().stream().toArray());
    assertEquals("Body1", read.names().of(25));
    assertTrue(read.notes().get(0).contains("star point with 3 edges in \"Body1\""));
    assertArrayEquals(new String[] {"a.f3d"}, folder.toFile().list());
  }

  @Test
  void saysWhyItCannotReadADocument() throws IOException {
    byte[] good = zip(TORUS);
    assertRefused("a.f3d: the document has no T-spline body", () -> read(zip()));
    assertRefused(
        "a.f3d: \"Body1\":2: only files of degree 3",
        () -> read(zip(TORUS, TORUS.replace("degree 3", "degree 2"))));
    assertRefused("not a Fusion document", () -> read(TORUS.getBytes(ISO_8859_1)));
    assertRefused("cut short", () -> read(Arrays.copyOf(good, good.length / 2)));
    assertRefused("damaged", () -> read(flipped(good, CHECKSUM, 1)));
    assertRefused(
        "Zstandard (zip method 93)", () -> read(flipped(good, METHOD, ZipEntry.DEFLATED ^ 93)));
    assertRefused("encrypted", () -> read(flipped(good, FLAGS, 1)));
  }

  @Test
  void refusesToUnpackTooMuch() {
    String eighth = TORUS + ("#" + " ".repeat(1022) + "\n").repeat(FusionReader.MOST_BYTES >> 13);
    assertRefused("limit of 64 MiB", () -> read(zip(copies(8, eighth))));
    assertRefused("limit of 1000", () -> read(zip(copies(FusionReader.MOST_BODIES + 1, ""))));
  }

  private static String[] copies(int count, String text) {
    return Stream.generate(() -> text).limit(count).toArray(String[]::new);
  }

  private static byte[] flipped(byte[] zip, int field, int bits) {
    byte[] changed = zip.clone();
    changed[new String(zip, ISO_8859_1).indexOf("PK\1\2") + field] ^= (byte) bits;
    return changed;
  }

  private static byte[] zip(String... bodies) {
    var bytes = new ByteArrayOutputStream();
    try (var zip = new ZipOutputStream(bytes)) {
      for (int k = 0; k < bodies.length; k++) {
        zip.putNextEntry(new ZipEntry("Asset[Active]/TSplines.BlobParts/Body" + k + ".tsm"));
        zip.write(bodies[k].getBytes(ISO_8859_1));
      }
      zip.putNextEntry(new ZipEntry("Previews/other.tsm"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private PatchSurface alone(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("a.tsm"), text);
    return ((TSpline) new TsmReader().read(file, Progress.NONE).content()).patches();
  }

  private Imported<Object> read(byte[] bytes) {
    try {
      return new FusionReader().read(Files.write(folder.resolve("a.f3d"), bytes), Progress.NONE);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
