package org.capwright.simplify.refit;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.capwright.kernel.Seams;
import org.capwright.kernel.support.IntList;

/**
 * Fits new pieces together with their neighbours, by Gauss–Newton steps in which the angles at the
 * seams count more and more. It takes a window of pieces at a time, so its cost follows their
 * number.
 */
final class Joining {
  private static final int WINDOW = 80;

  private static final List<Step> STEPS =
      List.of(
          new Step(10, 45, 1),
          new Step(1, 20, 1),
          new Step(0.1, 10, 1),
          new Step(0.03, 5, 3),
          new Step(0.01, 3, 10),
          new Step(0.01, 1, 100),
          new Step(0.003, 1, 100),
          new Step(0.002, 1, 1000));

  /** However wide the tolerance is, a piece tries to come this near, as a share of its size. */
  private static final double NEAR = 0.02;

  private final Quilt quilt;
  private final Seams seams;
  private final Refit.Limits limits;
  private final Runnable checkpoint;
  private final List<IntList> patchesAt;

  /**
   * One step of the fit.
   *
   * @param angle the degrees at a seam that count as much as a miss by the tolerance
   * @param steepest the degrees from which a seam is given up
   * @param stiffness how hard sliding is. Late steps must be short for their angles to hold
   */
  private record Step(double angle, double steepest, double stiffness) {}

  private Joining(Quilt quilt, Refit.Limits limits, Runnable checkpoint) {
    this.quilt = quilt;
    this.limits = limits;
    this.checkpoint = checkpoint;
    seams = quilt.seams();
    patchesAt = Stream.generate(IntList::new).limit(seams.vertexCount()).toList();
    for (int patch = 0; patch < quilt.patchCount(); patch++) {
      for (int use : uses(patch).toArray()) {
        patchesAt.get(seams.startVertex(use)).add(patch);
      }
    }
  }

  static void run(Quilt quilt, Refit.Limits limits, Runnable checkpoint) {
    var joining = new Joining(quilt, limits, checkpoint);
    for (int patch = 0; patch < quilt.patchCount(); patch++) {
      if (!joining.isJoined(patch)) {
        joining.joinFrom(patch);
      }
    }
  }

  private boolean isJoined(int patch) {
    return quilt.pieces.get(patch).isJoined;
  }

  private IntStream uses(int patch) {
    return IntStream.range(0, seams.loopSize(patch)).map(k -> seams.loopUse(patch, k));
  }

  private void joinFrom(int first) {
    Set<Integer> core = new HashSet<>();
    Set<Integer> window = new LinkedHashSet<>(List.of(first));
    Deque<Integer> waiting = new ArrayDeque<>(window);
    while (!waiting.isEmpty() && core.size() < WINDOW) {
      int patch = waiting.remove();
      core.add(patch);
      uses(patch)
          .flatMap(use -> IntStream.of(patchesAt.get(seams.startVertex(use)).toArray()))
          .filter(other -> window.add(other) && !isJoined(other))
          .forEach(waiting::add);
    }
    core.forEach(patch -> quilt.pieces.get(patch).isJoined = true);
    List<Integer> moving = window.stream().filter(quilt::isFitted).toList();
    // A piece that waits for its own turn need not meet those outside the window.
    int[] inner =
        moving.stream()
            .flatMapToInt(this::uses)
            .filter(use -> !seams.isBorder(use / 2))
            .filter(
                use ->
                    window.contains(seams.patch(use ^ 1))
                        || isJoined(seams.patch(use)) && isJoined(seams.patch(use ^ 1)))
            .map(use -> use / 2)
            .distinct()
            .toArray();
    for (Step step : STEPS) {
      if (!take(step, moving, inner)) {
        break;
      }
    }
    moving.forEach(patch -> quilt.pieces.get(patch).bound = Double.NaN);
  }

  /** Takes a step, and tells whether the angles were too wide before it. */
  private boolean take(Step step, List<Integer> moving, int[] inner) {
    var solver = new BlockSolver(moving.size());
    for (int number = 0; number < moving.size(); number++) {
      checkpoint.run();
      solver.add(
          quilt.fit(moving.get(number)).squares(step.stiffness), BlockSolver.unknowns(number));
    }
    double widest = 0;
    for (int seam : inner) {
      double size = Math.min(size(2 * seam), size(2 * seam + 1));
      double lever = Math.min(limits.distance(), NEAR * size) / Math.toRadians(step.angle);
      var squares = new SeamSquares(quilt, seam, lever, Math.toRadians(step.steepest));
      squares.addTo(solver, moving::indexOf);
      widest = Math.max(widest, Math.toDegrees(squares.widestAngle()));
    }
    solver.solve(moving.stream().map(patch -> quilt.fit(patch).patch).toList(), checkpoint);
    for (int patch : moving) {
      quilt.fit(patch).slide();
      quilt.update(patch);
    }
    return widest > limits.angle() / 4 || step.angle > limits.angle();
  }

  private double size(int use) {
    return quilt.surface.hull(seams.patch(use)).diagonal();
  }
}
