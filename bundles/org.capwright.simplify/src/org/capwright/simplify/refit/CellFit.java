package org.capwright.simplify.refit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.SurfaceEvaluator;
import org.capwright.kernel.support.Vectors;

/**
 * A {@link Quintic} near a grid of {@link Target}s in a cell. Each slides to its nearest place, so
 * the fit follows the shape and not the parameters of the original.
 */
final class CellFit {
  private static final int FEWEST_STEPS = 10;
  private static final int MOST_STEPS = 30;
  private static final int ROUNDS_ALONE = 2;

  /** What the move of a Bézier point counts. Some moves hardly show in the surface. */
  private static final double DAMPING = 1e-5;

  /** Below this share of its mean, the area element is pushed away from a fold. */
  private static final double LEAST_AREA = 0.1;

  /** Half the angle by which the outline turns at a flat corner, so that a normal exists there. */
  private static final double FLAT_TURN = 2e-5;

  final Floorplan plan;
  final Quintic patch = new Quintic();

  /** The floorplan's u of each column of the grid, and its v of each row. */
  private final double[][] grid = new double[2][];

  /** Their places keep the order of the grid. */
  private final Target[][] targets;

  /** The places after the fit by itself, by which neighbours are lined up. */
  private final double[][][] firstPlaces;

  /** The original at the start of each side where the outline has no corner in space. */
  private final Map<Integer, SidePoint> flatCorners = new TreeMap<>();

  private final BitSet poles = new BitSet();

  /** Fits the cell with no regard to its neighbours. */
  CellFit(Floorplan plan, PatchSurface original) {
    this.plan = plan;
    Arrays.setAll(grid, axis -> steps(Math.min(MOST_STEPS, FEWEST_STEPS + plan.lineCount(axis))));
    targets = new Target[grid[0].length][grid[1].length];
    sample(original);
    findFlatCorners(original);
    var squares = new Squares(Quintic.POINTS);
    all().forEach(target -> target.addFirstPull(squares));
    for (int round = 0; round <= ROUNDS_ALONE; round++) {
      var solver = new BlockSolver(1);
      solver.add(round == 0 ? squares : squares(1), BlockSolver.unknowns(0));
      solver.solve(List.of(patch), () -> {});
      slide();
    }
    firstPlaces = new double[targets.length][targets[0].length][];
    for (int i = 0; i < targets.length; i++) {
      for (int j = 0; j < targets[i].length; j++) {
        firstPlaces[i][j] = targets[i][j].place.clone();
      }
    }
  }

  /** Returns values from 0 to 1 that crowd at the ends, where a least-squares fit strays most. */
  static double[] steps(int count) {
    return IntStream.rangeClosed(0, count)
        .mapToDouble(k -> (1 - StrictMath.cos(Math.PI * k / count)) / 2)
        .toArray();
  }

  /** Returns the largest distance of a target. */
  double worstMiss() {
    return all().mapToDouble(target -> Math.abs(target.miss)).max().orElseThrow();
  }

  /** Returns the largest angle, in degrees, between a target's normal and that of the patch. */
  double worstTilt() {
    return Math.toDegrees(all().mapToDouble(target -> target.tilt(patch)).max().orElseThrow());
  }

  /** Returns the axis along which the misses swing more, and so where the patch is too stiff. */
  int roughAxis() {
    double balance = 0;
    for (int i = 1; i < grid[0].length; i++) {
      for (int j = 1; j < grid[1].length; j++) {
        balance += Math.abs(targets[i][j].miss - targets[i - 1][j].miss) / grid[1].length;
        balance -= Math.abs(targets[i][j].miss - targets[i][j - 1].miss) / grid[0].length;
      }
    }
    return balance >= 0 ? 0 : 1;
  }

  /** Returns the patch's parameters for a point of the floorplan; sides go to sides. */
  double[] place(double[] inPlan) {
    int i = span(0, inPlan[0]);
    int j = span(1, inPlan[1]);
    double s = (inPlan[0] - grid[0][i]) / (grid[0][i + 1] - grid[0][i]);
    double t = (inPlan[1] - grid[1][j]) / (grid[1][j + 1] - grid[1][j]);
    double[] place = new double[2];
    for (int k = 0; k < 2; k++) {
      place[k] =
          (1 - s) * ((1 - t) * firstPlaces[i][j][k] + t * firstPlaces[i][j + 1][k])
              + s * ((1 - t) * firstPlaces[i + 1][j][k] + t * firstPlaces[i + 1][j + 1][k]);
    }
    return place;
  }

