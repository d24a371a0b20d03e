package org.capwright.modelling;

import static org.capwright.modelling.Bench.ALL;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.capwright.io.LengthUnit;
import org.capwright.kernel.Box;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.Progress;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.mesh.edit.Mirror;
import org.capwright.model.Body;
import org.capwright.model.Extensions;
import org.capwright.model.Workpiece;
import org.capwright.modelling.bodies.Cavities;
import org.capwright.modelling.bodies.Insertion;
import org.capwright.modelling.fitting.Patches;
import org.junit.jupiter.api.Test;

class BodiesTest {
  @Test
  void aHollowBodyIsNamedAndDuplicatedWithItsCavity() {
    try (Bench bench = Bench.of("addQuadBall", "across", 2)) {
      bench.run("thicken", Bench.ALL, "distance", 3);
      double volume = bench.volume();
      bench.run("rename", Bench.ALL, "name", "Float");
      bench.run("duplicate", MeshSelection.ofFaces(0));
      assertEquals(2 * volume, bench.volume(), 1e-9 * volume);
      var cavities = new Cavities(bench.mesh(), Picked.parts(bench.topology(), Bench.ALL));
      assertArrayEquals(
          new int[] {0, 0, 2, 2}, IntStream.range(0, 4).map(cavities::owner).toArray());
      assertEquals(
          List.of("Float", "Float", "Float 2", "Float 2"),
          bench.document.state().bodies().stream().map(Body::label).toList());
    }
  }

  @Test
  void aCopyKeepsSharpnessAndChoicesAndGetsAName() {
    try (Bench bench = Bench.of("addCappedCylinder")) {
      int star =
          IntStream.range(0, 200)
              .filter(node -> bench.topology().valence(node) == 3)
              .findFirst()
              .orElseThrow();
      bench.document.chooseConstruction(MeshSelection.ofNodes(star), Optional.of("star-bi5"));
      bench.run("rename", ALL, "name", "Pin");
      double volume = bench.volume();
      bench.run("duplicate", bench.run("duplicate", ALL));
      assertEquals(3 * volume, bench.volume(), 1e-6);
      assertEquals(List.of("Pin", "Pin 2", "Pin 3"), bench.document.state().partNames().all());
      assertEquals(3, bench.document.options().nodeChoices().size());
      bench.assertRefused("Select some of the body", "rename", ALL);
    }
  }

  @Test
  void underSymmetryABodyOffThePlaneComesTwice() {
    try (Bench bench = Bench.of("addBox")) {
      bench.document.setMirror(Optional.of(Mirror.X));
      bench.run("addQuadBall", ALL, "radius", 10, "x", 50);
      bench.run("addQuadBall", ALL, "radius", 10, "z", 50);
      assertEquals(4, IntStream.of(bench.topology().parts()).distinct().count());
      assertArrayEquals(new double[] {120, 100, 80}, bench.size(), 1e-4);
      bench.assertSolid();
    }
  }

  @Test
  void partsOfAnotherDocumentKeepTheirTrueSize() {
    try (Bench inches = Bench.of("addQuadBall", "radius", 2);
        Bench bench = Bench.of("addBox")) {
      inches.document.setUnit(LengthUnit.INCH);
      Workpiece work =
          Workpiece.of(bench.document.state(), ALL, Extensions.installed(), Progress.NONE);
      Box box =
          Insertion.ofParts(work, inches.document.state(), ALL, new double[3])
              .surface()
              .surface()
              .bounds();
      assertEquals(50.8, box.maxZ(), 1e-4);
    }
  }

  @Test
  void aRevolvedOutlineHasPappussVolume() {
    try (Bench bench = Bench.of("addPlane", "width", 10, "depth", 20, "x", 30)) {
      bench.assertRefused("at most 120", "revolve", bench.loop(35, 1), "segments", 2);
      bench.run("revolve", bench.loop(35, 1), "axis", "y");
      assertEquals(1, bench.volume() / (2 * Math.PI * 30 * 200), 1e-3);
      bench.assertSound();
    }
  }

  @Test
  void aProfileThatEndsOnTheAxisGetsPoles() {
    try (Bench bench =
        Bench.of("addPlane", "width", 20, "depth", 20, "x", 10, "facesX", 2, "facesY", 2)) {
      MeshSelection around = bench.loop(20, 5);
      bench.assertRefused("Only the ends", "revolve", around, "axis", "y");
      int[] axis = bench.edge(0, 5).with(bench.edge(0, -5)).edges();
      int[] rest =
          IntStream.of(around.edges()).filter(at -> at != axis[0] && at != axis[1]).toArray();
      bench.run("revolve", MeshSelection.ofEdges(rest), "axis", "y");
      assertEquals(1, bench.volume() / (Math.PI * 400 * 20), 1e-3);
    }
  }

