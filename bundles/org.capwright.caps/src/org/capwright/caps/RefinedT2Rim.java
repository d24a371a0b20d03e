package org.capwright.caps;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.capwright.surfacing.construction.Claim;
import org.capwright.surfacing.construction.Neighbourhood;
import org.capwright.surfacing.construction.Stencil;
import org.capwright.surfacing.construction.Stencils;

/**
 * The points that take the place of Catmull–Clark's along the rim of a T2 whose hole is localized.
 * As in {@link RefinedRim}, each half of a side is refined in the regular net that is lined up at
 * its corner, and the middle takes the mean.
 */
final class RefinedT2Rim {
  /** The lines of the {@link T2Net} that cross a side with a T-junction, and one without. */
  private static final int[] DENSE = {-1, 0, 1, 2, 3};

  private static final int[] SPARSE = {-1, 0, 2, 3};
  private static final Stencils POINTS = derive();

  private RefinedT2Rim() {}

  static void claim(Neighbourhood mesh, Claim claim, T2Net net) {
    int[] points = mesh.derive(POINTS, net.points());
    for (int place = 0; place < points.length / 2; place++) {
      claim.refined(net.corner(place), points[2 * place], points[2 * place + 1]);
    }
  }

  private static Stencils derive() {
    List<Stencil> rim = new ArrayList<>();
    for (int side = 0; side < 4; side++) {
      int middle = T2Net.edges(side);
      for (int step = 0; step < 2 * middle; step++) {
        Stencil atStart = refine(side, step, lines((side + 3) % 4));
        Stencil atEnd = refine(side, step, lines((side + 1) % 4));
        rim.add(atStart.towards(atEnd, (1 + Math.signum(step - middle)) / 2));
      }
    }
    return new Stencils(rim);
  }

  private static int[] lines(int side) {
    return T2Net.edges(side) == 2 ? DENSE : SPARSE;
  }

  /** Refines at so many half steps along a side. */
  private static Stencil refine(int side, int step, int[] rows) {
    int[] columns = lines(side);
    Stencil sum = Stencil.ZERO;
    for (int i = 0; i < columns.length; i++) {
      for (int j = 0; j < 3; j++) {
        double weight = RefinedRim.mask(step + 2 - 2 * i) * RefinedRim.mask(2 - 2 * j);
        sum = sum.plus(weight, node(side, columns[i], rows[j]));
      }
    }
    return sum;
  }

  /** Where the grid has no node, one is interpolated so that quadratics are reproduced. */
  private static Stencil node(int side, int x, int y) {
    if (side > 0) {
      return node(side - 1, 2 - y, x);
    }
    if (x == 1 && y == 1) {
      Stencil twist = node(0, 2, 2).minus(node(0, 2, 0)).minus(node(0, 0, 2)).plus(node(0, 0, 0));
      return node(0, 1, 0).plus(node(0, 0, 1)).minus(node(0, 0, 0)).plus(0.25, twist);
    }
    if (x == 1 && y > 1) {
      return between(k -> node(0, k, y));
    }
    return y == 1 && x > 1 ? between(k -> node(0, x, k)) : T2Net.node(0, x, y);
  }

  private static Stencil between(IntFunction<Stencil> line) {
    return line.apply(0)
        .towards(line.apply(2), 0.5)
        .towards(line.apply(-1).towards(line.apply(3), 0.5), -1.0 / 3);
  }
}
