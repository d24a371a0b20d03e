package org.capwright.kernel;

import static org.capwright.kernel.Shapes.ball;
import static org.capwright.kernel.Shapes.box;
import static org.capwright.kernel.Shapes.parts;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.capwright.kernel.support.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CrossingsTest {
  @Test
  void soundSurfacesHaveNone() {
    for (Patches sound :
        List.of(
            Shapes.torus(),
            Shapes.sphere(2).poles(),
            Shapes.cushion(0.3),
            Shapes.cushion(-0.9),
            Shapes.junction(3))) {
      assertEquals(List.of(), of(sound.build()));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.01, 1, 1.9, 1.999})
  void ballsCrossOnTheirCommonCircle(double distance) {
    List<Crossing> crossings =
        of(parts(ball(1, 0, 0, 0), ball(1, 0.6 * distance, 0, 0.8 * distance)));
    assertFalse(crossings.isEmpty());
    for (Crossing crossing : crossings) {
      double[] at = crossing.position();
      assertEquals(1, Vectors.length(at), 1e-9);
      assertEquals(distance / 2, 0.6 * at[0] + 0.8 * at[2], 1e-9);
      assertTrue(crossing.firstPatch() < 8 && crossing.secondPatch() >= 8);
    }
  }

  @Test
  void dentThroughTheOppositeWallCrosses() {
    PatchSurface dented = Shapes.cushion(-1.01).build();
    List<Crossing> crossings = of(dented);
    assertEquals(1, crossings.size());
    assertEquals(
        List.of(2, 5), List.of(crossings.get(0).firstPatch(), crossings.get(0).secondPatch()));
    assertEquals(0, crossings.get(0).position()[2], 1e-9);
    assertTrue(
        Crossings.warning(dented, crossings)
            .orElseThrow()
            .matches(
                "the surface crosses itself where face 3 meets face 6 at \\(0\\.\\d+, 0\\.\\d+, 0\\)"));
  }

  @Test
  void patchThatLoopsCrossesItself() {
    double[][] loop = {{-1, 0}, {3, 2}, {-3, 2}, {1, 0}};
    List<Crossing> crossings =
        of(Shapes.single(Shapes.net(3, 1, (i, j) -> new double[] {loop[i][0], loop[i][1], j})));
    assertEquals(1, crossings.size());
    // The curve has x = 0 where t (1 - t) = 1/10, and y is 6 t (1 - t).
    assertEquals(0, crossings.get(0).position()[0], 1e-9);
    assertEquals(0.6, crossings.get(0).position()[1], 1e-9);
  }

  @Test
  void sheetsCrossAlongTheirSeams() {
    assertEquals(4, of(parts(strips(0, -1, 0), strips(1, -1, 0))).size());
    assertEquals(List.of(), of(parts(strips(0, -1, 0), strips(1, 0, 1))), "one ends on the other");
  }

  static Stream<List<Patches>> touching() {
    Patches cube = box(0, 0, 0, 1, 1, 1);
    return Stream.of(
        List.of(cube, box(1, 0, 0, 1, 1, 1)),
        List.of(cube, box(1, 1, 0, 1, 1, 1)),
        List.of(cube, box(1, 1, 1, 1, 1, 1)),
        List.of(cube, box(0.2, 0.3, 1, 0.5, 2, 1)),
        List.of(cube, box(0, 0, 0.2, 0.5, 0.5, 0.5).reversed()),
        List.of(cube, ball(0.3, 0.5, 0.4, 1.3)),
        List.of(cube, ball(0.5, 0.5, 0.5, 0.5).reversed()),
        List.of(ball(1, 0, 0, 0), ball(1, 0, 0, 2)),
        List.of(ball(1, 0, 0, 0), ball(2, 1, 2, 2)),
        List.of(Shapes.torus(), ball(2, 0, 0, 0)),
        List.of(ball(1, 0, 0, 0), ball(0.999, 0, 0, 0).reversed()),
        List.of(ball(2, 0, 0, 0), ball(1, 0, 0, 0).reversed(), ball(1, 0, 0, 0)));
  }

  @ParameterizedTest
  @MethodSource("touching")
  void partsThatTouchDoNotCrossHoweverTheyLieOrAreRounded(List<Patches> touching) {
    assertEquals(List.of(), of(parts(touching.toArray(Patches[]::new))));
    for (int seed = 0; seed < 3; seed++) {
      UnaryOperator<double[]> rotation = Shapes.rotation(new Random(seed));
      Stream<Patches> rounded =
          touching.stream().map(part -> part.map(rotation).map(CrossingsTest::toSixDecimals));
      assertEquals(List.of(), of(parts(rounded.toArray(Patches[]::new))), "seed " + seed);
    }
  }

  @Test
  void solidsThatShareVolumeAndWallsCross() {
    List<Crossing> crossings = of(parts(box(0, 0, 0, 2, 1, 1), box(1, 0, 0, 2, 1, 1)));
    assertEquals(1, crossings.size());
    assertEquals(1.5, crossings.get(0).position()[0], 0.5 + 1e-12);
    assertEquals(1, of(parts(ball(1, 0, 0, 0), ball(1, 0, 0, 0))).size());
    assertEquals(1, of(parts(ball(1, 0, 0, 0), ball(1, 0, 0, 0).reversed())).size());
  }

  /** Two squares in a row along the x or the y axis, which meet in a seam. */
  private static Patches strips(int axis, int... starts) {
    var strips = new Patches();
    for (int start : starts) {
      strips.add(
          Shapes.net(
              1, 1, (i, j) -> new double[] {(1 - axis) * (start + i), axis * (start + i), j}));
    }
    return strips;
  }

  private static double[] toSixDecimals(double[] point) {
    for (int axis = 0; axis < 3; axis++) {
      point[axis] = Math.rint(1e6 * point[axis]) / 1e6;
    }
    return point;
  }

  private static List<Crossing> of(PatchSurface surface) {
    return Crossings.of(surface, Progress.NONE);
  }
}
