package org.capwright.fit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.capwright.kernel.Box;
import org.capwright.kernel.Fairness;
import org.capwright.kernel.InputException;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.Progress;
import org.capwright.kernel.support.Vectors;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.edit.Mirror;
import org.capwright.mesh.edit.Primitives;
import org.capwright.mesh.edit.Symmetry;
import org.capwright.surfacing.SurfaceOptions;
import org.junit.jupiter.api.Test;

class ScanFitTest {
  private static final ControlMesh BALL = Shapes.ball(24);
  private static final ControlMesh CAGE = Shapes.mapped(Shapes.ball(4), p -> Vectors.times(1.2, p));

  @Test
  void disturbedCageComesBackToItsSurface() {
    ControlMesh cage =
        Shapes.mapped(Shapes.ball(3), p -> new double[] {1.5 * p[0], p[1] + p[0] * p[0] / 3, p[2]});
    PatchSurface former = Shapes.surface(cage);
    PatchSurface fitted = Shapes.surface(fit(Shapes.dense(former, 16), Shapes.shaken(cage, 0.03)));
    double limit = 1e-4 * former.bounds().diagonal();
    assertEquals(0, Shapes.farthest(Shapes.points(fitted, 3), former), limit);
    assertEquals(0, Shapes.farthest(Shapes.points(former, 3), fitted), limit);
  }

  @Test
  void noiseDoesNotRippleTheSurface() {
    ControlMesh ring = Primitives.torus(2, 0.7, 120, 48);
    ControlMesh cage = Primitives.torus(2, 0.7, 12, 8);
    double clean = Fairness.of(Shapes.surface(fit(ring, cage))).variation();
    double noisy = Fairness.of(Shapes.surface(fit(Shapes.shaken(ring, 0.015), cage))).variation();
    assertEquals(clean, noisy, 0.2 * clean);
  }

  @Test
  void holeIsSpannedAndNotMeasured() {
    ScanFit.Result result =
        Shapes.fitter(Shapes.without(BALL, p -> p[2] > 0.9))
            .fit(CAGE, Restraints.none(), Progress.NONE);
    assertEquals(0, Shapes.offSphere(result.cage()), 0.02);
    assertEquals(0, result.deviation().worse().largest(), 0.005);
  }

  @Test
  void scanMayBeInsideOutOrJustPoints() {
    assertEquals(
        0, Shapes.offSphere(fit(Shapes.mapped(BALL, p -> Vectors.times(-1, p)), CAGE)), 0.005);
    var fitter =
        new ScanFit(Scan.ofPoints(BALL.positions()), Shapes.SURFACER, SurfaceOptions.DEFAULT);
    assertEquals(
        0, Shapes.offSphere(fitter.fit(CAGE, Restraints.none(), Progress.NONE).cage()), 0.005);
  }

  @Test
  void eachSideOfThinWallFindsItsOwn() {
    ControlMesh lens = Shapes.mapped(BALL, p -> new double[] {p[0], p[1], 0.1 * p[2]});
    ControlMesh above =
        Shapes.mapped(Shapes.ball(4), p -> new double[] {p[0], p[1], 0.1 * p[2] + 0.15});
    Box box = Shapes.surface(fit(lens, above)).bounds();
    assertEquals(-0.1, box.min(2), 0.003);
    assertEquals(0.1, box.max(2), 0.003);
  }

  @Test
  void bordersAndCornersFollowTheScan() {
    ControlMesh sheet =
        Shapes.mapped(
            Primitives.plane(2, 2, 40, 40),
            p -> new double[] {p[0], p[1] + 0.2 * p[0] * p[0], 0.3 * p[0] * p[1]});
    PatchSurface fitted = Shapes.surface(fit(sheet, Primitives.plane(1.7, 2.2, 5, 5)));
    assertEquals(0, Shapes.farthest(Shapes.nodes(sheet), fitted), 0.003);
    assertEquals(1.2, fitted.bounds().max(1), 0.003);
    assertEquals(-1, fitted.bounds().min(1), 0.003);
  }

