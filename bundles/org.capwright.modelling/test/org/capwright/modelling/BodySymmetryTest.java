package org.capwright.modelling;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.capwright.kernel.InputException;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.Progress;
import org.capwright.mesh.edit.MeshOperations;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.mesh.edit.Primitives;
import org.capwright.mesh.edit.SoftSelection;
import org.capwright.model.Document;
import org.capwright.model.Drag;
import org.capwright.model.Operation;
import org.capwright.model.OperationInfo;
import org.capwright.model.Workpiece;
import org.capwright.modelling.bodies.Insertion;
import org.capwright.modelling.fitting.PointDrag;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A box at the origin, and a tube of six sectors about x = 100 that alone is symmetric. */
class BodySymmetryTest {
  private final Bench bench = new Bench(Primitives.box(10, 10, 10, 1, 1, 1));
  private final Document document = bench.document;
  private final MeshSelection tube = MeshSelection.ofFaces(6);

  @BeforeEach
  void addTube() {
    try (Bench source = new Bench(Primitives.cylinder(20, 40, 6, 4))) {
      Operation add =
          (work, values) ->
              Insertion.ofParts(work, source.document.state(), Bench.ALL, new double[] {100, 0, 0});
      document.apply(
          OperationInfo.of("Add", add)
              .prepare(
                  Workpiece.of(document.state(), Bench.ALL, document.extensions(), Progress.NONE),
                  Map.of()));
    }
  }

  @AfterEach
  void close() {
    bench.close();
  }

  @Test
  void findsTheSectorsAndRepeatsADrag() {
    bench.run("symmetry", tube);
    assertEquals("Symmetry: 6 sectors about z.", bench.notes());
    int node = bench.node(120);
    document.move("Move", new int[] {node}, new double[] {130, 0, document.position(node)[2]});
    assertEquals(6, countAt(100, 30));
    assertRepeats(100, 6);
  }

  @Test
  void aBodyThatMovesAsAWholeTakesItsAxisAlong() {
    bench.run("symmetry", tube);
    int[] nodes =
        MeshSelection.ofFaces(document.state().bodies().get(1).faces()).allNodes(bench.topology());
    document.move(
        "Move",
        nodes,
        SoftSelection.hard(nodes)
            .moved(document::position, (at, share) -> new double[] {at[0] + 50, at[1], at[2]}));
    document.move("Move", new int[] {bench.node(170)}, new double[] {175, 0, 0});
    assertEquals(6, countAt(150, 25));
    double[] squashed =
        SoftSelection.hard(nodes)
            .moved(document::position, (at, share) -> new double[] {at[0], at[1] / 2, at[2]});
    assertTrue(
        assertThrows(InputException.class, () -> document.move("Scale", nodes, squashed))
            .getMessage()
            .contains("would lose its symmetry"));
  }

  @ParameterizedTest
  @CsvSource({"radial, 6, 6", "radial, 3, 3", "mirror, 2, 2"})
  void repeatsAnOperationInItsBodyAlone(String kind, int sectors, int times) {
    bench.run(
        "symmetry",
        tube,
        "kind",
        kind,
        "sectors",
        sectors,
        "axis",
        kind.equals("mirror") ? "x" : "z");
    int faces = bench.topology().faceCount();
    document.edit(MeshOperations.insertLoop(0.3), bench.edge(115, 9, 0));
    assertEquals(faces + 4 * times, bench.topology().faceCount());
    bench.run("extrude", MeshSelection.ofFaces(0));
    assertEquals(faces + 4 * times + 4, bench.topology().faceCount());
    bench.run("extrude", bench.face(118, 2, 5));
    assertEquals(faces + 8 * times + 4, bench.topology().faceCount());
    assertRepeats(100, kind.equals("mirror") ? 1 : sectors);
  }

  @ParameterizedTest
  @ValueSource(strings = {"radial", "mirror"})
  void randomOperationsKeepTheSymmetryOrAreRefused(String kind) {
    bench.run(
        "symmetry", tube, "kind", kind, "sectors", 3, "axis", kind.equals("mirror") ? "x" : "z");
    List<String> ids =
        List.of(
            "extrude", "inset", "bevel", "split", "markSharp", "relax", "insertLoop", "dissolve");
    var random = new Random(1);
    int successes = 0;
    for (int step = 0; step < 30; step++) {
      int[] faces = document.state().bodies().get(1).faces();
      int face = faces[random.nextInt(faces.length)];
      try {
        bench.run(
            ids.get(random.nextInt(ids.size())),
            random.nextBoolean()
                ? MeshSelection.ofFaces(face)
                : MeshSelection.ofEdges(bench.topology().faceCorner(face)));
        successes++;
      } catch (InputException refused) {
        continue;
      }
      assertRepeats(100, kind.equals("mirror") ? 1 : 3);
    }
    assertTrue(successes > 10, "only " + successes);
  }

  @Test
  void aRadialBodyIsSizedAcrossItsAxisAsOne() {
    bench.run("symmetry", tube);
    bench.run("delete", MeshSelection.ofFaces(0, 1, 2, 3, 4, 5));
    double[] before = bench.size();
    bench.run("setSize", Bench.ALL, "x", 50, "z", 70, "anchor", "low end");
    assertArrayEquals(new double[] {50, 50 * before[1] / before[0], 70}, bench.size(), 1e-4);
  }

