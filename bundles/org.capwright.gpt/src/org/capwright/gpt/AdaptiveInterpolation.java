package org.capwright.gpt;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.capwright.gpt.atlas.Atlas;
import org.capwright.kernel.Defect;
import org.capwright.kernel.Defects;
import org.capwright.kernel.InputException;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.Progress;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A C1 bicubic spline that interpolates a function over a rectangle. Cells are quartered where it
 * strays, until it meets a tolerance at 49 samples in each cell. Cells that fold are then
 * untangled, and failing that given gentler tangents or quartered too, for as long as that helps.
 */
public final class AdaptiveInterpolation {
  private static final int MOST_CELLS = 100_000;

  /** An atlas has even charts, so one that is still far off with so many cells has a jump. */
  private static final int HOPEFUL_CELLS = 20_000;

  /** How many times the tolerance is far off. */
  private static final double FAR_OFF = 10;

  /** How many rounds of unfolding in a row may fail to help. The shape itself may fold. */
  private static final int PATIENCE = 3;

  /** So many new folds show that the shape itself folds, and more rounds would cost much. */
  private static final int MANY_FOLDS = 100;

  /** A round helps if it leaves at most this share of the folds. */
  private static final double HELP = 0.9;

  private final PatchSurface surface;
  private final List<Cell> cells;
  private final double deviation;
  private final double tolerance;
  private int @Nullable [] folding;

  /** A surface given point by point. */
  @FunctionalInterface
  public interface Shape {
    /** Returns x, y and z. The caller does not keep the array. */
    double[] position(double u, double v);
  }

  private AdaptiveInterpolation(Fit fit, double deviation) {
    surface = fit.sewing.surface();
    cells = fit.squares.stream().flatMap(each -> each.cells.stream().map(each::inDomain)).toList();
    this.deviation = deviation;
    tolerance = fit.tolerance;
  }

  /**
   * Fits a shape, which is asked only for points of the domain. Refinement stops short of the
   * tolerance at 100,000 cells, and at cells of 2<sup>-40</sup> of the domain's sides.
   *
   * @throws InputException if the tolerance is not positive, or the shape not finite
   */
  public static AdaptiveInterpolation of(
      Shape shape, Cell domain, double tolerance, Progress progress) {
    return of(shape, domain, List.of(), tolerance, progress);
  }

  /**
   * Fits a shape with detail so small that a cell's samples could miss it.
   *
   * @param checks u and v of further points at which to meet the tolerance
   */
  public static AdaptiveInterpolation of(
      Shape shape, Cell domain, List<double[]> checks, double tolerance, Progress progress) {
    var square = new SmoothFit(shape, domain, checks);
    return of(new Sewing(List.of(square), List.of(), List.of()), MOST_CELLS, tolerance, progress);
  }

  /**
   * Fits the shapes of an atlas as one surface without gaps. Their patches keep their order, and
   * the deviation is measured at nearby parameters instead of equal ones.
   *
   * @noreference This method is not API, and nor is its atlas.
   * @hidden
   */
  public static AdaptiveInterpolation of(Atlas atlas, double tolerance, Progress progress) {
    List<SquareFit> squares =
        IntStream.range(0, atlas.charts().size())
            .<SquareFit>mapToObj(chart -> new ChartFit(atlas, chart))
            .toList();
    return of(new Sewing(squares, atlas.joins(), atlas.tips()), HOPEFUL_CELLS, tolerance, progress);
  }

  private static AdaptiveInterpolation of(
      Sewing sewing, int hopefulCells, double tolerance, Progress progress) {
    if (!(tolerance > 0)) {
      throw new InputException("The tolerance must be more than 0, not " + tolerance);
    }
    var fit = new Fit(sewing, hopefulCells, tolerance);
    var best = untangled(fit, progress);
    AdaptiveInterpolation latest = best;
    int failures = 0;
    while (failures < PATIENCE && latest.isWithinTolerance() && fit.unfold(latest.folding())) {
      latest = untangled(fit, progress);
      if (latest.isWithinTolerance()) {
        failures = latest.folds() <= HELP * best.folds() ? 0 : failures + 1;
        best = latest.folds() < best.folds() ? latest : best;
        if (latest.folds() > best.folds() + MANY_FOLDS) {
          break;
        }
      }
    }
    return best;
  }