  @Test
  void drawnCurvesServeAsChainsDo() {
    try (Bench bench = Bench.of("addPlane", "z", -50)) {
      bench.assertRefused("Draw one curve", "revolve", ALL);
      bench.assertRefused("Points must be points", "revolve", ALL, "drawn", "1 2 3; 4 5");
      bench.assertRefused("at least two", "revolve", ALL, "drawn", "1 2 3; 1 2 3");
      bench.run("revolve", ALL, "drawn", "10 0 0; 10 0 0; 20 0 0; 20 0 0; 20 0 6; 20 0 6; 10 0 0");
      assertEquals(1, bench.volume() / (2 * Math.PI * 50 / 3 * 30), 1e-3);
      MeshSelection strip =
          bench.run("sweep", ALL, "drawn", "0 0 20; 4 0 20 | 2 0 20; 2 5 20; 2 10 20", "scale", 2);
      PatchSurface swept = Patches.over(bench.document.surface().get(Progress.NONE), strip.faces());
      assertEquals(60, swept.measures(Progress.NONE).area(), 1e-6);
    }
  }

  @Test
  void aSquareSweptRoundACircleIsARing() {
    try (Bench bench = Bench.of("addDisc", "radius", 40)) {
      MeshSelection square =
          bench.run("addPlane", ALL, "width", 4, "depth", 4, "facesX", 1, "facesY", 1);
      int[] nodes = square.allNodes(bench.topology());
      bench.document.move("Stand", nodes, new double[] {39, 0, 1, 43, 0, 1, 43, 0, 5, 39, 0, 5});
      bench.run("sweep", bench.loop(41, 0, 5).with(bench.loop(41, 8, 0)));
      double radius = 41 / Turns.cageFactor(Math.PI / 8);
      double section = 16 / Turns.cageFactor(Math.PI / 8);
      assertEquals(1, bench.volume() / (2 * Math.PI * radius * section), 1e-3);
      bench.assertSound();
    }
  }

  @Test
  void aLoftGivesMorePointsToTheCurvesThatHaveFewer() {
    try (Bench bench = Bench.of("addDisc", "radius", 20)) {
      bench.run("addDisc", ALL, "radius", 40, "z", 30, "around", 24);
      MeshSelection rings = bench.run("loft", bench.loop(21, 4, 0).with(bench.loop(41, 5, 30)));
      assertEquals(2 * 24, rings.faces().length);
      var rims =
          List.of(new double[] {20, 0, 0}, new double[] {0, -20, 0}, new double[] {0, 40, 30});
      assertEquals(
          0,
          Bench.farthest(
              rims, Patches.over(bench.document.surface().get(Progress.NONE), rings.faces())),
          2e-3,
          bench.notes());
      // The middle of a spline of three points lies two thirds of the way to the second.
      String curves = "0 0 50; 10 0 62; 20 0 50 | 0 9 50; 5 9 50; 10 9 50; 15 9 50; 20 9 50";
      MeshSelection arch = bench.run("loft", ALL, "drawn", curves);
      assertEquals(
          58,
          Patches.over(bench.document.surface().get(Progress.NONE), arch.faces()).bounds().maxZ(),
          1e-4);
      bench.assertRefused(
          "with corners", "loft", ALL, "drawn", curves.replace("10 0 62", "10 0 62; 10 0 62"));
    }
  }

  @Test
  void aChangeToAHiddenBodyIsPointedOut() {
    try (Bench bench = Bench.of("addBox")) {
      MeshSelection ball = bench.run("addQuadBall", ALL, "x", 200);
      bench.document.setBodies("Hide", ball, body -> body.withHidden(true));
      bench.run("addDisc", ALL, "x", -200);
      assertEquals("", bench.notes());
      bench.run("setSize", ALL, "z", 20);
      assertTrue(bench.notes().startsWith("Hidden bodies have changed too: Quad"), bench.notes());
    }
  }

  @Test
  void aLoftKeepsTheCornerOfALaterCurveAndWarnsThatTheOthersGainOne() {
    try (Bench bench = Bench.of("addDisc", "radius", 20)) {
      String cornered = "30 9 50; 20 9 50; 10 9 62; 10 9 62; 0 9 50";
      MeshSelection roof =
          bench.run("loft", ALL, "drawn", "0 0 50; 10 0 51; 20 0 50; 30 0 50 | " + cornered);
      PatchSurface skin = Patches.over(bench.document.surface().get(Progress.NONE), roof.faces());
      assertEquals(0, Bench.farthest(List.of(new double[] {10, 9, 62}), skin), 1e-6);
      assertTrue(bench.notes().contains("gained a corner"), bench.notes());
      bench.run(
          "loft",
          ALL,
          "drawn",
          cornered.replace(" 9 ", " 20 ") + " | " + cornered.replace(" 9 ", " 30 "));
      assertEquals("", bench.notes());
    }
  }

  @Test
  void aLoftRunsThroughItsCurves() {
    try (Bench bench = Bench.of("addDisc", "radius", 20)) {
      bench.run("addDisc", ALL, "radius", 40, "z", 30);
      bench.run("flip", bench.run("addDisc", ALL, "radius", 10, "z", 70));
      MeshSelection chains =
          bench.loop(21, 4, 0).with(bench.loop(41, 8, 30)).with(bench.loop(11, 2, 70));
      MeshSelection loft = bench.run("loft", chains, "segments", 3);
      PatchSurface skin = Patches.over(bench.document.surface().get(Progress.NONE), loft.faces());
      var rims =
          List.of(new double[] {20, 0, 0}, new double[] {0, 40, 30}, new double[] {-10, 0, 70});
      assertEquals(0, Bench.farthest(rims, skin), 1e-3);
      bench.assertSound();
      bench.assertRefused("two or more", "loft", bench.loop(21, 4, 0));
    }
  }
}
