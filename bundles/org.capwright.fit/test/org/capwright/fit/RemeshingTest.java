package org.capwright.fit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.capwright.kernel.Box;
import org.capwright.kernel.Defects;
import org.capwright.kernel.InputException;
import org.capwright.kernel.Progress;
import org.capwright.kernel.support.Vectors;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.TGon;
import org.capwright.mesh.Topology;
import org.capwright.mesh.edit.BodySymmetry;
import org.capwright.mesh.edit.Mirror;
import org.capwright.mesh.edit.Primitives;
import org.capwright.mesh.edit.Symmetry;
import org.junit.jupiter.api.Test;

class RemeshingTest {
  @Test
  void cageHasTheTopologyOfTheScanAndMostlyQuads() {
    ControlMesh ball = Shapes.ball(16);
    for (ControlMesh scan :
        List.of(
            ball,
            Shapes.shaken(ball, 0.01),
            Primitives.torus(2, 0.7, 60, 24),
            Primitives.cylinder(1, 3, 48, 1),
            Shapes.without(ball, p -> p[2] > 0.6))) {
      Topology cage = cage(scan, 150).topology();
      assertEquals(euler(scan.topology()), euler(cage));
      assertEquals(150, cage.faceCount(), 45);
      long quads = IntStream.range(0, cage.faceCount()).filter(f -> cage.faceSize(f) == 4).count();
      assertTrue(quads > 0.88 * cage.faceCount(), quads + " of " + cage.faceCount());
    }
  }

  @Test
  void junctionsHaveCapsAndLimbsStay() {
    ControlMesh scan =
        Shapes.mapped(Shapes.ball(24), p -> Vectors.times(1 + 1.5 * Math.pow(p[2], 16), p));
    ControlMesh cage = cage(scan, 200);
    assertTrue(Shapes.SURFACER.build(cage).report().fallbacks().size() <= 3);
    Box box = Box.around(cage.positions(), 0, cage.topology().nodeCount());
    assertEquals(5, box.max(2) - box.min(2), 0.2);
  }

  @Test
  void crumbsAreLeftOutAndRaggedBorderIsNotChased() {
    ControlMesh torn = Shapes.without(Shapes.ball(30), p -> p[0] + p[1] + p[2] > 0.5);
    ScanFit fitter = Shapes.fitter(Shapes.withTriangle(torn, 2, 2, 2, 2.02, 2, 2, 2, 2.02, 2));
    ControlMesh cage = fitter.makeCage(80, Progress.NONE).mesh();
    ScanFit.Result result = fitter.fit(cage, Restraints.none(), 0.01, Progress.NONE, any -> {});
    assertEquals(1, euler(cage.topology()));
    assertEquals(cage.topology(), result.cage().topology());
    assertEquals(0, Shapes.offSphere(result.cage()), 0.01);
    assertTrue(result.warnings().get(0).endsWith("left out: 1"), result.warnings().toString());
    assertTrue(result.warnings().get(1).endsWith("ragged border"), result.warnings().toString());
  }

  @Test
  void noiseIsNotChased() {
    ControlMesh cage = Shapes.ball(3);
    List<ScanFit.Result> previews = new ArrayList<>();
    ScanFit.Result result =
        Shapes.fitter(Shapes.shaken(Shapes.ball(24), 0.01))
            .fit(cage, Restraints.none(), 0.005, Progress.NONE, previews::add);
    assertEquals(cage.topology(), result.cage().topology());
    assertEquals(List.of(result), previews);
    assertTrue(result.warnings().get(0).contains("too rough"), result.warnings().toString());
  }

  @Test
  void cageThatFallsShortIsMadeAgainAndFiner() {
    // No strips make a lid go round a ball.
    ControlMesh lid =
        Shapes.mapped(Primitives.plane(0.2, 0.2, 1, 1), p -> new double[] {p[0], p[1], 1});
    Iterator<ControlMesh> unfit = List.of(lid).iterator();
    ScanFit.Result result =
        new FreshFit(Shapes.fitter(Shapes.ball(8)), 0.1, better -> {})
            .run(20, made -> unfit.hasNext() ? unfit.next() : made, Progress.NONE);
    assertEquals(0, Shapes.offSphere(result.cage()), 0.03);
    assertTrue(result.warnings().get(0).endsWith("started from 60"), result.warnings().toString());
  }

  @Test
  void noiseIsEstimated() {
    ControlMesh ring = Primitives.torus(2, 0.7, 120, 48);
    assertEquals(0, Noise.of(ring), 1e-4);
    assertEquals(0.005, Noise.of(Shapes.shaken(ring, 0.005)), 0.001);
  }

  @Test
  void looseTrianglesAreRefused() {
    ControlMesh loose = Shapes.dense(Shapes.surface(Shapes.ball(4)), 1);
    assertThrows(InputException.class, () -> cage(loose, 100));
  }

