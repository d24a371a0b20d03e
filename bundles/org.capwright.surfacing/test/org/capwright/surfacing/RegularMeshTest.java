package org.capwright.surfacing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.capwright.kernel.InputException;
import org.capwright.kernel.PatchSurface;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.edit.Primitives;
import org.junit.jupiter.api.Test;

/** Regular quads need no construction. */
class RegularMeshTest {
  private static final Surfacer BARE = new Surfacer(List.of());

  /** A uniform cubic B-spline turns x² into x² + 1/3, and keeps what is linear. */
  @Test
  void innerPatchesAreTheUniformBSpline() {
    ControlMesh plane = Primitives.plane(6, 6, 6, 6);
    double[] positions = plane.positions();
    for (int k = 0; k < positions.length; k += 3) {
      positions[k + 2] = positions[k] * positions[k] * positions[k + 1];
    }
    PatchSurface surface = BARE.build(plane.withPositions(positions)).surface();
    var random = new Random(1);
    for (int patch = 0; patch < surface.patchCount(); patch++) {
      double[] at =
          surface.evaluator().evaluate(patch, random.nextDouble(), random.nextDouble()).position();
      if (Math.abs(at[0]) < 2) {
        assertEquals((at[0] * at[0] + 1.0 / 3) * at[1], at[2], 1e-13);
      }
    }
  }

  @Test
  void anOpenMeshReachesItsCorners() {
    PatchSurface surface = BARE.build(Primitives.plane(4, 2, 3, 1)).surface();
    assertEquals(3, surface.patchCount());
    assertArrayEquals(
        new double[] {-2, -1, 0}, surface.evaluator().evaluate(0, 0, 0).position(), 1e-15);
  }

  @Test
  void aMoveReachesSixteenPatchesWhateverTheSize() {
    for (int size : new int[] {6, 60}) {
      MeshSurface torus = BARE.build(Primitives.torus(3, 1, size, size));
      assertEquals(16, torus.move(new int[] {7}, new double[] {1, 2, 3}).length);
      assertEquals("f8", torus.surface().layout().name(7));
    }
  }

  @Test
  void aBadMoveChangesNothing() {
    MeshSurface plane = BARE.build(Primitives.plane(2, 2, 2, 2));
    PatchSurface before = plane.surface().copy();
    assertThrows(
        IndexOutOfBoundsException.class, () -> plane.move(new int[] {0, 9}, new double[6]));
    plane.move(new int[] {4}, new double[3]);
    assertArrayEquals(before.coefficients(), plane.surface().coefficients(), 1e-15);
  }

  @Test
  void canBeCancelled() {
    assertThrows(
        CancellationException.class,
        () ->
            BARE.build(
                Primitives.plane(2, 2, 2, 2),
                SurfaceOptions.DEFAULT,
                fraction -> {
                  throw new CancellationException();
                }));
  }

  @Test
  void optionsOutOfRangeAreRefused() {
    assertThrows(InputException.class, () -> SurfaceOptions.DEFAULT.withMaxDegree(10));
    assertThrows(InputException.class, () -> SurfaceOptions.DEFAULT.withAngleTolerance(Double.NaN));
  }
}
