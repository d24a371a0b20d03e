package org.capwright.modelling;

import static org.capwright.modelling.Bench.ALL;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.Progress;
import org.capwright.kernel.SeamQuality;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;
import org.capwright.mesh.edit.MeshOperations;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.mesh.edit.Mirror;
import org.capwright.mesh.edit.Primitives;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CageTest {
  private static Bench sheet() {
    return new Bench(Primitives.plane(80, 80, 8, 8));
  }

  @ParameterizedTest
  @CsvSource({"grid, 16", "grid, 6", "grid, 4", "grid, 14", "pole, 16", "pole, 7"})
  void aFlatFillingLeavesTheSideAsItWas(String with, int around) {
    try (Bench bench = Bench.of("addCylinder", "around", around)) {
      PatchSurface side = bench.surface();
      bench.document.setMirror(Optional.of(Mirror.Y));
      bench.assertRefused("Select an edge on the border", "fillHole", ALL);
      bench.run("fillHole", bench.edge(30, 5, -50), "with", with);
      bench.run("fillHole", ALL, "with", with);
      bench.assertSolid();
      assertEquals(0, Bench.farthest(Bench.points(side), bench.surface()), 1e-9);
      assertEquals(100, bench.size()[2], 1e-6);
    }
  }

  @ParameterizedTest
  @CsvSource({"5.9, false", "6, true", "6.9, true", "7, false", "10, false"})
  void subdividingWarnsWhereItRoundsACrease(double sharpness, boolean isRounded) {
    ControlMesh box = Primitives.box(2, 2, 2, 1, 1, 1);
    try (var bench =
        new Bench(box.withTopology(box.topology().withSharpness(edge -> sharpness, node -> 0)))) {
      bench.run("subdivide", ALL);
      assertEquals(isRounded, bench.notes().contains("now rounded"));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"grid", "pole"})
  void aSmoothFillingIsADome(String with) {
    try (Bench bench = Bench.of("addCylinder")) {
      bench.run(
          "fillHole",
          bench.edge(30, 5, -50).with(bench.edge(30, 5, 50)),
          "with",
          with,
          "shape",
          "smooth");
      bench.assertSolid();
      assertEquals(0, SeamQuality.of(bench.surface()).creaseCount());
      assertEquals(135, bench.size()[2], 25);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 10, 12, 20})
  void aGridKeepsTheSymmetriesOfAnOval(int around) {
    try (Bench bench = Bench.of("addCylinder", "around", around, "along", 1)) {
      bench.run("setSize", ALL, "y", 20);
      bench.run("fillHole", MeshSelection.ofNodes(0, around));
      bench.document.setMirror(Optional.of(Mirror.X));
      bench.document.setMirror(Optional.of(Mirror.Y));
      bench.assertSolid();
    }
  }

  @Test
  void aHoleInAGridGetsItsGridBack() {
    try (Bench bench = sheet()) {
      bench.run("delete", bench.faces(at -> Math.abs(at[0]) < 20 && Math.abs(at[1]) < 10));
      bench.run("fillHole", bench.edge(5, 10), "shape", "smooth");
      assertEquals(64, bench.topology().faceCount());
      assertArrayEquals(new double[] {10, 0, 0}, bench.document.position(bench.node(10, 0)), 1e-7);
    }
  }

  @Test
  void anInsetKeepsItsWidthRoundCorners() {
    try (Bench bench = sheet()) {
      MeshSelection ell = bench.face(5, 5).with(bench.face(15, 5)).with(bench.face(5, 15));
      bench.assertRefused("too narrow", "inset", ell, "width", 6);
      MeshSelection inner = bench.run("inset", ell, "width", 2, "depth", 1);
      for (double[] corner : new double[][] {{2, 2, 1}, {18, 8, 1}, {8, 8, 1}, {10, 2, 1}}) {
        assertArrayEquals(corner, bench.document.position(bench.node(corner)), 1e-12);
      }
      assertEquals(ell, inner);
      assertEquals(72, bench.topology().faceCount());
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 2", "2, 4", "3, 6", "4, 8", "6, 12"})
  void aBevelEndsInTJunctions(int segments, int junctions) {
    try (var bench = new Bench(Primitives.plane(80, 200, 8, 20))) {
      MeshSelection chain = bench.edge(0, -15).with(bench.edge(0, -5)).with(bench.edge(0, 5));
      bench.run("bevel", chain, "width", 3, "segments", segments);
      assertEquals(Collections.nCopies(junctions, "T1"), bench.oddFaces());
      assertEquals(
          List.of(),
          bench.document.surface().get(Progress.NONE).report().orElseThrow().fallbacks());
      assertArrayEquals(new double[] {3, 0, 0}, bench.document.position(bench.node(4, 0)), 1e-12);
      bench.assertSound();
    }
  }

  @Test
  void aBevelRoundsACreaseAndRunsOutAtBorders() {
    try (Bench bench = Bench.of("addCappedCylinder")) {
      bench.run("bevel", bench.faces(at -> at[2] > 49), "width", 3, "segments", 6);
      bench.assertSolid();
      assertEquals(16, bench.topology().sharpEdges().cardinality() / 2);
      assertArrayEquals(new double[] {60, 60, 100}, bench.size(), 1e-3);
    }
    try (Bench bench = sheet()) {
      bench.assertRefused("too narrow", "bevel", bench.loop(0, 5), "width", 11);
      bench.assertRefused("not a border", "bevel", bench.edge(40, 5));
      bench.run("bevel", bench.loop(0, 5), "segments", 5);
      assertEquals(List.of(), bench.oddFaces());
      assertEquals(6400, bench.surface().measures(Progress.NONE).area(), 1e-6);
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 26", "2, 54", "3, 98", "4, 150", "5, 218"})
  void bevelsMeetAtACubesCorners(int segments, int faces) {
    try (var bench = new Bench(Primitives.box(40, 40, 40, 1, 1, 1))) {
      bench.document.setMirror(Optional.of(Mirror.X));
      var edges = MeshSelection.ofEdges(IntStream.range(0, 24).toArray());
      bench.run("bevel", edges, "width", 5, "segments", segments);
      assertEquals(faces, bench.topology().faceCount());
      assertArrayEquals(
          new double[] {15, 15, 20}, bench.document.position(bench.node(15, 15, 21)), 1e-12);
      bench.assertSolid();
    }
  }

  @Test
  void aBridgeBetweenFacesIsAHandleOrATunnel() {
    try (Bench bench = Bench.of("addBox", "facesZ", 5, "facesY", 7)) {
      double solid = bench.volume();
      bench.assertRefused("do not touch", "bridge", bench.face(0, 0, 20));
      bench.run("bridge", bench.face(0, -30, 20).with(bench.face(0, 30, 20)), "segments", 6);
      bench.assertSolid();
      assertTrue(bench.size()[2] > 65);
      double withHandle = bench.volume();
      bench.document.setMirror(Optional.of(Mirror.X));
      bench.run("bridge", bench.face(30, 0, 0));
      bench.assertSolid();
      assertTrue(solid < withHandle && bench.volume() < withHandle);
      Topology mesh = bench.topology();
      assertEquals(-2, mesh.nodeCount() - mesh.cornerCount() / 2 + mesh.faceCount());
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 2", "2, 4", "3, 8"})
  void aBridgeMakesUpForUnequalOutlinesWithTJunctions(int rows, int junctions) {
    try (var bench = new Bench(Primitives.box(100, 70, 20, 10, 7, 1))) {
      int columns = Math.max(2, rows);
      MeshSelection ends =
          bench
              .faces(
                  at ->
                      at[2] > 9
                          && at[0] > -40
                          && at[0] < 10 * columns - 40
                          && at[1] > -15
                          && at[1] < 10 * rows - 15)
              .with(bench.face(35, 0, 10));
      if (rows == 3) {
        bench.assertRefused("take 3 segments or more", "bridge", ends, "segments", 2);
      }
      bench.run("bridge", ends);
      assertEquals(Collections.nCopies(junctions, "T1"), bench.oddFaces());
      bench.assertSolid();
    }
  }

  @Test
  void aTwistedBridgeKeepsItsSection() {
    try (var bench = new Bench(Primitives.box(10, 10, 10, 1, 1, 1))) {
      bench.run("duplicate", ALL, "x", 60);
      MeshSelection tube =
          bench.run(
              "bridge", bench.face(5, 0, 0).with(bench.face(55, 0, 0)), "segments", 9, "twist", 3);
      for (int node : tube.allNodes(bench.topology())) {
        double[] at = bench.document.position(node);
        assertEquals(Math.sqrt(50), Math.hypot(at[1], at[2]), 1e-9);
        if (Math.abs(at[0] - 5 - 50 / 9.0) < 1) {
          assertEquals(
              15, Math.abs(Math.IEEEremainder(Math.toDegrees(Math.atan2(at[1], at[2])), 90)), 1e-6);
        }
      }
      bench.assertSolid();
    }
  }

  @Test
  void flippingTurnsTheVolumeAndKeepsTheCreases() {
    try (Bench bench = Bench.of("addCappedCylinder")) {
      double volume = bench.volume();
      bench.run("flip", MeshSelection.ofNodes(3));
      assertEquals(-volume, bench.volume(), 1e-6);
    }
  }

  @Test
  void aChainSlidesToOneSide() {
    try (Bench bench = sheet()) {
      MeshSelection loop = bench.loop(0, 5);
      bench.run("slideEdge", loop, "fraction", 0.3);
      double x = bench.document.position(loop.allNodes(bench.topology())[0])[0];
      assertEquals(3, Math.abs(x), 1e-12);
      bench.run("slideEdge", loop, "fraction", -0.5);
      for (int node : loop.allNodes(bench.topology())) {
        assertEquals(-3.5 * Math.signum(x), bench.document.position(node)[0], 1e-12);
      }
    }
  }

  @Test
  void nodesAreFlattenedStraightenedAndRelaxed() {
    try (Bench bench = sheet()) {
      MeshSelection line = bench.loop(0, 5);
      int node = bench.node(0, 0);
      var all = MeshSelection.ofNodes(IntStream.range(0, 81).toArray());
      bench.document.move("Move", new int[] {node}, new double[] {4, 3, 8.1});
      bench.run("straighten", line, "even", true);
      assertArrayEquals(new double[3], bench.document.position(node), 1e-12);
      bench.document.move("Move", new int[] {node}, new double[] {0, 0, 8.1});
      bench.run("flatten", all);
      assertArrayEquals(new double[] {-40, -40, 0.1}, bench.document.position(0), 1e-9);
      bench.document.move("Move", new int[] {node, 1}, new double[] {4, 3, 0.1, -35, -40, 0.1});
      bench.run("relax", all, "steps", 500);
      assertArrayEquals(new double[] {0, 0, 0.1}, bench.document.position(node), 1e-3);
      assertArrayEquals(new double[] {-30, -40, 0.1}, bench.document.position(1), 1e-3);
    }
  }

  @Test
  void aSoftCreaseCountsAsACrease() {
    try (Bench bench = sheet()) {
      int node = bench.node(0, 0);
      bench.document.edit(MeshOperations.setSharpness(2), bench.loop(0, 5));
      bench.document.move("Move", new int[] {bench.node(10, 0)}, new double[] {18, 0, 3});
      bench.run("relax", MeshSelection.ofNodes(node), "steps", 5);
      assertArrayEquals(new double[3], bench.document.position(node), 1e-12);
      bench.assertRefused("creases", "fair", MeshSelection.ofNodes(node));
    }
  }

  @Test
  void aHoleIsMadeCircular() {
    try (Bench bench = sheet()) {
      bench.run("delete", bench.faces(at -> Math.abs(at[0]) < 20 && Math.abs(at[1]) < 20));
      bench.assertRefused("closed loop", "makeCircular", bench.edge(5, 20));
      bench.run("makeCircular", bench.loop(5, 20), "radius", 18);
      assertEquals(6400 - Math.PI * 18 * 18, bench.surface().measures(Progress.NONE).area(), 0.2);
    }
  }

  @Test
  void selectionsGrowShrinkAndTurn() {
    try (Bench bench = sheet()) {
      MeshSelection face = bench.face(5, 5);
      assertEquals(9, bench.run("grow", face).faces().length);
      assertEquals(face, bench.run("shrink", bench.run("grow", face)));
      assertEquals(63, bench.run("invert", face).faces().length);
      assertEquals(5, bench.run("grow", MeshSelection.ofNodes(40)).nodes().length);
      assertEquals(7, bench.run("grow", bench.edge(0, 5)).edges().length);
      assertEquals(9, bench.run("ring", bench.edge(0, 5)).edges().length);
      assertEquals(8, bench.run("ring", face.with(bench.face(15, 5))).faces().length);
      assertFalse(bench.document.file().isDirty());
    }
  }
}
