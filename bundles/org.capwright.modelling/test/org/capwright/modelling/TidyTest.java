package org.capwright.modelling;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.capwright.kernel.Fairness;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;
import org.capwright.mesh.edit.Draft;
import org.capwright.mesh.edit.MeshOperation;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.mesh.edit.Mirror;
import org.capwright.mesh.edit.Primitives;
import org.capwright.mesh.edit.Remedy;
import org.capwright.mesh.edit.Symmetry;
import org.capwright.modelling.tidy.TriangleNotice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TidyTest {
  private static final MeshSelection ALL = Bench.ALL;

  @ParameterizedTest
  @ValueSource(strings = {"addBox", "addTorus", "addQuadBall", "addCappedCylinder", "addPlane"})
  void shuffledTrianglesBecomeTheirQuadsAgain(String shape) {
    try (Bench quads = Bench.of(shape);
        var bench = new Bench(triangulated(quads.mesh(), new Random(1)))) {
      bench.run("joinTriangles", ALL);
      assertEquals(faces(quads.topology()), faces(bench.topology()));
      assertArrayEquals(quads.mesh().positions(), bench.mesh().positions());
      assertTrue(bench.notes().endsWith("Triangles left: 0."), bench.notes());
    }
  }

  @Test
  void theBestPairGivesWayIfThatMakesTwoQuads() {
    // The middle two of these four triangles make a square.
    double[] places = {-1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0, 2, 1, 0};
    int[][] faces = {{0, 1, 3}, {1, 4, 3}, {1, 2, 4}, {2, 5, 4}};
    try (var bench = new Bench(new ControlMesh(Topology.of(6, List.of(faces)), places))) {
      bench.run("joinTriangles", ALL);
      assertEquals(List.of(), bench.oddFaces());
    }
  }

  @Test
  void creasesPolesAndUnselectedFacesStay() {
    try (var bench = new Bench(triangulated(Primitives.plane(2, 2, 1, 1), new Random(1)));
        Bench globe = Bench.of("addGlobe")) {
      bench.run("joinTriangles", MeshSelection.ofFaces(0));
      assertEquals(2, bench.topology().faceCount());
      bench.run("markSharp", bench.edge(0, 0, 0));
      bench.run("joinTriangles", ALL);
      assertEquals("No two triangles make a quad.", bench.notes());
      Topology before = globe.topology();
      globe.run("joinTriangles", ALL);
      globe.run("tidyUp", ALL);
      assertEquals(before, globe.topology());
    }
  }

  @Test
  void pairsAreSymmetricWhereTheMeshIs() {
    var random = new Random(2);
    for (int k = 0; k < 5; k++) {
      ControlMesh half = triangulated(Primitives.plane(4, 4, 4, 4), random);
      double[] places = half.positions();
      for (int at = 0; at < places.length; at += 3) {
        places[at + 1] += 0.5 * (places[at] + 2);
        places[at] += 2;
      }
      try (var bench = new Bench(half.withPositions(places))) {
        bench.document.setMirror(Optional.of(Mirror.X));
        bench.run("joinTriangles", ALL);
        assertTrue(bench.oddFaces().size() <= 8, bench.notes());
        Symmetry.of(bench.mesh(), Mirror.X);
      }
    }
  }

  @Test
  void tidyUpMendsAPointAndJoinsWhatIsFairerJoined() {
    try (Bench bench = Bench.of("addTorus")) {
      Set<Set<Integer>> faces = faces(bench.topology());
      double fair = Fairness.of(bench.surface()).variation();
      int[] quad = bench.topology().faceNodes(0);
      bench.run("split", MeshSelection.ofNodes(quad[0], quad[2]));
      int[] other = bench.topology().faceNodes(faces.size() / 2);
      bench.document.edit(
          MeshOperation.together(
              "Pinch",
              (mesh, unused) -> {
                var draft = new Draft(mesh);
                draft.splitEdge(other[0], other[1], 0.5);
                return draft.finish();
              }),
          ALL);
      bench.run("tidyUp", ALL);
      assertEquals("Tidied up: 2 × Dissolve.", bench.notes());
      assertEquals(faces, faces(bench.topology()));
      assertEquals(fair, Fairness.of(bench.surface()).variation(), 1e-6);
    }
  }

  @Test
  void tidyUpLeavesARemedyThatIsNoFairer() {
    try (var bench = new Bench(Primitives.plane(5, 5, 5, 5))) {
      int[] quad = bench.topology().faceNodes(bench.face(0, 0).faces()[0]);
      bench.run("split", MeshSelection.ofNodes(quad[0], quad[2]));
      assertTrue(Remedy.forFace(bench.mesh(), bench.face(0, 0).faces()[0]).isPresent());
      bench.run("tidyUp", ALL);
      assertEquals(List.of("3", "3"), bench.oddFaces());
      assertEquals("No remedy makes the shape fairer.", bench.notes());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"addBox", "addCylinder", "addCappedCylinder"})
  void theSurfacePassesThroughTheNodes(String shape) {
    try (Bench bench = Bench.of(shape)) {
      ControlMesh before = bench.mesh();
      List<double[]> nodes =
          IntStream.range(0, before.topology().nodeCount()).mapToObj(before::position).toList();
      assertTrue(Bench.farthest(nodes, bench.surface()) > 0.1);
      bench.run("interpolate", ALL);
      assertEquals(0, Bench.farthest(nodes, bench.surface()), 1e-5);
      assertEquals("", bench.notes());
      bench.assertSound();
    }
  }

  @Test
  void aPartAndAScanAreToldFromAControlMesh() {
    var random = new Random(1);
    try (var part = new Bench(triangulated(Primitives.box(4, 3, 2, 1, 1, 1), random));
        var scan = new Bench(triangulated(Primitives.torus(9, 3, 40, 16), random));
        Bench cage = Bench.of("addGlobe")) {
      assertTrue(TriangleNotice.of(part.document.state()).orElseThrow().lacksCreases());
      part.run("creaseByAngle", ALL);
      assertFalse(TriangleNotice.of(part.document.state()).orElseThrow().lacksCreases());
      assertEquals(
          Optional.of(new TriangleNotice(1280, false, false, 45)),
          TriangleNotice.of(scan.document.state()));
      assertEquals(Optional.empty(), TriangleNotice.of(cage.document.state()));
    }
  }

  private static ControlMesh triangulated(ControlMesh quads, Random random) {
    List<int[]> triangles = new ArrayList<>();
    for (int face = 0; face < quads.topology().faceCount(); face++) {
      int[] nodes = quads.topology().faceNodes(face);
      int first = random.nextInt(2);
      triangles.add(new int[] {nodes[first], nodes[first + 1], nodes[first + 2]});
      triangles.add(new int[] {nodes[first], nodes[first + 2], nodes[(first + 3) % 4]});
    }
    Collections.shuffle(triangles, random);
    return new ControlMesh(Topology.of(quads.topology().nodeCount(), triangles), quads.positions());
  }

  private static Set<Set<Integer>> faces(Topology mesh) {
    return IntStream.range(0, mesh.faceCount())
        .mapToObj(face -> IntStream.of(mesh.faceNodes(face)).boxed().collect(Collectors.toSet()))
        .collect(Collectors.toSet());
  }
}
