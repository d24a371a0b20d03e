package org.capwright.modelling;

import static org.capwright.modelling.Bench.ALL;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.capwright.kernel.Measures;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.Progress;
import org.capwright.kernel.SeamQuality;
import org.capwright.kernel.support.Vectors;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.edit.MeshOperations;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.mesh.edit.Mirror;
import org.capwright.mesh.edit.Primitives;
import org.capwright.model.Workpiece;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ThickenTest {
  @ParameterizedTest
  @CsvSource({
    "3, inwards, 37, 40",
    "3, outwards, 40, 43",
    "3, both, 38.5, 41.5",
    "-3, outwards, 37, 40"
  })
  void aCylinderBecomesAPipe(double wall, String direction, double inner, double outer) {
    try (Bench bench = Bench.of("addCylinder", "radius", 40, "along", 1)) {
      bench.run("thicken", ALL, "distance", wall, "direction", direction);
      bench.assertSolid();
      assertArrayEquals(new double[] {2 * outer, 2 * outer, 100}, bench.size(), 0.01);
      assertEquals(1, bench.volume() / (100 * Math.PI * (outer * outer - inner * inner)), 1e-3);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {-3, 3})
  void aCreaseIsMitredThoughTheWallIsWiderThanTheFaces(int wall) {
    try (Bench bench =
        Bench.of("addCappedCylinder", "radius", 40, "height", 16, "along", 8, "around", 12)) {
      bench.run(
          "thicken", bench.faces(at -> at[2] > 7.9), "distance", wall, "direction", "outwards");
      bench.assertSolid();
      double other = Math.pow(40 + wall, 2) * (16 + wall);
      assertEquals(
          1, bench.volume() / (Math.PI * Math.abs(other - 1600 * 16)), 2e-3, bench.notes());
    }
  }

  @Test
  void aSoftCreaseRunsOnAcrossTheRim() {
    ControlMesh flat = Primitives.plane(60, 60, 6, 6);
    double[] folded = flat.positions();
    for (int at = 0; at < folded.length; at += 3) {
      folded[at + 2] = -Math.max(0, folded[at]);
      folded[at] = Math.min(0, folded[at]);
    }
    try (Bench bench = new Bench(flat.withPositions(folded))) {
      bench.document.edit(MeshOperations.setSharpness(4.5), bench.loop(0, 5, 0));
      double area = Measures.of(bench.surface()).area();
      bench.run("thicken", ALL, "distance", 0.1);
      bench.assertSolid();
      assertEquals(0.1 * area, bench.volume(), 0.001 * area);
    }
  }

  @Test
  void aRoundRimGoesRoundABluntCorner() {
    try (var bench = new Bench(Primitives.plane(80, 80, 4, 4))) {
      bench.document.move("Round", new int[] {bench.node(40, 40)}, new double[] {31, 31, 1});
      bench.run("thicken", ALL, "distance", 3, "rim", "round", "refine", false);
      assertFalse(bench.notes().contains("refined"), bench.notes());
      bench.assertSolid();
    }
  }

  @Test
  void aRibThatRunsOutAtTheBorderIsEven() {
    try (var bench = new Bench(Primitives.cylinder(40, 60, 12, 3))) {
      bench.run("delete", bench.faces(at -> at[1] < 0));
      bench.run("extrude", bench.faces(at -> at[0] > 0 && at[0] < 15), "distance", 5);
      bench.run("creaseByAngle", ALL, "angle", 45);
      bench.run("thicken", ALL, "distance", 1);
      assertTrue(bench.notes().contains("even to"), bench.notes());
      bench.assertSolid();
    }
  }

  @Test
  void refiningDoesNotRoundACreaseThatIsOnlyJustSharp() {
    try (Bench bench = new Bench(Primitives.box(60, 30, 20, 1, 1, 2))) {
      bench.document.edit(MeshOperations.setSharpness(6), bench.loop(0, 15, 0));
      bench.run("thicken", ALL, "distance", 1);
      assertTrue(bench.notes().contains("refined"), bench.notes());
      assertFalse(bench.topology().hasSoftCreases());
    }
  }

  @Test
  void aCreaseMayMeetTheBorderAtASlant() {
    double[] roof = {-20, 0, 0, 0, 10, 15, 20, 0, 0, -20, 60, 0, 0, 50, 15, 20, 60, 0};
    try (var bench =
        new Bench(ControlMesh.of(roof, List.of(new int[] {0, 1, 4, 3}, new int[] {1, 2, 5, 4})))) {
      bench.run("markSharp", bench.edge(0, 30, 15));
      bench.run("thicken", ALL, "distance", 2);
      assertEquals(
          List.of(false),
          bench.last.notes().stream().map(Workpiece.Note::isWarning).toList(),
          bench.notes());
      bench.assertWall(
          2,
          at ->
              at.normal(2) > 0.79
                  && Math.abs(Math.abs(at.position(0)) - 10) < 6
                  && Math.abs(at.position(1) - 30) < 18);
      bench.assertSolid();
    }
  }

  @Test
  void aSolidGetsACavityAndKeepsItsOutside() {
    try (Bench bench = Bench.of("addQuadBall", "across", 3)) {
      PatchSurface before = bench.surface();
      bench.run("thicken", ALL, "distance", 5);
      bench.assertSolid();
      bench.assertWall(5, at -> true);
      assertEquals(0, Bench.farthest(Bench.points(before), bench.surface()), 1e-9);
      assertEquals(List.of("Quad Ball"), bench.document.state().partNames().all());
      assertEquals(1, bench.volume() / (4 * Math.PI / 3 * (64000 - 42875)), 0.01);
    }
  }

  @Test
  void inwardsMeansIntoASolidThatFacesInwards() {
    try (Bench bench = Bench.of("addTorus")) {
      double[] size = bench.size();
      bench.run("flip", ALL);
      bench.run("thicken", ALL, "distance", 2);
      bench.assertSolid();
      assertArrayEquals(size, bench.size(), 1e-5);
    }
  }

  @Test
  void aCoarseCageIsRefinedUntilTheWallIsEven() {
    try (var bench = new Bench(Primitives.box(100, 60, 40, 1, 1, 1))) {
      PatchSurface before = bench.surface();
      bench.run("thicken", ALL, "distance", 2);
      bench.assertWall(2, at -> true);
      assertTrue(bench.notes().contains("refined"), bench.notes());
      bench.assertSolid();
      assertEquals(0, Bench.farthest(Bench.points(before), bench.surface()), 0.2, bench.notes());
    }
  }

  @Test
  void aFlattenedGlobeKeepsItsPoles() {
    try (Bench bench = Bench.of("addGlobe", "around", 6, "along", 4)) {
      bench.run("setSize", ALL, "z", 30);
      bench.run("thicken", ALL, "distance", 2);
      bench.assertWall(2, at -> true);
      bench.assertSolid();
      assertEquals(
          4,
          IntStream.range(0, bench.topology().nodeCount())
              .filter(n -> bench.topology().valence(n) > 4)
              .count());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"sharp", "round"})
  void aBentSheetWithTJunctionsIsEvenUpToItsRim(String rim) {
    try (var bench = new Bench(Primitives.plane(80, 80, 8, 8))) {
      bench.run("insertLoop", bench.edge(5, -40).with(bench.face(5, 5)));
      double[] positions = bench.mesh().positions();
      for (int at = 0; at < positions.length; at += 3) {
        positions[at + 2] = 10 * Math.cos(positions[at] / 20) * Math.cos(positions[at + 1] / 30);
      }
      bench.document.move("Bend", IntStream.range(0, positions.length / 3).toArray(), positions);
      bench.run("thicken", ALL, "distance", 2, "rim", rim);
      bench.assertWall(2, at -> Math.max(Math.abs(at.position(0)), Math.abs(at.position(1))) < 36);
      bench.assertSolid();
      assertEquals(rim.equals("round"), SeamQuality.of(bench.surface()).creaseCount() == 0);
    }
  }

  @Test
  void aRoundRimKeepsTheHeight() {
    try (Bench bench = Bench.of("addCylinder", "radius", 40)) {
      bench.run("fillHole", bench.edge(40, 8, -50));
      bench.run("thicken", ALL, "distance", 3, "rim", "round");
      bench.assertWall(3, at -> Math.abs(at.position(2)) < 46);
      assertArrayEquals(new double[] {80, 80, 100}, bench.size(), 0.005);
      bench.assertSolid();
    }
  }

  @Test
  void aSmoothSolidIsOpenedWithoutLosingItsShape() {
    try (Bench bench = Bench.of("addQuadBall", "across", 6)) {
      bench.document.setMirror(Optional.of(Mirror.X));
      bench.run("thicken", bench.faces(at -> at[2] > 35 && at[0] > 0), "distance", 2);
      bench.assertWall(2, at -> at.position(2) < 25);
      bench.assertSolid();
      assertEquals(1, IntStream.of(bench.topology().parts()).distinct().count());
      // A border cannot curve across itself as the ball did.
      double moved =
          Double.parseDouble(bench.notes().replaceAll(".*moved by ([\\d.]+) mm.*", "$1"));
      assertTrue(moved < 0.25, bench.notes());
      for (double[] point : Bench.points(bench.surface())) {
        assertEquals(39, Vectors.length(point), 1.02 + moved, bench.notes());
      }
    }
  }

  @Test
  void aFaceThatIsAHoleStaysOneInACopyAndGetsARim() {
    try (Bench bench = Bench.of("addPlane")) {
      bench.document.edit(MeshOperations.markHole(true), bench.face(8, 8));
      double area = bench.surface().measures(Progress.NONE).area();
      bench.run("duplicate", ALL);
      bench.run("thicken", ALL, "distance", 2);
      bench.assertSolid();
      assertEquals(1, bench.volume() / (4 * area), 0.005, bench.notes());
    }
  }

  @Test
  void onlyTheTouchedBodyIsThickenedWhateverLiesNear() {
    try (Bench bench = Bench.of("addPlane")) {
      MeshSelection upper = bench.run("addDisc", ALL, "z", 1);
      bench.run("thicken", upper, "distance", 3);
      assertEquals(1, bench.volume() / (Math.PI * 1600 * 3), 1e-3);
      assertEquals(24, SeamQuality.of(bench.surface()).borderCount());
    }
  }

  @Test
  void whereTheSurfaceBendsTooSharplyIsMarked() {
    try (var bench = new Bench(Primitives.plane(40, 40, 8, 2))) {
      int[] ridge = {bench.node(0, -20), bench.node(0, 0), bench.node(0, 20)};
      bench.document.move("Lift", ridge, new double[] {0, -20, 20, 0, 0, 20, 0, 20, 20});
      bench.run("thicken", ALL, "distance", 2);
      List<double[]> places =
          bench.last.notes().stream().flatMap(note -> note.places().stream()).toList();
      assertFalse(places.isEmpty(), bench.notes());
      places.forEach(at -> assertEquals(0, at[0], 5, bench.notes()));
    }
  }

  @Test
  void aWallWithoutRoomIsRefused() {
    try (Bench bench = Bench.of("addCylinder", "radius", 10)) {
      bench.assertRefused("no room", "thicken", ALL, "distance", 12);
      bench.assertRefused("no room", "thicken", ALL, "distance", 500);
      bench.assertRefused("other than 0", "thicken", ALL, "distance", 0);
    }
  }
}
