package org.capwright.tspline.formats;

import static org.capwright.tspline.formats.TsmTexts.NEWER;
import static org.capwright.tspline.formats.TsmTexts.bezierFile;
import static org.capwright.tspline.formats.TsmTexts.fusion;
import static org.capwright.tspline.formats.TsmTexts.plainGrips;
import static org.capwright.tspline.formats.TsmTexts.records;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.capwright.io.Imported;
import org.capwright.io.LengthUnit;
import org.capwright.kernel.InputException;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.Progress;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;
import org.capwright.mesh.edit.Primitives;
import org.capwright.tspline.IntervalMesh;
import org.capwright.tspline.Splines;
import org.capwright.tspline.TSpline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TsmReaderTest {
  @TempDir Path folder;

  @Test
  void readsExtraGripsInEachVertexFrameAndDividesByTheWeight() throws IOException {
    Imported<Object> read = read(bezierFile());
    var spline = (TSpline) read.content();
    assertEquals(Optional.of(LengthUnit.INCH), read.unit());
    assertEquals(List.of(), read.notes());
    PatchSurface patch = spline.patches();
    assertEquals(1, patch.patchCount());
    for (int k = 0; k < 16; k++) {
      assertArrayEquals(
          new double[] {k / 4, k % 4, k * k % 7},
          Arrays.copyOfRange(patch.coefficients(), 3 * k, 3 * k + 3),
          1e-14);
      assertEquals(1 + k % 3, patch.layout().weights(0)[k], 1e-14);
    }
  }

  @Test
  void readsTheNewerDialectWithoutAGripMap() throws IOException {
    ControlMesh mesh = Primitives.torus(3, 1, 5, 4);
    var spline = (TSpline) read(NEWER + records(mesh.topology()) + plainGrips(mesh)).content();
    assertArrayEquals(
        IntervalMesh.fitting(mesh).toSpline(mesh).patches().coefficients(),
        spline.patches().coefficients(),
        1e-12);
    ControlMesh open = Primitives.plane(1, 1, 2, 2);
    assertTrue(
        read(NEWER + records(open.topology()) + plainGrips(open))
            .notes()
            .get(0)
            .contains("end knots"));
  }

  @Test
  void offersAFileWithStarPointsAsAControlMesh() throws IOException {
    ControlMesh cube = Primitives.box(1, 1, 1, 1, 1, 1);
    Imported<Object> read = read(NEWER + records(cube.topology()) + plainGrips(cube));
    assertEquals(cube, read.content());
    assertTrue(read.notes().get(0).matches(".*star point.*close, not exact.*"));
  }

  @ParameterizedTest
  @CsvSource({
    "units 1 meters, CENTIMETRE, 1",
    "'', CENTIMETRE, 1",
    "units 0.001 millimeters, MILLIMETRE, 1",
    "units 0.3048 feet, MILLIMETRE, 304.8"
  })
  void fusionsMetresAreCentimetresAndOtherUnitsCount(String line, LengthUnit unit, double scale) {
    Imported<Object> read =
        read(fusion(Primitives.box(2, 2, 2, 1, 1, 1)).replace("units 1 meters", line));
    assertEquals(Optional.of(unit), read.unit());
    assertEquals(scale, Math.abs(((ControlMesh) read.content()).coordinate(0, 0)), 1e-12);
  }

  @Test
  void keepsCreasesAndCornersWithOrWithoutStarPoints() {
    for (ControlMesh plain :
        List.of(
            Primitives.box(1, 1, 1, 1, 1, 1),
            Primitives.plane(3, 3, 3, 3),
            Primitives.torus(3, 1, 5, 4))) {
      var edge = new BitSet();
      edge.set(plain.topology().faceCorner(4));
      var node = new BitSet();
      node.set(1);
      for (Topology marked :
          List.of(
              plain.topology().withSharp(edge, new BitSet()),
              plain.topology().withSharp(new BitSet(), node))) {
        Imported<Object> read = read(fusion(plain.withTopology(marked)));
        assertEquals(plain.withTopology(marked), read.content());
        assertTrue(read.notes().get(0).contains("close, not exact"));
      }
    }
  }

  @Test
  void theBorderAndItsCornersLeaveItATSpline() {
    Imported<Object> marked = read(bezierFile() + "100edges 0 1 2 3 4\n100verts 1 2 3 4\n");
    assertEquals(read(bezierFile()), marked);
  }

  @ParameterizedTest
  @CsvSource({
    "e 1 0.5, e 1 0.75, a.tsm:7: the knot intervals on opposite sides of face 1",
    "e 1 0.5, e 1 -0.5, a.tsm:10: a knot interval cannot be negative",
    "l 3 1 4 1 1 1 0, l 3 0 4 1 1 1 0, the link is broken",
    "l 3 1 4 1 1 1 0, l 3 1 44 1 1 1 0, 'refers to l 44, which is missing'",
    "0g 0.0 0.0 0.0 1.0, 0g 0 0 0 0, a weight must be positive",
    "100001uv 0 0, 100edges 9, 'refers to e 9, which is missing'",
    "units 0.0254, units 0, a.tsm:4: the unit must be",
    "degree 3, degree 2, a.tsm:2: only files of degree 3"
  })
  void namesTheLineOfAFault(String good, String bad, String message) {
    Splines.assertRefused(message, () -> read(bezierFile().replace(good, bad)));
  }

  @Test
  void anyChangedWordGivesAModelOrAMessage() {
    String[] words = bezierFile().split("(?<=\\s)");
    var random = new Random(5);
    int refused = 0;
    for (int run = 0; run < 400; run++) {
      String[] changed = words.clone();
      changed[random.nextInt(words.length)] =
          List.of("", "\n", "-1 ", "0 ", "1 ", "2\n", "5 ", "x ").get(run % 8);
      try {
        if (read(String.join("", changed)).content() instanceof TSpline spline) {
          Splines.assertWatertight(spline.patches(), 1e-9);
        }
      } catch (InputException e) {
        assertTrue(e.getMessage().contains("a.tsm"), e.getMessage());
        refused++;
      }
    }
    assertTrue(refused > 100);
  }

  private Imported<Object> read(String text) {
    try {
      return new TsmReader().read(Files.writeString(folder.resolve("a.tsm"), text), Progress.NONE);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