  private static AdaptiveInterpolation untangled(Fit fit, Progress progress) {
    var tangled = new AdaptiveInterpolation(fit, fit.meetTolerance(progress));
    if (!tangled.isWithinTolerance() || tangled.folds() == 0) {
      return tangled;
    }
    return new AdaptiveInterpolation(fit, fit.untangle(tangled.folding(), progress));
  }

  /** Returns the number of patches that still fold. */
  public int folds() {
    return folding().length;
  }

  /** Returns the bicubic patches that were fitted. */
  public PatchSurface surface() {
    return surface;
  }

  /** Returns the part of the domain that each patch covers. */
  public List<Cell> cells() {
    return cells;
  }

  /** Returns the largest distance found between the shape and the spline at equal parameters. */
  public double deviation() {
    return deviation;
  }

  /** Tells whether the fit met its tolerance before the cells could be split no further. */
  public boolean isWithinTolerance() {
    return deviation <= tolerance;
  }

  private int[] folding() {
    int[] found = folding;
    if (found == null) {
      found =
          Defects.of(surface).stream()
              .filter(defect -> defect.kind() == Defect.Kind.FOLD)
              .mapToInt(Defect::patch)
              .toArray();
      folding = found;
    }
    return found;
  }

  private static double share(int round) {
    return round / (round + 4.0);
  }

  /** The fit so far. */
  private static final class Fit {
    final Sewing sewing;
    final List<SquareFit> squares;
    final double tolerance;

    /** With more cells, a fit that is still far off is given up. */
    private final int hopefulCells;

    private int round;

    Fit(Sewing sewing, int hopefulCells, double tolerance) {
      this.hopefulCells = hopefulCells;
      this.sewing = sewing;
      this.tolerance = tolerance;
      squares = sewing.squares;
    }

    /** Splits cells until none strays or there are too many, and returns the deviation. */
    double meetTolerance(Progress progress) {
      while (true) {
        sewing.interpolate();
        double deviation = measure(nextRound(progress));
        int count = squares.stream().mapToInt(square -> square.cells.size()).sum();
        if (count > hopefulCells && deviation > FAR_OFF * tolerance || !split()) {
          return deviation;
        }
      }
    }

    /** Slides the data of patches that fold, and returns the deviation. */
    double untangle(int[] folding, Progress progress) {
      List<Handle.Patch> patches = new ArrayList<>();
      for (SquareFit square : squares) {
        IntStream.range(0, square.cells.size())
            .forEach(k -> patches.add(new Handle.Patch(square, k)));
      }
      new Untangling(sewing, tolerance)
          .run(IntStream.of(folding).mapToObj(patches::get).toList(), nextRound(progress));
      return measure(nextRound(progress));
    }

    private double measure(Progress progress) {
      double deviation = 0;
      for (int k = 0; k < squares.size(); k++) {
        Progress own = progress.part((double) k / squares.size(), (k + 1.0) / squares.size());
        deviation = Math.max(deviation, squares.get(k).measure(tolerance, own));
      }
      return deviation;
    }

    private Progress nextRound(Progress progress) {
      round++;
      return progress.part(share(round - 1), share(round));
    }

    /** Tells whether anything could be done about the patches that fold. */
    boolean unfold(int[] folding) {
      boolean helps = false;
      int first = 0;
      for (SquareFit square : squares) {
        int offset = first;
        int count = square.cells.size();
        IntStream cells = IntStream.of(folding).map(patch -> patch - offset);
        helps |= square.unfold(cells.filter(cell -> cell >= 0 && cell < count).toArray());
        first += count;
      }
      split();
      return helps;
    }

    /** Splits the marked cells, and tells whether there were any, and room for them. */
    private boolean split() {
      sewing.markAcross();
      int count = squares.stream().mapToInt(s -> s.cells.size() + 3 * s.strays.cardinality()).sum();
      if (count > MOST_CELLS || squares.stream().allMatch(square -> square.strays.isEmpty())) {
        squares.forEach(SquareFit::unmark);
        return false;
      }
      squares.forEach(SquareFit::split);
      return true;
    }
  }
}
