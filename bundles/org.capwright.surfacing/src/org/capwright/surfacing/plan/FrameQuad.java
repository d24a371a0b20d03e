package org.capwright.surfacing.plan;

import java.util.List;
import java.util.stream.IntStream;
import org.capwright.surfacing.construction.Cover;
import org.capwright.surfacing.construction.Stencil;
import org.capwright.surfacing.construction.StencilCurve;
import org.capwright.surfacing.construction.StencilPatch;
import org.capwright.surfacing.construction.Stencils;
import org.capwright.surfacing.refine.Level;

/**
 * A bicubic quad beside a cap, put together from the 2×2 block of coefficients at each corner. A
 * block is pinned by the cap or follows the B-spline rules. An edge with a joint is two cubics.
 */
final class FrameQuad {
  /** For each corner, where its block's coefficients lie among the patch's 16. */
  private static final int[][] BLOCKS = {
    {0, 4, 1, 5}, {12, 13, 8, 9}, {15, 11, 14, 10}, {3, 2, 7, 6}
  };

  private static final StencilPatch WHOLE = StencilPatch.of(3, 3, (i, j) -> Stencil.of(4 * i + j));
  private static final Stencils REGULAR_BLOCK = regularBlock();

  /** By the set of edges with a joint. Inputs: the 16 coefficients, then three for each edge. */
  private static final List<Cover> COVERS =
      IntStream.range(0, 16).mapToObj(FrameQuad::cover).toList();

  private FrameQuad() {}

  /** Covers a quad, if each of its corners is pinned or regular. */
  static void place(Level level, int face, Pins pins, Workspace space) {
    int first = level.faceCorner(face);
    for (int k = 0; k < 4; k++) {
      if (pins.block(k) == null && !level.isRegular(first + k)) {
        return;
      }
    }
    int[] points = new int[28];
    int joints = 0;
    for (int k = 0; k < 4; k++) {
      int[] block = pins.block(k);
      if (block == null) {
        block = level.derive(REGULAR_BLOCK, level.rings().ring(first + k));
      }
      for (int c = 0; c < 4; c++) {
        points[BLOCKS[k][c]] = block[c];
      }
      int[] joint = pins.joint(k);
      if (joint != null) {
        joints |= 1 << k;
        System.arraycopy(joint, 0, points, 16 + 3 * k, 3);
      }
    }
    space.placeFrame(level, face, COVERS.get(joints), points, pins.cap());
  }

  private static Stencils regularBlock() {
    StencilPatch patch = StencilPatch.ofBSpline(WHOLE::get);
    return Stencils.of(patch.get(0, 0), patch.get(1, 0), patch.get(0, 1), patch.get(1, 1));
  }

  private static Cover cover(int joints) {
    double width = (joints & 0b0101) == 0 ? 1 : 0.5;
    double height = (joints & 0b1010) == 0 ? 1 : 0.5;
    Cover.Builder cover = Cover.forQuad();
    for (double u = 0; u < 1; u += width) {
      for (double v = 0; v < 1; v += height) {
        StencilPatch piece = WHOLE.part(u, v, u + width, v + height);
        double[] margins = {v, 1 - u - width, 1 - v - height, u};
        for (int edge = 0; edge < 4; edge++) {
          if ((joints >> edge & 1) != 0) {
            StencilPatch change = jointChange(edge, margins[(edge + 3) % 4]);
            piece =
                piece.plus(
                    1,
                    change.part(0, margins[edge], 1, 1 - margins[(edge + 2) % 4]).turned(4 - edge));
          }
        }
        cover.add(piece, u, v, u + width, v + height);
      }
    }
    return cover.build();
  }

  /** Returns what a joint adds to the half of the quad that starts so far along its edge. */
  private static StencilPatch jointChange(int edge, double start) {
    StencilCurve plain = WHOLE.turned(edge).row(0).part(start, start + 0.5);
    int firstInput = 16 + 3 * edge;
    return StencilPatch.of(
        3,
        3,
        (i, j) -> {
          int index = start == 0 ? i - 2 : i + 1;
          return j > 0 || index < 0 || index > 2
              ? Stencil.ZERO
              : Stencil.of(firstInput + index).minus(plain.get(i));
        });
  }
}