  @Test
  void creasesFollowTheScan() {
    ControlMesh block = Shapes.creased(Primitives.box(2.4, 2, 1.7, 1, 1, 1));
    Box box = Shapes.surface(fit(block, Shapes.creased(Shapes.cube(2, 3)))).bounds();
    assertArrayEquals(
        new double[] {1.2, 1, 0.85}, new double[] {box.max(0), box.max(1), box.max(2)}, 1e-5);
  }

  @Test
  void symmetryAndLockedNodesHold() {
    ControlMesh askew = Shapes.mapped(BALL, p -> new double[] {p[0] + 0.05 * p[1], p[1], p[2]});
    var locked = new BitSet();
    locked.set(7);
    ControlMesh fitted =
        Shapes.fitter(askew)
            .fit(
                CAGE,
                new Restraints(mesh -> Optional.of(Symmetry.of(mesh, Mirror.X)), locked),
                Progress.NONE)
            .cage();
    assertArrayEquals(CAGE.position(7), fitted.position(7));
    Symmetry pairs = Symmetry.of(CAGE, Mirror.X);
    for (int node = 0; node < CAGE.topology().nodeCount(); node++) {
      assertArrayEquals(
          new double[] {
            -fitted.coordinate(node, 0), fitted.coordinate(node, 1), fitted.coordinate(node, 2)
          },
          fitted.position(pairs.nodeImage(node)),
          1e-12);
    }
    assertTrue(Shapes.offSphere(fitted) < Shapes.offSphere(CAGE));
  }

  @Test
  void resultIsRepeatableAndFreeOfScale() {
    ControlMesh first = fit(BALL, CAGE);
    var idle =
        new Restraints(
            mesh -> Optional.of(Symmetry.ofBodies(mesh, face -> Optional.empty())), new BitSet());
    assertEquals(first, Shapes.fitter(BALL).fit(CAGE, idle, Progress.NONE).cage());
    UnaryOperator<double[]> enlarge = p -> Vectors.times(1024, p);
    assertArrayEquals(
        Shapes.mapped(first, enlarge).positions(),
        fit(Shapes.mapped(BALL, enlarge), Shapes.mapped(CAGE, enlarge)).positions(),
        1e-6);
  }

  @Test
  void distancesAreThoseBetweenTwoPlanes() {
    // The scan rises as z = x / 10 over half of the surface.
    ControlMesh ramp =
        Shapes.mapped(
            Primitives.plane(1, 2, 1, 1), p -> new double[] {p[0] + 0.5, p[1], (p[0] + 0.5) / 10});
    Deviation.Distances distances =
        new Deviation(Scan.of(ramp), Shapes.surface(Primitives.plane(2, 2, 3, 3)), Progress.NONE)
            .toSurface();
    assertEquals(0.1, distances.largest(), 1e-9);
    assertEquals(0.05, distances.mean(), 1e-4);
    assertEquals(0.1 / Math.sqrt(3), distances.rms(), 1e-4);
  }

  @Test
  void treeAgreesWithTryingEveryTriangle() {
    var random = new Random(2);
    for (int count = 1; count < 70; count++) {
      double[] points = random.doubles(9L * count).toArray();
      var tree = new TriangleTree(points, IntStream.range(0, 3 * count).toArray());
      double[] from = random.doubles(3, -0.5, 1.5).toArray();
      double least = Double.MAX_VALUE;
      for (int k = 0; k < count * 41 * 41; k++) {
        double s = k % 41 / 40.0;
        double t = k / 41 % 41 / 40.0;
        least = Math.min(least, Vectors.distance(from, tree.point(k / 41 / 41, s, t * (1 - s))));
      }
      double found = tree.nearest(from, 10).orElseThrow().distance();
      assertTrue(found <= least + 1e-12 && found > least - 0.02, found + " against " + least);
    }
  }

  @Test
  void scanWithoutExtentIsRefused() {
    assertThrows(InputException.class, () -> Scan.ofPoints(new double[] {1, 2, 3, 1, 2, 3}));
  }

  private static ControlMesh fit(ControlMesh scan, ControlMesh cage) {
    return Shapes.fitter(scan).fit(cage, Restraints.none(), Progress.NONE).cage();
  }
}
