package org.capwright.io.cad;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.capwright.io.ExportOptions;
import org.capwright.io.Formats;
import org.capwright.io.Shapes;
import org.capwright.kernel.BSplineModel;
import org.capwright.kernel.BSplineSurface;
import org.capwright.kernel.KnotVector;
import org.capwright.kernel.Measures;
import org.capwright.kernel.PatchSurface;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Collapsed sides and high degrees in CAD files. */
class PolesAndHolesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"3, 5, 6, 10, 6", "4, 3, 2, 2, 2", "16, 9, 6, 10, 6", "64, 5, 6, 10, 6"})
  void globeIsSolidOfFewFaces(int valence, int degree, int faces, int edges, int vertices)
      throws Exception {
    PatchSurface globe = new Shapes().globe(valence, valence, degree).build();
    String text = Shapes.text(new StepWriter(), globe, ExportOptions.DEFAULT);
    assertEquals(List.of(faces, edges, vertices), counts(text));
    assertSolid(text, valence);
  }

  @Test
  void unpackedPoleIsOneVertexWithoutEdge() throws Exception {
    PatchSurface globe = new Shapes().globe(5, 5, 5).build();
    String text = Shapes.text(new StepWriter(), globe, ExportOptions.DEFAULT.withPacking(false));
    assertEquals(List.of(15, 25, 12), counts(text));
    assertSolid(text, 5);
  }

  @Test
  void halfPoleLiesOnTheBorderOfOneFace() throws Exception {
    PatchSurface half = new Shapes().globe(8, 4, 5).build();
    String text = Shapes.text(new StepWriter(), half, ExportOptions.DEFAULT);
    assertEquals(List.of(3, 8, 6), counts(text));
    OpenCascade read = OpenCascade.readWithPoles(text, "step", folder);
    assertTrue(read.isValid(), read.output());
    assertEquals(Measures.of(half).area(), read.area(), 1e-7);
  }

  @Test
  void igesGlobeHasItsVolume() throws Exception {
    PatchSurface globe = new Shapes().globe(7, 7, 6).build();
    OpenCascade read =
        OpenCascade.read(
            Shapes.text(new IgesWriter(), globe, ExportOptions.DEFAULT), "iges", folder);
    assertTrue(read.isValid(), read.output());
    assertEquals(Shapes.globeVolume(7), read.volume(), 1e-8);
  }

  @ParameterizedTest
  @CsvSource({"3, 4, a.step", "9, 4, a.step", "9, 5, a.igs", "3, 13, a.igs", "9, 21, a.step"})
  void splineOverTheBreaksOfTwoSidesIsOneFace(int degreeU, int spans, String name) {
    KnotVector u = twiceSmooth(degreeU, spans);
    KnotVector v = twiceSmooth(9, 4);
    double[] points =
        new Random(spans).doubles(3L * u.functionCount() * v.functionCount()).toArray();
    Path file = folder.resolve(name);
    Formats.fromClassPath()
        .write(new Shapes().pieces(new BSplineSurface("", u, v, points, null)).build(), file);
    List<BSplineSurface> faces = Formats.fromClassPath().read(file, BSplineModel.class).surfaces();
    assertEquals(1, faces.size());
    BSplineSurface face = faces.get(0);
    assertArrayEquals(u.knots(), face.u().knots(), 1e-14);
    assertArrayEquals(v.knots(), face.v().knots(), 1e-14);
    assertArrayEquals(points, face.points(), 1e-12);
  }

  /** Breaks where one side has so many even spans, and the opposite side one less. */
  private static KnotVector twiceSmooth(int degree, int spans) {
    double[] breaks =
        IntStream.of(spans, spans - 1)
            .boxed()
            .flatMapToDouble(
                count -> IntStream.rangeClosed(0, count).mapToDouble(k -> (double) k / count))
            .distinct()
            .sorted()
            .toArray();
    return KnotVector.clamped(degree, degree - 2, breaks);
  }

  private void assertSolid(String text, int valence) throws Exception {
    OpenCascade read = OpenCascade.readWithPoles(text, "step", folder);
    assertTrue(read.isValid(), read.output());
    assertEquals(1, read.count("SOLID"));
    assertEquals(Shapes.globeVolume(valence), read.volume(), 1e-8);
    assertTrue(read.tolerance() < 2e-7, read.output());
  }

  private static List<Integer> counts(String text) {
    return Stream.of("ADVANCED_FACE", "EDGE_CURVE", "VERTEX_POINT")
        .map(type -> text.split(type, -1).length - 1)
        .toList();
  }
}
