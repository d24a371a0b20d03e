package org.capwright.caps;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.capwright.conformance.Specimens;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.SurfacePoint;
import org.capwright.mesh.ControlMesh;
import org.capwright.surfacing.SurfaceOptions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Nodes on a convex dome give a convex surface. */
class ConvexityTest {
  private static final int STEPS = 24;

  @ParameterizedTest
  @ValueSource(strings = {"t1", "t2", "t3"})
  void tCapsAndTheirFramesAreConvexAtEveryDegree(String name) {
    ControlMesh mesh = Fixtures.mesh("meshes/" + name);
    for (int degree = 3; degree <= 5; degree++) {
      for (SurfaceOptions options : List.of(Fixtures.DIRECT, Fixtures.LOCALIZED)) {
        double lowest =
            aroundTGon(mesh, options.withMaxDegree(degree), SurfacePoint::gaussCurvature).getMin();
        assertTrue(lowest > 0, "degree " + degree + " " + options + ": " + lowest);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"t1", "t2", "t3"})
  void tCapsAreFairerThanTheCatmullClarkTreatment(String name) {
    ControlMesh mesh = Fixtures.mesh("meshes/" + name);
    DoubleSummaryStatistics capped = aroundTGon(mesh, Fixtures.DIRECT, SurfacePoint::meanCurvature);
    DoubleSummaryStatistics plain =
        aroundTGon(mesh, Fixtures.CATMULL_CLARK, SurfacePoint::meanCurvature);
    assertTrue(
        capped.getMax() - capped.getMin() < plain.getMax() - plain.getMin(), capped + " " + plain);
  }

  /** The figures are those of the implementation behind testdata/expected. */
  @ParameterizedTest
  @CsvSource({"t1, 0.019, 0.019", "t2, 0.018, 0.017", "t3, 0.027, 0.027"})
  void tCapsHaveTheReferenceCurvature(String name, double direct, double localized) {
    ControlMesh mesh = Fixtures.mesh("meshes/" + name);
    ToDoubleFunction<SurfacePoint> gauss = SurfacePoint::gaussCurvature;
    assertEquals(direct, aroundTGon(mesh, Fixtures.DIRECT, gauss).getMin(), 0.0005);
    assertEquals(
        localized, aroundTGon(mesh, Fixtures.plain(Fixtures.LOCALIZED), gauss).getMin(), 0.0005);
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16})
  void multiSidedCapsAreConvexAtEveryDegree(int valence) {
    assertConvexStar(valence, Fixtures.G2);
    for (int degree = 3; degree <= 5; degree++) {
      assertConvexStar(valence, Fixtures.DIRECT.withMaxDegree(degree));
      if (valence <= 8) {
        assertConvexStar(valence, Fixtures.plain(Fixtures.DIRECT).withMaxDegree(degree));
      }
    }
  }

  private static void assertConvexStar(int valence, SurfaceOptions options) {
    PatchSurface surface = Fixtures.build(Specimens.star(valence), options).surface();
    int[] cap = Fixtures.patchesMadeBy(surface, "star");
    assertTrue(cap.length >= valence && Fixtures.highestDegree(surface) <= options.maxDegree());
    double lowest = sample(surface, cap, SurfacePoint::gaussCurvature).getMin();
    assertTrue(lowest > 0, options + ": " + lowest);
  }

  /** Samples the T-gon and its layer. */
  static DoubleSummaryStatistics aroundTGon(
      ControlMesh mesh, SurfaceOptions options, ToDoubleFunction<SurfacePoint> measure) {
    var topology = mesh.topology();
    int tGon =
        IntStream.range(0, topology.faceCount())
            .filter(face -> topology.faceSize(face) != 4)
            .findFirst()
            .orElseThrow();
    List<Integer> faces =
        Arrays.stream(topology.faceNodes(tGon))
            .flatMap(node -> Arrays.stream(topology.nodeCorners(node)))
            .mapToObj(topology::face)
            .toList();
    PatchSurface surface = Fixtures.build(mesh, options).surface();
    int[] patches =
        IntStream.range(0, surface.patchCount())
            .filter(patch -> faces.contains(surface.layout().face(patch)))
            .toArray();
    return sample(surface, patches, measure);
  }

  static DoubleSummaryStatistics sample(
      PatchSurface surface, int[] patches, ToDoubleFunction<SurfacePoint> measure) {
    var values = new DoubleSummaryStatistics();
    var evaluator = surface.evaluator();
    for (int patch : patches) {
      for (int i = 0; i <= STEPS; i++) {
        for (int j = 0; j <= STEPS; j++) {
          SurfacePoint point = evaluator.evaluate(patch, (double) i / STEPS, (double) j / STEPS);
          values.accept(measure.applyAsDouble(point));
        }
      }
    }
    return values;
  }
}
