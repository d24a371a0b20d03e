package org.capwright.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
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
  private static final double MOST_STIFFNESS = 0.1;
  private static final double LEAST_STIFFNESS = 1e-9;

  /** Chasing a misfit that a tolerance does not ask for lets nodes slide into folds. */
  private static final double FINE_MISFIT = 2.5e-3;

  private static final int MOST_STEPS = 40;
  private static final int MOST_RETRIES = 3;
  private static final int UNFOLDINGS = 6;

  /** A round that leaves more than this share of the distance has gained nothing. */
  private static final double SETTLED = 0.98;

  /** The same where a tolerance is given: what is still too far off will be refined. */
  private static final double ROUGHLY_SETTLED = 0.9;

  /** A step may raise the distance by this factor, as it trades the mean for the largest. */
  private static final double SETBACK = 1.2;

  private final ControlMesh cage;
  private final MeshSurface built;
  private final Matching matching;
  private final Outlines outlines;
  private final Stiffness stiffness;
  private final NormalEquations equations;
  private final Consumer<double[]> projection;
  private final double tolerance;
  private final double leastMisfit;
  private double[] positions;
  private double damping;

  /**
   * Takes a surface of the cage, which {@link #run} moves.
   *
   * @param tolerance may be infinite
   * @param coarser how far off the cage was before it was refined, if it was
   */
  NodeFit(
      Scan scan,
      ControlMesh cage,
      MeshSurface built,
      Restraints restraints,
      double tolerance,
      Optional<Deviation> coarser) {
    List<Scan.Probe> missed = coarser.map(before -> before.missed(tolerance / 2)).orElse(List.of());
    this.cage = cage;
    this.built = built;
    this.tolerance = tolerance;
    positions = cage.positions();
    double[] lengths = edgeLengths(cage, 1e-6 * scan.size());
    double allowed = tolerance / (3 * DoubleStream.of(lengths).average().orElseThrow());
    leastMisfit = Double.isFinite(tolerance) ? Math.min(FINE_MISFIT, allowed) : 0;
    matching = new Matching(scan, built.surface(), lengths, missed);
    outlines = new Outlines(scan, cage, built, face -> 1.5 * lengths[face]);
    stiffness = new Stiffness(cage, coarser.isPresent());
    projection = restraints.projection(cage);
    List<SparseRow> rows = new ArrayList<>(matching.rows(built.map()));
    rows.addAll(outlines.rows());
    rows.addAll(stiffness.rows());
    equations = new NormalEquations(cage.topology().nodeCount(), rows);
  }

  /** Returns the moved cage. Of the attempts to undo its folds, that with the fewest is kept. */
  ControlMesh run(Progress progress) {
    Matching.Round round = matching.round(tolerance, progress.part(0, 0));
    double least = round.misfit();
    double nearest = round.largest();
    for (int step = 0, idle = 0; step < MOST_STEPS && idle < patience(round); step++) {
      round = step(round, progress.part(0.9 * step / (step + 5), 0.9 * (step + 1) / (step + 6)));
      double settled = Double.isFinite(tolerance) ? ROUGHLY_SETTLED : SETTLED;
      boolean closesIn = nearest > tolerance && round.largest() < ROUGHLY_SETTLED * nearest;
      idle = round.misfit() < settled * least || closesIn ? 0 : idle + 1;
      nearest = Math.min(nearest, round.largest());
      least = Math.min(least, round.misfit());
    }
    return cage.withPositions(unfolded(round, progress.part(0.9, 1)));
  }

  /** A further step is cheaper than the refinement that a miss would bring. */
  private int patience(Matching.Round round) {
    return round.largest() > tolerance ? 3 : 2;
  }

  private double[] unfolded(Matching.Round last, Progress progress) {
    int[] folded = foldedFaces(progress.part(0, 0));
    double[] best = positions;
    int fewest = folded.length;
    Matching.Round round = last;
    for (int attempt = 0; attempt < UNFOLDINGS && fewest > 0; attempt++) {
      Progress share = progress.part((double) attempt / UNFOLDINGS, (attempt + 1.0) / UNFOLDINGS);
      stiffness.evenOut(folded);
      damping = 0;
      // The first step slides nodes off the scan, and the second brings them back.
      moveTo(solve(round, share.part(0, 0)));
      round = step(matching.round(tolerance, share.part(0, 0.5)), share.part(0.5, 1));
      folded = foldedFaces(share.part(1, 1));
      if (folded.length < fewest) {
        fewest = folded.length;
        best = positions;
      }
    }
    return best;
  }

  private int[] foldedFaces(Progress progress) {
    return Defects.of(built.surface(), progress).stream()
        .mapToInt(defect -> built.surface().face(defect.patch()))
        .distinct()
        .toArray();
  }

  /**
   * Moves the nodes, and pairs the surface again. Tangent planes hold only nearby, so a move that
   * makes things worse is taken back and tried with more damping, after Levenberg and Marquardt.
   */
  private Matching.Round step(Matching.Round before, Progress progress) {
    double[] start = positions;
    for (int attempt = 0; attempt < MOST_RETRIES; attempt++) {
      moveTo(solve(before, progress.part(0, 0)));
      Matching.Round after = matching.round(tolerance, progress.part(0, 0));
      if (after.misfit() <= SETBACK * before.misfit()) {
        damping /= 2;
        progress.report(1);
        return after;
      }
      moveTo(start);
      damping = 10 * Math.max(damping, weight(before));
    }
    return before;
  }

  private double[] solve(Matching.Round round, Progress progress) {
    List<Pull> pulls = new ArrayList<>(round.pulls());
    pulls.addAll(outlines.pulls(positions));
    pulls.addAll(stiffness.pulls(positions, weight(round), damping));
    double[] moved = equations.solve(pulls, projection, progress);
    Arrays.setAll(moved, k -> positions[k] + moved[k]);
    return moved;
  }

  private double weight(Matching.Round round) {
    double misfit = Math.max(leastMisfit, round.misfit());
    return Math.min(MOST_STIFFNESS, LEAST_STIFFNESS + STIFFNESS * misfit * misfit);
  }

  private void moveTo(double[] places) {
    positions = places;
    built.move(IntStream.range(0, positions.length / 3).toArray(), positions);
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
