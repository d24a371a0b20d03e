package org.capwright.modelling.tidy;

import static org.capwright.mesh.Topology.NONE;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.capwright.kernel.Progress;
import org.capwright.kernel.support.Vectors;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;
import org.capwright.mesh.support.Points;
import org.capwright.mesh.support.Poles;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Pairs triangles into as many and as square quads as it can find. It takes the best first, and
 * then trades partners along chains of neighbours while that gains anything.
 */
final class TrianglePairs {
  /** Beyond this, in degrees, two triangles are more likely two faces than one. */
  static final int USUAL_FOLD = 60;

  /** More than any quad costs, so that poor quads are preferred to leaving two triangles. */
  private static final double TWO_SINGLES = 4 * Math.PI;

  private static final int MOST_TRADES = 400;
  private static final double ROUNDING = 1e-9;

  private final ControlMesh control;
  private final Topology mesh;

  /** By corner: the cost of the quad that has its edge as a diagonal, or infinity. */
  private final double[] costs;

  /** By face: the corner whose edge it shares with its partner. */
  private final int[] diagonals;

  /**
   * A chain of trades that leaves a triangle without a partner.
   *
   * @param taken the corner across which the triangle before it took that partner
   */
  private record Chain(int loose, double gain, int taken, @Nullable Chain before) {}

  /** Takes the faces that may be joined, and the largest angle between two, in degrees. */
  TrianglePairs(ControlMesh control, IntPredicate isFree, double fold) {
    this.control = control;
    mesh = control.topology();
    costs = new double[mesh.cornerCount()];
    Arrays.fill(costs, Double.POSITIVE_INFINITY);
    diagonals = new int[mesh.faceCount()];
    Arrays.fill(diagonals, NONE);
    for (int corner = 0; corner < costs.length; corner++) {
      int twin = mesh.twin(corner);
      if (twin > corner
          && isFree.test(mesh.face(corner))
          && isFree.test(mesh.face(twin))
          && isDiagonal(corner)) {
        costs[corner] = cost(corner, Math.toRadians(fold));
        costs[twin] = costs[corner];
      }
    }
  }

  /** Returns a corner for each edge between two partners. */
  int[] find(Progress progress) {
    int[] candidates =
        IntStream.range(0, costs.length)
            .filter(corner -> mesh.twin(corner) > corner && Double.isFinite(costs[corner]))
            .boxed()
            .sorted(Comparator.comparingDouble(corner -> costs[corner]))
            .mapToInt(Integer::intValue)
            .toArray();
    for (int corner : candidates) {
      if (partner(mesh.face(corner)) == NONE && partner(across(corner)) == NONE) {
        pair(corner);
      }
    }
    for (int round = 0, trades = 1; trades > 0; round++) {
      Progress share = progress.part(1 - Math.pow(0.5, round), 1 - Math.pow(0.5, round + 1));
      trades = 0;
      for (int face = 0; face < diagonals.length; face++) {
        share.report((double) face / diagonals.length);
        trades += trade(face) ? 1 : 0;
      }
    }
    return IntStream.of(candidates).filter(at -> diagonals[mesh.face(at)] == at).toArray();
  }

  /** Looks for a chain that ends at the triangle's old partner or, if it had none, at a single. */
  private boolean trade(int face) {
    int old = partner(face);
    var chains = new PriorityQueue<Chain>(Comparator.comparingDouble(chain -> -chain.gain));
    chains.add(new Chain(face, old == NONE ? TWO_SINGLES : costs[diagonals[face]], NONE, null));
    Set<Integer> seen = new HashSet<>(Set.of(face));
    while (!chains.isEmpty() && seen.size() < MOST_TRADES) {
      Chain chain = chains.remove();
      for (int k = 0; k < 3; k++) {
        int corner = mesh.faceCorner(chain.loose) + k;
        double gain = chain.gain - costs[corner];
        if (gain <= ROUNDING || seen.contains(across(corner))) {
          continue;
        }
        int other = across(corner);
        if (other == old || partner(other) == NONE) {
          accept(new Chain(other, gain, corner, chain), old);
          return true;
        }
        seen.addAll(List.of(other, partner(other)));
        chains.add(new Chain(partner(other), gain + costs[diagonals[other]], corner, chain));
      }
    }
    return false;
  }

  private void accept(Chain last, int abandoned) {
    if (abandoned != NONE) {
      diagonals[abandoned] = NONE;
    }
    for (Chain link = last; link != null && link.taken != NONE; link = link.before) {
      pair(link.taken);
    }
  }

  private void pair(int corner) {
    diagonals[mesh.face(corner)] = corner;
    diagonals[across(corner)] = mesh.twin(corner);
  }

  private int partner(int face) {
    return diagonals[face] == NONE ? NONE : across(diagonals[face]);
  }

  private int across(int corner) {
    return mesh.face(mesh.twin(corner));
  }

  private boolean isDiagonal(int corner) {
    // In a mesh of nothing but triangles, any node near a border would pass for a pole.
    boolean hasPolygons = mesh.cornerCount() > 3 * mesh.faceCount();
    return mesh.edgeSharpness(corner) == 0
        && mesh.isHole(mesh.face(corner)) == mesh.isHole(across(corner))
        && IntStream.of(mesh.face(corner), across(corner))
            .allMatch(
                face -> mesh.faceSize(face) == 3 && !(hasPolygons && Poles.isInFan(mesh, face)));
  }

  /** Sums up, in radians, how far a convex quad is from being flat and having right angles. */
  private double cost(int corner, double mostFold) {
    double[] first = Points.normal(control, mesh.face(corner));
    double[] second = Points.normal(control, across(corner));
    double fold = Vectors.angle(first, second);
    int twin = mesh.twin(corner);
    double[] angles = {
      angle(corner) + angle(mesh.next(twin)),
      angle(twin) + angle(mesh.next(corner)),
      angle(mesh.previous(corner)),
      angle(mesh.previous(twin))
    };
    return fold <= mostFold + ROUNDING && Math.max(angles[0], angles[1]) < Math.PI - ROUNDING
        ? fold + DoubleStream.of(angles).map(angle -> Math.abs(angle - Math.PI / 2)).sum()
        : Double.POSITIVE_INFINITY;
  }

  private double angle(int corner) {
    double[] apex = control.position(mesh.node(corner));
    return Vectors.angle(
        Vectors.minus(control.position(mesh.endNode(corner)), apex),
        Vectors.minus(control.position(mesh.node(mesh.previous(corner))), apex));
  }
}