  @Test
  void edgesFollowTheCurvatureOfTube() {
    ControlMesh cage = cage(Primitives.cylinder(1, 3, 48, 1), 150);
    Topology mesh = cage.topology();
    double slant = 0;
    for (int at = 0; at < mesh.cornerCount(); at++) {
      double[] edge = Vectors.minus(cage.position(mesh.node(at)), cage.position(mesh.endNode(at)));
      double rise = Math.asin(Math.min(1, Math.abs(Vectors.unit(edge)[2])));
      slant += Math.toDegrees(Math.min(rise, Math.PI / 2 - rise)) / mesh.cornerCount();
    }
    assertEquals(0, slant, 5);
  }

  @Test
  void tessellatedBlockKeepsItsEdgesAndCorners() {
    ControlMesh block = Shapes.creased(Primitives.box(3, 2, 1, 1, 1, 1));
    ScanFit.Result result =
        Shapes.fitter(block).fit(cage(block, 90), Restraints.none(), Progress.NONE);
    assertEquals(6, Shapes.surface(result.cage()).measures(Progress.NONE).volume(), 1e-6);
    assertEquals(0, Shapes.farthest(Shapes.nodes(block), Shapes.surface(result.cage())), 1e-6);
  }

  @Test
  void smallHoleIsClosed() {
    ScanFit.Cage made =
        Shapes.fitter(Shapes.without(Shapes.ball(24), p -> p[2] > 0.9999))
            .makeCage(60, Progress.NONE);
    assertEquals(List.of("small holes were closed: 1"), made.warnings());
    assertEquals(2, euler(made.mesh().topology()));
  }

  @Test
  void sameScanGivesSameCage() {
    ControlMesh scan = Shapes.shaken(Shapes.ball(12), 0.01);
    assertEquals(cage(scan, 60), cage(scan, 60));
  }

  @Test
  void toleranceIsMetByLocalStripsThatKeepSymmetry() {
    ControlMesh bump =
        Shapes.mapped(
            Primitives.plane(4, 4, 100, 100),
            p -> new double[] {p[0], p[1], 0.3 * Math.exp(-20 * (p[0] * p[0] + p[1] * p[1]))});
    ControlMesh cage =
        Shapes.fitter(bump)
            .fit(
                Primitives.plane(4, 4, 9, 9),
                new Restraints(mesh -> Optional.of(Symmetry.of(mesh, Mirror.X)), new BitSet()),
                0.003,
                Progress.NONE,
                preview -> {})
            .cage();
    Topology mesh = cage.topology();
    assertEquals(0, Shapes.farthest(Shapes.nodes(bump), Shapes.surface(cage)), 0.003);
    assertTrue(mesh.faceCount() > 81 && mesh.faceCount() < 200, "faces: " + mesh.faceCount());
    assertTrue(IntStream.range(0, mesh.faceCount()).anyMatch(f -> TGon.of(mesh, f).isPresent()));
    assertEquals(
        mesh.faceCount(),
        IntStream.range(0, mesh.faceCount())
            .map(Symmetry.of(cage, Mirror.X)::faceImage)
            .distinct()
            .count());
    assertEquals(List.of(), Defects.of(Shapes.surface(cage)));
  }

  @Test
  void radialSymmetryHoldsThroughRefinement() {
    var sectors = new BodySymmetry(Mirror.Z, 3);
    var restraints =
        new Restraints(
            mesh -> Optional.of(Symmetry.ofBodies(mesh, face -> Optional.of(sectors))),
            new BitSet());
    ControlMesh scan = Primitives.torus(2, 0.7, 120, 48);
    ControlMesh cage =
        Shapes.fitter(scan)
            .fit(Primitives.torus(2, 0.7, 6, 4), restraints, 0.004, Progress.NONE, preview -> {})
            .cage();
    assertTrue(cage.topology().faceCount() > 24);
    assertEquals(
        3,
        restraints
            .symmetry()
            .apply(cage)
            .orElseThrow()
            .orbit(cage.topology().nodeCount() - 1)
            .length);
    assertEquals(0, Shapes.farthest(Shapes.nodes(scan), Shapes.surface(cage)), 0.004);
  }

  @Test
  void stripThroughOpenGroundEndsInCappedFaces() {
    ControlMesh cage =
        Strips.through(Primitives.plane(9, 9, 9, 9), new int[] {40}, Optional.empty()).mesh();
    assertEquals(82, cage.topology().faceCount());
    assertEquals(List.of(), Shapes.SURFACER.build(cage).report().fallbacks());
  }

  private static ControlMesh cage(ControlMesh scan, int faces) {
    return Shapes.fitter(scan).makeCage(faces, Progress.NONE).mesh();
  }

  private static long euler(Topology mesh) {
    long edges = IntStream.range(0, mesh.cornerCount()).filter(at -> mesh.edge(at) == at).count();
    return mesh.nodeCount() - edges + mesh.faceCount();
  }
}