  /** Returns the mean of the targets' squares, with a stiffness as for {@link Target#addTo}. */
  Squares squares(double stiffness) {
    var squares = new Squares(Quintic.POINTS);
    double weight = 1.0 / (grid[0].length * grid[1].length);
    all().forEach(target -> target.addTo(squares, patch, weight, stiffness));
    if (poles.isEmpty()) {
      double least = LEAST_AREA * all().mapToDouble(target -> target.area(patch)).sum() * weight;
      all().forEach(target -> target.addUnfolding(squares, patch, least, weight));
    }
    squares.addDamping(stiffness * DAMPING);
    flatCorners.forEach(
        (side, corner) -> {
          double[] ahead =
              Vectors.unit(
                  Vectors.minus(Vectors.unit(corner.along()), Vectors.unit(corner.inward())));
          double[] inward = Vectors.cross(corner.normal(), ahead);
          keepInLine(squares, side, 1, 0, Vectors.unit(Vectors.plus(ahead, FLAT_TURN, inward)));
          keepInLine(squares, side, 0, 1, Vectors.unit(Vectors.plus(ahead, -FLAT_TURN, inward)));
        });
    return squares;
  }

  /** Moves each target's place towards its nearest point, at most halfway to a neighbour's. */
  void slide() {
    for (int i = 0; i < targets.length; i++) {
      for (int j = 0; j < targets[i].length; j++) {
        Target target = targets[i][j];
        double[] at = target.place;
        double[] limits = {at[0], at[0], at[1], at[1]};
        for (int end = 0; end < 2; end++) {
          int step = 2 * end - 1;
          limits[end] += target.slides[0] ? (targets[i + step][j].place[0] - at[0]) / 2 : 0;
          limits[2 + end] += target.slides[1] ? (targets[i][j + step].place[1] - at[1]) / 2 : 0;
        }
        target.slide(patch, limits);
      }
    }
  }

  private Stream<Target> all() {
    return Stream.of(targets).flatMap(Stream::of);
  }

  private void sample(PatchSurface original) {
    IntStream.of(plan.cell.outline)
        .filter(use -> original.seams().isPole(use / 2))
        .forEach(use -> poles.set(plan.cell.side(use)));
    SurfaceEvaluator evaluator = original.evaluator();
    for (int source : plan.cell.patches) {
      for (int i : within(source, 0)) {
        for (int j : within(source, 1)) {
          double u = grid[0][i];
          double v = grid[1][j];
          boolean[] onSide = {v == 0, u == 1, v == 1, u == 0};
          boolean isFree = poles.stream().noneMatch(side -> onSide[side]);
          boolean[] slides = {isFree && u > 0 && u < 1, isFree && v > 0 && v < 1};
          double[] at = plan.toPatch(source, u, v);
          targets[i][j] =
              new Target(evaluator.evaluate(source, at[0], at[1]), new double[] {u, v}, slides);
        }
      }
    }
  }

  /** A smooth crease or border may pass the corner of a patch. Bent outwards, that would fold. */
  private void findFlatCorners(PatchSurface original) {
    Cell cell = plan.cell;
    for (int before : cell.outline) {
      int use = cell.walls.nextWall(before);
      if (cell.side(use) != cell.side(before) && cell.walls.runsOn(before, use)) {
        flatCorners.put(
            cell.side(use), SidePoint.onUse(original.evaluator(), original.seams(), use, 0));
      }
    }
  }

  private void keepInLine(Squares squares, int side, int along, int inward, double[] direction) {
    int corner = Quintic.number(side, 0, 0);
    int beside = Quintic.number(side, along, inward);
    double[] shares = new double[Quintic.POINTS];
    shares[corner] = -1;
    shares[beside] = 1;
    double[] back = Vectors.minus(patch.point(corner), patch.point(beside));
    squares.addPull(shares, back, SeamSquares.GAP);
    squares.addAlong(direction, shares, back, -SeamSquares.GAP);
  }

  private int[] within(int source, int axis) {
    double low = plan.low(source, axis);
    double high = plan.high(source, axis);
    return IntStream.range(0, grid[axis].length)
        .filter(k -> grid[axis][k] >= low && grid[axis][k] <= high)
        .toArray();
  }

  private int span(int axis, double at) {
    int found = Arrays.binarySearch(grid[axis], at);
    return Math.max(0, Math.min(grid[axis].length - 2, found < 0 ? -found - 2 : found));
  }
}
