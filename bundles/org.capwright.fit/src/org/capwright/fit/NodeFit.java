package org.capwright.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.capwright.kernel.Defects;
import org.capwright.kernel.Progress;
import org.capwright.kernel.SparseRow;
import org.capwright.kernel.support.Vectors;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;
import org.capwright.surfacing.MeshSurface;

/**
 * Moves a cage's nodes until its surface lies on a scan, by rounds of pairing and least squares.
 * The weight of {@link Stiffness} follows the squared distance that is left: it is high for a noisy
 * or far scan, and vanishes for one that the cage can meet exactly.
 */
final class NodeFit {
  private static final double STIFFNESS = 15;
  private static final double LEAST_STIFFNESS = 1e-9;
  private static final int MOST_ROUNDS = 40;
  private static final int UNFOLDINGS = 6;

  /** A round that leaves more than this share of the distance has gained nothing. */
  private static final double SETTLED = 0.98;

  private final ControlMesh cage;
  private final MeshSurface built;
  private final Matching matching;
  private final Outlines outlines;
  private final Stiffness stiffness;
  private final NormalEquations equations;
  private final Consumer<double[]> projection;
  private final double[] positions;
  private final double tolerance;

  /** Takes a surface of the cage, which {@link #run} moves. The tolerance may be infinite. */
  NodeFit(Scan scan, ControlMesh cage, MeshSurface built, Restraints restraints, double tolerance) {
    this.cage = cage;
    this.built = built;
    this.tolerance = tolerance;
    positions = cage.positions();
    double[] lengths = edgeLengths(cage, 1e-6 * scan.size());
    matching = new Matching(scan, built.surface(), lengths);
    outlines = new Outlines(scan, cage, built, face -> 1.5 * lengths[face]);
    stiffness = new Stiffness(cage);
    projection = restraints.projection(cage);
    List<SparseRow> rows = new ArrayList<>(matching.rows(built.map()));
    rows.addAll(outlines.rows());
    rows.addAll(stiffness.rows());
    equations = new NormalEquations(cage.topology().nodeCount(), rows);
  }

  ControlMesh run(Progress progress) {
    double least = Double.POSITIVE_INFINITY;
    for (int round = 0, idle = 0; round < MOST_ROUNDS && idle < 2; round++) {
      double misfit =
          step(progress.part(0.9 * round / (round + 5), 0.9 * (round + 1) / (round + 6)));
      idle = misfit < SETTLED * least ? 0 : idle + 1;
      least = Math.min(least, misfit);
    }
    for (int attempt = 0; attempt < UNFOLDINGS; attempt++) {
      int[] folded =
          Defects.of(built.surface()).stream()
              .mapToInt(defect -> built.surface().face(defect.patch()))
              .distinct()
              .toArray();
      if (folded.length == 0) {
        break;
      }
      IntStream.of(folded).forEach(face -> stiffness.stiffen(face, 6));
      step(progress.part(0.9, 0.9));
    }
    progress.report(1);
    return cage.withPositions(positions);
  }

  /** Returns the misfit before the step. */
  private double step(Progress progress) {
    Matching.Round round = matching.round(tolerance, progress);
    List<Pull> pulls = new ArrayList<>(round.pulls());
    pulls.addAll(outlines.pulls(positions));
    pulls.addAll(
        stiffness.pulls(positions, LEAST_STIFFNESS + STIFFNESS * round.misfit() * round.misfit()));
    double[] move = equations.solve(pulls, projection);
    Arrays.setAll(positions, k -> positions[k] + move[k]);
    built.move(IntStream.range(0, positions.length / 3).toArray(), positions);
    return round.misfit();
  }

  private static double[] edgeLengths(ControlMesh cage, double least) {
    Topology mesh = cage.topology();
    double[] lengths = new double[mesh.faceCount()];
    for (int corner = 0; corner < mesh.cornerCount(); corner++) {
      double length =
          Vectors.distance(cage.position(mesh.node(corner)), cage.position(mesh.endNode(corner)));
      lengths[mesh.face(corner)] += Math.max(least, length) / mesh.faceSize(mesh.face(corner));
    }
    return lengths;
  }
}
