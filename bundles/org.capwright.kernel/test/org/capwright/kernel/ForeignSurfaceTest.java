package org.capwright.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

/** The defaults of {@link Surface}, on one that hides its Bézier form. */
class ForeignSurfaceTest {
  private static final double TORUS_VOLUME =
      2 * Math.PI * Math.PI * Shapes.MAJOR * Shapes.MINOR * Shapes.MINOR;

  private record Foreign(Surface inner) implements Surface {
    @Override
    public int patchCount() {
      return inner.patchCount();
    }

    @Override
    public int face(int patch) {
      return patch;
    }

    @Override
    public SurfaceEvaluator evaluator() {
      return inner.evaluator();
    }

    @Override
    public Box bounds() {
      return inner.bounds();
    }

    @Override
    public Box hull() {
      return inner.hull();
    }

    @Override
    public Box hull(int patch) {
      return inner.hull(patch);
    }

    @Override
    public Surface copy() {
      return this;
    }

    @Override
    public Tessellation tessellate(int[] segments) {
      return inner.tessellate(segments);
    }

    @Override
    public Tessellation tessellateWithin(double chordTolerance) {
      return inner.tessellateWithin(chordTolerance);
    }
  }

  @Test
  void onlyClosedPartsHaveVolume() {
    Patches torusAndSheet = Shapes.torus().add(Shapes.quadric(0, 0, 5, 6, 5, 7));
    Measures measures = new Foreign(torusAndSheet.build()).measures(Progress.NONE);
    assertEquals(4 * Math.PI * Math.PI * Shapes.MAJOR * Shapes.MINOR + 2, measures.area(), 1e-6);
    assertEquals(TORUS_VOLUME, measures.volume(), 1e-6);
  }

  @Test
  void voidsAndCrossingsAreFound() {
    Patches hollow = Shapes.ball(0.4, 0.5, 0.5, 0.5).reversed();
    Patches resting = Shapes.ball(0.5, 0.5, 0.5, 1.5);
    var sound = new Foreign(Shapes.parts(Shapes.box(0, 0, 0, 1, 1, 1), hollow, resting));
    Bodies bodies = Bodies.of(sound, Progress.NONE);
    assertEquals(List.of(1), bodies.voidsOf(0));
    assertEquals(
        1 + 4 * Math.PI / 3 * (0.125 - 0.064),
        Measures.of(sound, bodies, Progress.NONE).volume(),
        1e-6);
    assertEquals(List.of(), Crossings.of(sound, Progress.NONE));
    List<Crossing> crossings =
        Crossings.of(new Foreign(Shapes.cushion(-1.1).build()), Progress.NONE);
    assertEquals(1, crossings.size());
    assertEquals(0, crossings.get(0).position()[2], 1e-9);
  }

  @Test
  void foldsAreFound() {
    assertEquals(List.of(), new Foreign(Shapes.torus().build()).defects(Progress.NONE));
    double[] turningBack = {0, 1, 0.3};
    var folded = Shapes.single(Shapes.net(2, 1, (i, j) -> new double[] {turningBack[i], j, 0}));
    Defect defect = new Foreign(folded).defects(Progress.NONE).get(0);
    assertEquals(Defect.Kind.FOLD, defect.kind());
    assertEquals(1 / 1.7, defect.u(), 1.0 / 16);
  }

  @Test
  void fittedPatchesAreClosedAndNear() {
    var fit = new Foreign(Shapes.torus().build()).fit(OptionalDouble.of(0.02), Progress.NONE);
    assertTrue(fit.deviation() > 0.001 && fit.deviation() <= 0.02, fit.describe());
    assertEquals(0, SeamQuality.of(fit.patches()).worst().gap(), 1e-14);
    Measures measures = Measures.of(fit.patches());
    assertEquals(TORUS_VOLUME, measures.volume(), 0.02 * measures.area());
  }
}
