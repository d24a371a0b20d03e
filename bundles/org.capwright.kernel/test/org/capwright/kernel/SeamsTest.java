package org.capwright.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SeamsTest {
  @Test
  void poleIsOneVertexAndNoBorder() {
    PatchSurface sphere = Shapes.sphere(1).poles().build();
    Seams seams = sphere.seams();
    int[] poles = IntStream.range(0, seams.count()).filter(seams::isPole).toArray();
    assertEquals(8, poles.length);
    assertEquals(6, seams.vertexCount());
    for (int pole : poles) {
      assertFalse(seams.isBorder(pole));
      assertEquals(seams.patch(2 * pole), seams.patch(2 * pole + 1));
      assertEquals(seams.startVertex(2 * pole), seams.endVertex(2 * pole));
      assertEquals(4, seams.loopSize(seams.patch(2 * pole)));
    }
    assertTrue(SurfaceParts.of(sphere).isClosed(0));
  }

  @Test
  void coefficientsAlongSideFollowItsParameter() {
    for (int side = 0; side < 4; side++) {
      int along = side % 2 == 0 ? 4 : 8;
      for (int k = 0; k <= along; k++) {
        double t = (double) k / along;
        assertEquals(
            4 * Seams.u(side, t) * 9 + 8 * Seams.v(side, t), Seams.coefficient(4, 8, side, k, 0));
      }
      assertEquals(
          Seams.coefficient(4, 8, (side + 1) % 4, 1, 0), Seams.coefficient(4, 8, side, along, 1));
    }
  }
}
