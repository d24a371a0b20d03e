package org.capwright.triangle;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.capwright.kernel.Defects;
import org.capwright.kernel.Measures;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.Progress;
import org.capwright.kernel.SeamQuality;
import org.capwright.kernel.Seams;
import org.capwright.kernel.SurfaceLocator;
import org.capwright.kernel.SurfacePoint;
import org.capwright.kernel.TriangularSurface;
import org.capwright.kernel.support.Vectors;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.edit.MeshOperations;
import org.capwright.mesh.edit.MeshSelection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PatchFittingTest {
  @ParameterizedTest
  @CsvSource({"2, SQUARE", "3, CIRCLE"})
  void aCreasedSheetIsFittedWithinTheTolerance(int degree, Outline outline) {
    check(Meshes.creased(5, degree).flattened(outline, OptionalInt.empty()), 4e-3);
  }

  @Test
  void degreeOneIsItsOwnTriangles() {
    ControlMesh mesh = Meshes.sharp(Meshes.irregular(6, 5), 13, 14, 15);
    TriangleSurface surface = TriangleSpline.of(mesh).withDegree(1).surface(Progress.NONE);
    TriangularSurface.Fit fit = surface.fit(OptionalDouble.empty(), Progress.NONE);
    assertEquals(mesh.topology().faceCount(), fit.patches().patchCount());
    assertEquals(0, fit.deviation(), 1e-12);
    assertEquals(List.of(), Defects.of(fit.patches()));
    assertFalse(fit.roundsCreases());
    var locator = new SurfaceLocator(fit.patches());
    for (int node = 0; node < mesh.topology().nodeCount(); node++) {
      assertEquals(0, locator.closest(mesh.position(node)).orElseThrow().distance(), 1e-9);
    }
  }

  @Test
  void aSmoothSheetNeedsFewerPatchesThanItHasTriangles() {
    ControlMesh dome = Meshes.grid(9, (x, y) -> x * (1 - x) + y * (1 - y));
    assertTrue(check(TriangleSpline.of(dome), 2e-3).patchCount() < dome.topology().faceCount());
  }

  /** Where their creases meet, the surfaces are cones. */
  @ParameterizedTest
  @ValueSource(longs = {6, 11, 25})
  void noPatchHooksAtATip(long seed) {
    ControlMesh mesh = Meshes.irregular(4, seed);
    double[] positions = mesh.positions();
    var random = new Random(seed);
    for (int at = 2; at < positions.length; at += 3) {
      positions[at] += random.nextDouble();
    }
    ControlMesh creased =
        MeshOperations.creaseByAngle(70)
            .apply(mesh.withPositions(positions), MeshSelection.EMPTY)
            .mesh();
    TriangleSurface surface = TriangleSpline.of(creased).surface(Progress.NONE);
    assertEquals(List.of(), surface.defects(Progress.NONE));
    double tolerance = 0.02 * surface.bounds().diagonal();
    PatchSurface patches = surface.fit(OptionalDouble.of(tolerance), Progress.NONE).patches();
    assertEquals(List.of(), Defects.of(patches));
    assertEquals(0, SeamQuality.of(patches).worst().gap(), 1e-12);
    checkCreases(surface, patches, tolerance);
  }

  @Test
  void aFingerThatFlattensToASpeckIsNotMissed() {
    check(TriangleSpline.of(Meshes.finger(16)), 0.05);
  }

  @Test
  void aRoofKeepsItsRightAngleAlongTheWholeRidge() {
    PatchSurface patches = check(TriangleSpline.of(Meshes.roof(1)), 1e-3);
    Seams seams = patches.seams();
    double length = 0;
    for (int seam : IntStream.range(0, seams.count()).filter(seams::isSharp).toArray()) {
      for (double t : new double[] {0, 0.4, 1}) {
        SurfacePoint point = onUse(patches, 2 * seam, t);
        double[] beyond = onUse(patches, 2 * seam + 1, 1 - t).normal();
        assertEquals(Math.PI / 2, Meshes.angle(point.normal(), beyond), 1e-6);
        assertEquals(0.5, point.position(1), 1e-9);
      }
      double start = onUse(patches, 2 * seam, 0).position(0);
      length += Math.abs(onUse(patches, 2 * seam, 1).position(0) - start);
    }
    assertEquals(1, length, 1e-9);
    assertTrue(patches.patchCount() <= 32);
  }

  @Test
  void aLongRoofIsNotCutAcross() {
    double[] positions = Meshes.roof(1).positions();
    for (int at = 0; at < positions.length; at += 3) {
      positions[at] *= 8;
    }
    TriangleSpline spline = TriangleSpline.of(Meshes.roof(1)).withPositions(positions);
    assertEquals(32, check(spline, 0.02).patchCount());
  }

  @Test
  void aClosedCreaseIsFitted() {
    check(
        TriangleSpline.of(Meshes.sharp(Meshes.irregular(5, 3), 6, 7, 8, 13, 18, 17, 16, 11, 6)),
        0.02);
  }

  @Test
  void creasesThatMeetOnAnOpenedSphereAreFitted() {
    check(TriangleSpline.of(Meshes.sharp(Meshes.octahedron(), 0, 2, 1, 3, 0, 4, 1)), 3e-3);
  }

  @Test
  void scatteredCreasesAreFitted() {
    check(TriangleSpline.of(Meshes.scattered(1)), 2e-3);
  }

  @Test
  void aCreasedFingerIsCutSoThatItNeedsFewPatchesAndNoneFolds() {
    TriangleSurface surface =
        TriangleSpline.of(Meshes.sharp(Meshes.finger(8), 6, 7, 8, 9, 10, 11, 6))
            .surface(Progress.NONE);
    PatchSurface patches = surface.fit(OptionalDouble.of(0.03), Progress.NONE).patches();
    assertTrue(patches.patchCount() < 1000, "patches: " + patches.patchCount());
    assertEquals(List.of(), Defects.of(patches));
    assertEquals(0, SeamQuality.of(patches).worst().gap(), 1e-12);
    assertEquals(0, SeamQuality.of(patches).worst().normalJump(), 1e-5);
    double area = Measures.of(surface, Progress.NONE).area();
    assertEquals(area, Measures.of(patches).area(), 0.01 * area);
    checkCreases(surface, patches, 0.03);
  }

  @Test
  void thePapersCreasesAreRoundedAndTheFitSaysSo() {
    TriangleSurface surface =
        Meshes.creased(5, 3).withCreases(Creases.PAPER).surface(Progress.NONE);
    TriangularSurface.Fit fit = surface.fit(OptionalDouble.of(0.03), Progress.NONE);
    assertEquals(0, SeamQuality.of(fit.patches()).creaseCount());
    assertTrue(fit.describe().endsWith("they round its creases"));
  }

  @Test
  void anOpenedSphereIsFitted() {
    check(TriangleSpline.of(Meshes.octahedron()), 3e-3);
  }

  /** Measures by closest points, which the fit itself never looks at. */
  private static PatchSurface check(TriangleSpline spline, double tolerance) {
    TriangleSurface surface = spline.surface(Progress.NONE);
    TriangularSurface.Fit fit = surface.fit(OptionalDouble.of(tolerance), Progress.NONE);
    assertTrue(fit.deviation() > 0 && fit.deviation() <= tolerance);
    assertEquals(0, fit.folds());
    assertEquals(List.of(), Defects.of(fit.patches()));
    assertEquals(0, SeamQuality.of(fit.patches()).worst().gap(), 1e-12);
    assertEquals(0, SeamQuality.of(fit.patches()).worst().normalJump(), 1e-5);
    assertFalse(fit.roundsCreases());
    Seams seams = fit.patches().seams();
    assertEquals(1, seams.vertexCount() - seams.count() + fit.patches().patchCount(), "one disk");
    var locator = new SurfaceLocator(fit.patches());
    for (int patch = 0; patch < surface.patchCount(); patch++) {
      for (double[] at : new double[][] {{0.3, 0}, {0.35, 0.3}}) {
        double[] point = surface.evaluator().evaluate(patch, at[0], at[1]).position();
        assertEquals(0, locator.closest(point).orElseThrow().distance(), tolerance);
      }
    }
    double area = Measures.of(surface, Progress.NONE).area();
    assertEquals(area, Measures.of(fit.patches()).area(), 0.02 * area);
    checkCreases(surface, fit.patches(), tolerance);
    return fit.patches();
  }

  /** The middle of each sharp edge lies on a sharp seam. */
  private static void checkCreases(
      TriangleSurface surface, PatchSurface patches, double tolerance) {
    Seams seams = patches.seams();
    List<double[]> onSeams =
        IntStream.range(0, 100 * seams.count())
            .filter(k -> seams.isSharp(k / 100))
            .mapToObj(k -> onUse(patches, k / 100 * 2, k % 100 / 99.0).position())
            .toList();
    for (int corner : surface.disk.triangles().sharpEdges().stream().toArray()) {
      double[] point = Meshes.onEdge(surface, corner, 0.5).position();
      assertTrue(onSeams.stream().anyMatch(each -> Vectors.distance(each, point) < 2 * tolerance));
    }
  }

  private static SurfacePoint onUse(PatchSurface patches, int use, double share) {
    Seams seams = patches.seams();
    double t = seams.from(use) + share * (seams.to(use) - seams.from(use));
    int side = seams.side(use);
    return patches.evaluator().evaluate(seams.patch(use), Seams.u(side, t), Seams.v(side, t));
  }
}
