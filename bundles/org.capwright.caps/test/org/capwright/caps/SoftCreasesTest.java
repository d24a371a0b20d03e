package org.capwright.caps;

import static org.capwright.caps.Fixtures.DIRECT;
import static org.capwright.caps.Fixtures.G2;
import static org.capwright.caps.Fixtures.assertSmooth;
import static org.capwright.caps.Fixtures.build;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.capwright.conformance.Specimens;
import org.capwright.kernel.InputException;
import org.capwright.kernel.Measures;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.Progress;
import org.capwright.kernel.SeamQuality;
import org.capwright.kernel.SurfaceLocator;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Sharpness;
import org.capwright.mesh.Topology;
import org.capwright.mesh.edit.MeshOperations;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.mesh.edit.Primitives;
import org.capwright.surfacing.EdgeRadius;
import org.capwright.surfacing.MeshSurface;
import org.capwright.surfacing.SurfaceOptions;
import org.capwright.surfacing.SurfaceReport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SoftCreasesTest {
  private static final ControlMesh TORUS = Primitives.torus(3, 1, 8, 6);

  /** The figures are OpenSubdiv's. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      all | 0.1 | 9.86501 | 2.90378
      all | 0.5 | 12.82350 | 4.21674
      all | 1 | 17.17165 | 6.29484
      all | 1.5 | 18.81332 | 6.89204
      all | 2.75 | 21.93903 | 7.79167
      all | 4 | 23.20911 | 7.96933
      1-3 3-7 5-7 1-5 | 0.1 | 9.41135 | 2.71028
      1-3 3-7 5-7 1-5 | 0.5 | 10.32536 | 3.09319
      1-3 3-7 5-7 1-5 | 1 | 11.59591 | 3.62632
      1-3 3-7 5-7 1-5 | 1.5 | 12.00463 | 3.75794
      1-3 3-7 5-7 1-5 | 2.75 | 12.73002 | 3.94147
      1-3 3-7 5-7 1-5 | 4 | 12.99557 | 3.97337
      1-3 | 0.1 | 9.22462 | 2.63180
      1-3 | 0.5 | 9.33735 | 2.67732
      1-3 | 1 | 9.48752 | 2.73423
      1-3 | 1.5 | 9.53965 | 2.74957
      1-3 | 2.75 | 9.62447 | 2.77018
      1-3 | 4 | 9.65035 | 2.77374
      """)
  void aCubeHasOpenSubdivsMeasures(String edges, double sharpness, double area, double volume) {
    ControlMesh cube = Primitives.box(2, 2, 2, 1, 1, 1);
    int count = edges.equals("all") ? 24 : edges.split(" ").length;
    // The corners 0 to 3 run round one face.
    ControlMesh soft = sharpened(cube, sharpness, IntStream.range(0, count).toArray());
    for (SurfaceOptions options : List.of(DIRECT, G2, DIRECT.withMaxDegree(4))) {
      MeshSurface built = build(soft, options);
      assertSmooth(built);
      assertEquals(area, Measures.of(built.surface()).area(), 0.002 * area);
      assertEquals(volume, Measures.of(built.surface()).volume(), 0.002 * volume);
    }
  }

  /** The points are from OpenSubdiv 3.5, by way of the benchmark's peer program. */
  @ParameterizedTest
  @ValueSource(strings = {"soft-plane", "soft-torus"})
  void aRegularMeshHasOpenSubdivsSurface(String name) throws IOException {
    MeshSurface built = build(Fixtures.mesh("expected/" + name), DIRECT);
    var locator = new SurfaceLocator(built.surface());
    for (String line : Files.readAllLines(Fixtures.DATA.resolve("expected/" + name + ".xyz"))) {
      double[] point = Arrays.stream(line.split(" ")).mapToDouble(Double::parseDouble).toArray();
      assertEquals(0, locator.closest(point).orElseThrow().distance(), 1e-10);
    }
    assertEquals(List.of(), built.report().caps());
    assertCurvatureContinuous(built.surface());
  }

  @ParameterizedTest
  @CsvSource({"3, 3", "2.5, 2.25", "0.3, 0.8", "1, 0.5", "0.5, 4.5", "5.5, 0", "2.5, 10"})
  void ringsNeedNoRefinementAndSubdivisionKeepsTheirShape(double first, double second) {
    ControlMesh mesh = sharpened(sharpened(TORUS, first, ring(TORUS, 0)), second, ring(TORUS, 1));
    MeshSurface built = build(mesh, DIRECT);
    assertEquals(0, built.report().refinedQuads());
    assertCurvatureContinuous(built.surface());
    assertLiesOn(build(subdivided(mesh), DIRECT).surface(), built.surface());
  }

  /** Both reach the same refined mesh, so that even the caps agree. */
  @Test
  void subdivisionKeepsTheShapeAtStarsBoundariesAndTrueCreases() {
    var random = new Random(5);
    for (ControlMesh plain : List.of(Primitives.box(2, 2, 2, 2, 1, 1), Specimens.star(5))) {
      Topology soft =
          plain
              .topology()
              .withSharpness(
                  corner -> random.nextInt(40) == 0 ? Sharpness.FULL : random.nextDouble(1.5),
                  node -> random.nextDouble(2, 3));
      ControlMesh mesh = plain.withTopology(soft);
      assertLiesOn(build(subdivided(mesh), DIRECT).surface(), build(mesh, DIRECT).surface());
    }
  }

  @Test
  void isTwiceSmoothAtStarsIfAsked() {
    ControlMesh box = Primitives.box(2, 3, 4, 1, 2, 2);
    var random = new Random(1);
    MeshSurface built =
        build(
            box.withTopology(box.topology().withSharpness(at -> random.nextDouble(3), at -> 0)),
            G2);
    assertEquals(List.of(), built.report().shortfalls());
    assertCurvatureContinuous(built.surface());
  }

  /** After n sharp steps the section is the B-spline of a right angle with legs of 2^-n. */
  @ParameterizedTest
  @CsvSource({"0, 0.35355339", "1, 0.1767767", "3, 0.04419417", "5, 0.01104854", "6, 0"})
  void eachUnitHalvesTheRadius(double sharpness, double radius) {
    ControlMesh flat = Primitives.plane(4, 4, 4, 4);
    double[] folded = flat.positions();
    for (int at = 0; at < folded.length; at += 3) {
      folded[at + 2] = -Math.max(0, folded[at]);
      folded[at] = Math.min(0, folded[at]);
    }
    int[] ridge = ring(flat, 5);
    ControlMesh mesh = sharpened(flat.withPositions(folded), sharpness, ridge);
    assertEquals(0, mesh.coordinate(mesh.topology().node(5), 0));
    assertEquals(radius, radius(mesh, ridge[1]).orElseThrow(), 1e-8);
    assertEquals(Double.POSITIVE_INFINITY, radius(flat, ridge[1]).orElseThrow());
    assertTrue(radius(mesh, 0).isEmpty());
  }

  private static OptionalDouble radius(ControlMesh mesh, int... edges) {
    return EdgeRadius.smallest(
        build(mesh, DIRECT).surface(), mesh.topology(), edges, Progress.NONE);
  }

  @Test
  void fromSixItIsATrueCrease() {
    int[] ring = ring(TORUS, 0);
    double[] sharp = coefficients(sharpened(TORUS, Sharpness.FULL, ring), DIRECT);
    assertArrayEquals(sharp, coefficients(sharpened(TORUS, 6, ring), DIRECT));
    assertArrayEquals(sharp, coefficients(sharpened(TORUS, 2, ring), DIRECT.withSharpFrom(0)));
    assertEquals(0, creaseCount(sharpened(TORUS, 5.99, ring), DIRECT));
    assertEquals(0, creaseCount(sharpened(TORUS, 9, ring), DIRECT.withSharpFrom(10)));
    assertThrows(InputException.class, () -> DIRECT.withSharpFrom(11));
  }

  @ParameterizedTest
  @ValueSource(strings = {"t1", "t2", "t3"})
  void aTGonKeepsACapBesideACreaseAndIsReportedUnderOne(String name) {
    ControlMesh mesh = Fixtures.mesh("meshes/" + name);
    Topology topology = mesh.topology();
    int face = build(mesh, DIRECT).report().caps().get(0).face();
    var own = IntStream.of(topology.faceNodes(face)).boxed().toList();
    for (int corner = 0; corner < topology.cornerCount(); corner++) {
      if (topology.twin(corner) > corner) {
        MeshSurface built = build(sharpened(mesh, 1.5, ring(mesh, corner)), DIRECT);
        boolean touches =
            IntStream.of(ring(mesh, corner))
                .anyMatch(
                    at -> own.contains(topology.node(at)) || own.contains(topology.endNode(at)));
        assertSmooth(built);
        assertEquals(
            touches
                ? List.of(new SurfaceReport.Fallback(face, "a soft crease touches it"))
                : List.of(),
            built.report().fallbacks());
      }
    }
  }

  @Property(tries = 60, seed = "6", shrinking = ShrinkingMode.OFF)
  void aHoleLeavesTheOtherFacesAsTheyAre(@ForAll long seed) {
    ControlMesh mesh = RandomMeshes.softened(seed);
    var holes = new BitSet();
    int faces = mesh.topology().faceCount();
    new Random(seed).ints(Math.min(4, faces - 1), 0, faces).forEach(holes::set);
    PatchSurface whole = build(mesh, DIRECT).surface();
    MeshSurface holed = build(mesh.withTopology(mesh.topology().withHoles(holes)), DIRECT);
    assertSmooth(holed);
    assertArrayEquals(
        IntStream.range(0, whole.patchCount())
            .filter(patch -> !holes.get(whole.layout().face(patch)))
            .mapToObj(whole::coefficients)
            .flatMapToDouble(Arrays::stream)
            .toArray(),
        holed.surface().coefficients());
  }

  @Test
  void aCapOverSeveralFacesGivesWayToAHole() {
    ControlMesh mesh = Fixtures.mesh("meshes/t1");
    int face = build(mesh, G2).report().caps().get(0).face();
    MeshSurface built =
        build(MeshOperations.markHole(true).apply(mesh, MeshSelection.ofFaces(face)).mesh(), G2);
    assertEquals(
        List.of(new SurfaceReport.Fallback(face, "its cap would reach into a hole")),
        built.report().fallbacks());
    assertCurvatureContinuous(built.surface());
  }

  @Test
  void aPoleKeepsItsCapUnlessACreaseIsOnItsFirstRing() {
    ControlMesh globe = Specimens.globe(8, 4);
    Topology mesh = globe.topology();
    for (int corner = 0; corner < mesh.cornerCount(); corner++) {
      int[] ring = ring(globe, corner);
      if (ring.length == 8
          && IntStream.of(ring).allMatch(at -> mesh.valence(mesh.node(at)) == 4)
          && IntStream.of(ring).min().orElseThrow() == corner) {
        boolean touches =
            mesh.faceSize(mesh.face(corner)) + mesh.faceSize(mesh.face(mesh.twin(corner))) < 8;
        MeshSurface built = build(sharpened(globe, 2.5, ring), G2);
        assertEquals(touches ? 8 : 0, built.report().fallbacks().size());
        assertEquals(touches ? 1 : 2, Collections.frequency(Fixtures.capIds(built), "pole-g2"));
        assertCurvatureContinuous(built.surface());
      }
    }
  }

  @Test
  void aMeshOfHolesIsRefused() {
    var all = new BitSet();
    all.set(0, TORUS.topology().faceCount());
    ControlMesh none = TORUS.withTopology(TORUS.topology().withHoles(all));
    assertThrows(InputException.class, () -> build(none, DIRECT));
  }

  /** Follows an edge straight on, as far as that goes. */
  private static int[] ring(ControlMesh mesh, int first) {
    Topology topology = mesh.topology();
    return IntStream.iterate(
            first, at -> at != Topology.NONE, at -> topology.turnBack(topology.next(at)))
        .limit(50)
        .distinct()
        .toArray();
  }

  private static ControlMesh sharpened(ControlMesh mesh, double sharpness, int... edges) {
    return MeshOperations.setSharpness(sharpness).apply(mesh, MeshSelection.ofEdges(edges)).mesh();
  }

  private static ControlMesh subdivided(ControlMesh mesh) {
    return MeshOperations.subdivide().apply(mesh, MeshSelection.EMPTY).mesh();
  }

  private static double[] coefficients(ControlMesh mesh, SurfaceOptions options) {
    return build(mesh, options).surface().coefficients();
  }

  private static int creaseCount(ControlMesh mesh, SurfaceOptions options) {
    return SeamQuality.of(build(mesh, options).surface()).creaseCount();
  }

  private static void assertCurvatureContinuous(PatchSurface surface) {
    assertSmooth(surface);
    assertEquals(0, SeamQuality.of(surface).worst().curvatureJump(), 1e-6);
  }

  private static void assertLiesOn(PatchSurface sampled, PatchSurface surface) {
    var locator = new SurfaceLocator(surface);
    for (int patch = 0; patch < sampled.patchCount(); patch += 1 + sampled.patchCount() / 500) {
      double[] point = sampled.evaluator().evaluate(patch, 0.3, 0.6).position();
      assertEquals(0, locator.closest(point).orElseThrow().distance(), 1e-10);
    }
  }
}
