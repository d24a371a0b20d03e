package org.capwright.modelling;

import static org.capwright.modelling.Bench.ALL;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.capwright.kernel.Fairness;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.Progress;
import org.capwright.kernel.SeamQuality;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.mesh.edit.Mirror;
import org.capwright.mesh.edit.Primitives;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SizesTest {
  @ParameterizedTest
  @CsvSource({
    "addBox, 60, 100, 40, 0",
    "addTorus, 130, 130, 30, 222066",
    "addCappedCylinder, 60, 60, 100, 282743",
    "addTube, 60, 60, 100, 86394",
    "addQuadBall, 80, 80, 80, 268083",
    "addGlobe, 80, 80, 80, 268083"
  })
  void aSolidHasTheSizeThatWasTyped(String shape, double x, double y, double z, double volume) {
    try (Bench bench = Bench.of(shape)) {
      assertArrayEquals(new double[] {x, y, z}, bench.size(), 1e-4);
      if (volume > 0) {
        assertEquals(1, bench.volume() / volume, 0.005);
      }
      bench.assertSolid();
      bench.document.setMirror(Optional.of(Mirror.X));
    }
  }

  @Test
  void roundSheetsHaveTheAreaOfTheirRadius() {
    for (String shape : List.of("addCylinder", "addDisc")) {
      try (Bench bench = Bench.of(shape, "radius", 40)) {
        bench.assertSound();
        assertEquals(0, SeamQuality.of(bench.surface()).creaseCount());
        double area = shape.equals("addDisc") ? 1600 * Math.PI : 8000 * Math.PI;
        assertEquals(1, bench.surface().measures(Progress.NONE).area() / area, 1e-4);
        assertEquals(80, bench.size()[0], 1e-4);
      }
    }
  }

  @Test
  void aBodyIsSizedAndTheOthersStay() {
    try (Bench bench = Bench.of("addBox")) {
      MeshSelection ball = bench.run("addQuadBall", ALL, "radius", 10, "z", 30);
      bench.run("setSize", ball, "z", 55, "anchor", "low end");
      assertArrayEquals(new double[] {60, 100, 95}, bench.size(), 1e-4);
      bench.run("setSize", ALL, "x", 33);
      assertArrayEquals(new double[] {33, 100, 95}, bench.size(), 1e-4);
    }
  }

  @Test
  void aLoopIsSizedByItsPointsOnTheSurface() {
    try (Bench bench = Bench.of("addCylinder", "along", 4)) {
      bench.run("setSize", bench.loop(30, 5, 0), "x", 70, "y", 70);
      assertArrayEquals(new double[] {70, 70, 100}, bench.size(), 1e-3);
      bench.assertRefused("no field z", "setSize", bench.loop(30, 5, 50), "z", 1);
      bench.assertRefused("One point", "setSize", MeshSelection.ofNodes(0));
    }
  }

  @Test
  void theSurfaceGoesThroughATypedPoint() {
    try (Bench bench = Bench.of("addPlane", "width", 60, "depth", 60)) {
      int node = bench.node(0, 0);
      bench.run("placePoint", MeshSelection.ofNodes(node), "z", 4);
      // A regular node weighs 4/9 at its own point.
      assertArrayEquals(new double[] {0, 0, 9}, bench.document.position(node), 1e-8);
    }
    try (Bench bench = Bench.of("addBox")) {
      bench.document.setMirror(Optional.of(Mirror.X));
      for (int node : new int[] {bench.node(40, 60, 30), bench.node(6, 0, 30)}) {
        bench.run("placePoint", MeshSelection.ofNodes(node), "x", 7, "y", 45, "z", 26);
        var wanted = List.of(new double[] {7, 45, 26}, new double[] {-7, 45, 26});
        assertEquals(0, Bench.farthest(wanted, bench.surface()), 1e-6);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "addTorus, 70, 0, 6",
    "addBox, 0, 8, 20",
    "addCappedCylinder, 30, 6, 50",
    "addCylinder, 30, 6, 50"
  })
  void aLoopKeepsTheShapeAndSaysHowWell(String shape, double x, double y, double z) {
    try (Bench bench = Bench.of(shape);
        Bench plain = Bench.of(shape)) {
      PatchSurface before = bench.surface();
      bench.run("insertLoop", bench.edge(x, y, z), "fraction", 0.4);
      plain.run("insertLoop", plain.edge(x, y, z), "fraction", 0.4, "keepShape", false);
      double moved = Bench.distance(before, bench.surface());
      assertTrue(moved < Bench.distance(before, plain.surface()) / 5 + 1e-9, moved + " mm");
      assertEquals(
          moved,
          Double.parseDouble(bench.notes().replaceAll("\\D*([\\d.]+) mm.*", "$1")),
          0.25 * moved + 1e-9);
      bench.assertSound();
    }
  }

  @Test
  void aLoopGoesToItsFraction() {
    try (var bench = new Bench(Primitives.plane(40, 40, 4, 4))) {
      MeshSelection loop = bench.run("insertLoop", bench.edge(5, -20), "fraction", 0.3);
      for (int node : loop.allNodes(bench.topology())) {
        assertEquals(3, bench.document.position(node)[0], 1e-12);
      }
    }
  }

  @Test
  void fairingAWholeSheetTakesOutNoiseAndKeepsTheShape() {
    ControlMesh flat = Primitives.plane(100, 100, 10, 10);
    double[] hill = flat.positions();
    for (int at = 0; at < hill.length; at += 3) {
      hill[at + 2] = 30 * Math.exp(-(hill[at] * hill[at] + hill[at + 1] * hill[at + 1]) / 1200);
    }
    try (var bench = new Bench(flat.withPositions(hill))) {
      PatchSurface clean = bench.surface();
      var random = new Random(1);
      for (int at = 2; at < hill.length; at += 3) {
        hill[at] += flat.topology().isBoundaryNode(at / 3) ? 0 : random.nextDouble(-0.6, 0.6);
      }
      int[] all = IntStream.range(0, 121).toArray();
      bench.document.move("Shake", all, hill);
      double rough = Fairness.of(bench.surface()).variation();
      bench.run("fair", MeshSelection.ofNodes(all));
      assertEquals(0, Bench.distance(clean, bench.surface()), 1.2, bench.notes());
      double fair = Fairness.of(clean).variation();
      assertTrue(Fairness.of(bench.surface()).variation() - fair < 0.3 * (rough - fair));
    }
  }

  @Test
  void fairingLeavesAnEvenSurfaceAlone() {
    try (Bench bench = Bench.of("addCylinder")) {
      bench.run("fair", bench.faces(any -> true));
      assertEquals("The curvature is even here already.", bench.notes());
    }
  }

  @Test
  void fairingTakesADentOutOfABall() {
    try (Bench bench = Bench.of("addQuadBall", "across", 6)) {
      PatchSurface round = bench.surface();
      int node = bench.node(0, 0, 50);
      bench.document.move("Dent", new int[] {node}, new double[] {0, 0, 36});
      assertTrue(Bench.distance(round, bench.surface()) > 2);
      MeshSelection around = bench.run("grow", MeshSelection.ofNodes(node));
      bench.run("fair", around);
      assertEquals(0, Bench.distance(round, bench.surface()), 0.05, bench.notes());
    }
  }
}