  @Test
  void aRadialHoleGetsAPoleUnasked() {
    bench.run("symmetry", tube);
    bench.run("fillHole", bench.edge(115, 9, 20));
    assertEquals(6, bench.oddFaces().size());
    assertRepeats(100, 6);
  }

  @ParameterizedTest
  @CsvSource({"radial, z", "mirror, x"})
  void aFitThatMovesEveryNodeKeepsTheSymmetry(String kind, String axis) {
    try (Bench ball = Bench.of("addGlobe", "around", 6, "along", 4)) {
      ball.run("symmetry", Bench.ALL, "kind", kind, "axis", axis, "sectors", 6);
      PatchSurface before = ball.surface();
      ball.run("insertLoop", ball.edge(30, 17, 0), "fraction", 0.3);
      assertEquals(0, Bench.distance(before, ball.surface()), 0.5, ball.notes());
      ball.run("thicken", Bench.ALL, "distance", 3, "refine", false);
      assertTrue(
          ball.document.state().bodies().stream()
              .allMatch(body -> body.settings().symmetry().isPresent()));
      ball.assertSolid();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 6})
  void oneSectorGetsTheOthers(int sectors) {
    try (Bench ball = Bench.of("addGlobe", "around", 12, "along", 4)) {
      ball.run("markSharp", ball.loop(40, 5, 0));
      PatchSurface whole = ball.surface();
      int nodes = ball.topology().nodeCount();
      ball.run(
          "delete",
          ball.faces(at -> at[1] < 0 || Math.atan2(at[1], at[0]) > 2 * Math.PI / sectors));
      ball.assertRefused(
          "does not have this symmetry",
          "symmetry",
          Bench.ALL,
          "kind",
          "radial",
          "axis",
          "z",
          "sectors",
          5);
      ball.run("symmetry", Bench.ALL, "kind", "radial", "axis", "z", "sectors", sectors);
      assertEquals(nodes, ball.topology().nodeCount());
      assertEquals(0, Bench.distance(whole, ball.surface()), 1e-6);
      ball.assertSolid();
    }
  }

  @Test
  void completesHalfABodyAndRefusesAFalseSymmetry() {
    bench.assertRefused(
        "does not have this symmetry (5 sectors about z)", "symmetry", tube, "sectors", 5);
    int top = bench.node(120, 0, 100);
    document.move("Move", new int[] {top}, new double[] {125, 0, 100});
    bench.run("symmetry", tube, "kind", "mirror", "axis", "z");
    assertEquals(
        List.of(6, 48),
        document.state().bodies().stream().map(body -> body.faces().length).toList());
    bench.run("symmetry", tube, "kind", "none");
    assertEquals(Optional.empty(), document.state().symmetry());
  }

  @Test
  void aSoftSelectionFadesAcrossTheFacesAndLeadsItsImages() {
    bench.run("symmetry", tube);
    int node = bench.node(80);
    SoftSelection soft = SoftSelection.around(bench.mesh(), new int[] {node}, 30);
    assertEquals(1, soft.weight(node));
    assertEquals(0.75, soft.weight(bench.node(80, 0, document.position(node)[2] + 10)), 1e-12);
    assertEquals(
        0.125,
        SoftSelection.around(bench.mesh(), new int[] {node}, 20, SoftSelection.Falloff.PEAK)
            .weight(bench.node(80, 0, document.position(node)[2] + 10)),
        1e-12);
    assertEquals(0, SoftSelection.around(bench.mesh(), new int[] {node}, 1000).weight(0));
    SoftSelection leading = soft.under(document.state().symmetry().orElseThrow());
    document.move(
        "Move",
        leading.nodes(),
        leading.moved(
            document::position, (at, share) -> new double[] {at[0] - 4 * share, at[1], at[2]}));
    assertEquals(6, countAt(100, 24));
    assertEquals(12, countAt(100, 23));
  }

  @Test
  void draggedSurfacePointsArriveInAllSectors() {
    bench.run("symmetry", tube);
    int node = bench.node(120);
    Drag drag = document.beginDrag("Move");
    var points = new PointDrag(document, drag, SoftSelection.hard(node));
    points.update((at, share) -> new double[] {140, 0, 0});
    points.update((at, share) -> new double[] {125, 0, 0});
    drag.commit();
    assertEquals(
        0,
        Bench.farthest(List.of(new double[] {125, 0, 0}, new double[] {75, 0, 0}), bench.surface()),
        1e-6);
    assertRepeats(100, 6);
  }

  private long countAt(double axis, double radius) {
    return IntStream.range(0, document.nodeCount())
        .mapToObj(document::position)
        .filter(at -> Math.abs(Math.hypot(at[0] - axis, at[1]) - radius) < 1e-9)
        .count();
  }

  /** Checks by positions alone; one sector stands for the mirror. */
  private void assertRepeats(double axis, int sectors) {
    double cosine = Math.cos(2 * Math.PI / sectors);
    double sine = Math.sin(2 * Math.PI / sectors);
    for (int node :
        MeshSelection.ofFaces(document.state().bodies().get(1).faces())
            .allNodes(bench.topology())) {
      double[] at = document.position(node);
      double x = at[0] - axis;
      double[] image =
          sectors == 1
              ? new double[] {axis - x, at[1], at[2]}
              : new double[] {axis + cosine * x - sine * at[1], sine * x + cosine * at[1], at[2]};
      assertArrayEquals(image, document.position(bench.node(image)), 1e-8);
    }
  }
}
