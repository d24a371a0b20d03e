package org.capwright.simplify.refit;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.capwright.kernel.Seams;
import org.capwright.kernel.SurfaceEvaluator;
import org.capwright.kernel.support.Vectors;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Removes the tiny gaps that {@link Joining} leaves: a whole side takes the curve of its mate. */
final class Closing {
  /** A side that follows may lead another, and such sides may form a ring. */
  private static final int MOST_SWEEPS = 50;

  private static final double[] NODES = CellFit.steps(Quintic.DEGREE);

  /** Turns the points of a curve at the nodes into its Bézier points. */
  private static final DMatrixRMaj INTERPOLATION =
      new DMatrixRMaj(DoubleStream.of(NODES).mapToObj(Quintic::basis).toArray(double[][]::new));

  static {
    CommonOps_DDRM.invert(INTERPOLATION);
  }

  private final Quilt quilt;
  private final Seams seams;
  private final SurfaceEvaluator evaluator;
  private double longestMove;

  private Closing(Quilt quilt) {
    this.quilt = quilt;
    seams = quilt.seams();
    evaluator = quilt.surface.evaluator();
  }

  /** Closes all seams of fitted pieces, and adds their moves to their bounds. */
  static void run(Quilt quilt) {
    var closing = new Closing(quilt);
    double rounding = 16 * Math.ulp(quilt.surface.hull().largestCoordinate());
    int sweeps = 0;
    do {
      closing.longestMove = 0;
      closing.joinVertices();
      IntStream.range(0, quilt.seams().count()).forEach(closing::join);
    } while (closing.longestMove > rounding && ++sweeps < MOST_SWEEPS);
  }

  private void joinVertices() {
    int[] uses =
        IntStream.range(0, 2 * seams.count())
            .filter(use -> seams.patch(use) != Seams.NO_PATCH)
            .toArray();
    int[] leaders = new int[seams.vertexCount()];
    Arrays.fill(leaders, -1);
    for (int use : uses) {
      int vertex = seams.startVertex(use);
      leaders[vertex] =
          leaders[vertex] < 0 || rank(use) > rank(leaders[vertex]) ? use : leaders[vertex];
    }
    for (int use : uses) {
      if (quilt.isFitted(seams.patch(use)) && seams.from(use) == 0) {
        double[] place =
            SidePoint.onUse(evaluator, seams, leaders[seams.startVertex(use)], 0).position();
        for (int k = 0; k <= (seams.isPole(use / 2) ? Quintic.DEGREE : 0); k++) {
          set(use, k, place);
        }
      }
    }
  }

  /** A patch that stays leads before all others, and the middle of a side before a corner. */
  private int rank(int use) {
    return quilt.isFitted(seams.patch(use)) ? seams.from(use) > 0 ? 1 : 0 : 2;
  }

  private void join(int seam) {
    int use = canFollow(2 * seam) ? 2 * seam : 2 * seam + 1;
    if (seams.isBorder(seam) || seams.isPole(seam) || !canFollow(use)) {
      return;
    }
    double[][] curve =
        DoubleStream.of(NODES)
            .mapToObj(t -> SidePoint.onUse(evaluator, seams, use ^ 1, 1 - t).position())
            .toArray(double[][]::new);
    for (int k = 1; k < Quintic.DEGREE; k++) {
      double[] point = curve[0];
      for (int node = 1; node < NODES.length; node++) {
        point =
            Vectors.plus(point, INTERPOLATION.get(k, node), Vectors.minus(curve[node], curve[0]));
      }
      set(use, k, point);
    }
  }

  private boolean canFollow(int use) {
    return quilt.isFitted(seams.patch(use)) && seams.from(use) == 0 && seams.to(use) == 1;
  }

  private void set(int use, int along, double[] position) {
    int patch = seams.patch(use);
    Quintic fitted = quilt.fit(patch).patch;
    int number = Quintic.number(seams.side(use), along, 0);
    double move = Vectors.distance(fitted.point(number), position);
    longestMove = Math.max(longestMove, move);
    quilt.pieces.get(patch).bound += move;
    System.arraycopy(position, 0, fitted.net, 3 * number, 3);
    quilt.update(patch);
  }
}
