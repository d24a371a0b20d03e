package org.capwright.surfacing.construction;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.edit.Primitives;
import org.capwright.surfacing.refine.BaseMesh;
import org.capwright.surfacing.refine.Level;
import org.capwright.surfacing.refine.Marks;
import org.capwright.surfacing.refine.PointPool;
import org.junit.jupiter.api.Test;

/** Regions of a plane of 6 by 6 quads, whose faces count row by row. */
class RegionTest {
  private static final ControlMesh PLANE = Primitives.plane(6, 6, 6, 6);

  @Test
  void anLOrAFrameIsNoRegion() {
    assertTrue(region(7, 8, 13).isEmpty());
    assertTrue(region(7, 8, 9, 13, 15, 19, 20, 21).isEmpty());
  }

  /** A uniform cubic B-spline turns x² into x² + 1/3, and keeps what is linear. */
  @Test
  void theBorderIsThatOfTheBSpline() {
    Region block = region(7, 8, 9, 10, 13, 14, 15, 16).orElseThrow();
    assertEquals(12, block.border().bottom() * 2 + block.border().left() * 2);
    for (int side = 0; side < 4; side++) {
      assertTrue(block.isRegular(side));
      double[] squares =
          IntStream.of(block.points()).mapToDouble(RegionTest::squaredRadius).toArray();
      for (int edge = 0; edge < block.side(side).length; edge++) {
        CurvedBorder border = block.border().along(side).get(edge);
        int node = PLANE.topology().node(block.side(side)[edge]);
        assertEquals(squaredRadius(node) + 2.0 / 3, border.edge().get(0).applyTo(squares), 1e-13);
        assertEquals(2, border.bend().get(1).applyTo(squares), 1e-13);
      }
    }
  }

  private static double squaredRadius(int node) {
    return Math.pow(PLANE.coordinate(node, 0), 2) + Math.pow(PLANE.coordinate(node, 1), 2);
  }

  private static Optional<Region> region(Integer... faces) {
    var base = new BaseMesh(PLANE.topology());
    return Region.of(
        new Level(base, new PointPool(49), new Marks(base.corners()), new int[0]), List.of(faces));
  }
}
