package org.capwright.gpt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.capwright.gpt.Handle.Patch;
import org.capwright.kernel.Defect;
import org.capwright.kernel.Defects;
import org.capwright.kernel.PatchLayout;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.Progress;
import org.capwright.kernel.support.Vectors;

/** Tells how near a patch is to folding, and which way its points may move, as it is untangled. */
final class Tangle {
  /** From better to worse. A doubtful patch has a negative coefficient, but shows no fold. */
  enum State {
    SOUND,
    DOUBTFUL,
    FOLDED
  }

  /** The longest move of a control point, as a share of the patch's extent that way. */
  private static final double REACH = 0.25;

  /** The width of the part of a patch that a close view covers. */
  private static final double CLOSE = 1.0 / 16;

  /** At a tip, some coefficients are 0 but for this. */
  private static final double ROUNDING = 1e-9;

  private static final Cell WHOLE = new Cell(0, 0, 1, 1);
  private static final PatchLayout ONE_PATCH =
      CellMap.surface(new VertexData(new Tiling(List.of(WHOLE)).mesh, 3), Progress.NONE).layout();

  private final Patch patch;

  /** That of the whole patch, and then the close ones. */
  private final List<Jacobian> views = new ArrayList<>();

  /** The net that was last searched for a fold, which takes long, and what was found. */
  private double[] searched = {};

  private Optional<Defect> found = Optional.empty();

  /** The shape gives the first view, as a patch that is much tangled may face any way. */
  Tangle(Patch patch) {
    this.patch = patch;
    views.add(Jacobian.facing(patch.square().shapeNet(patch.cell()), WHOLE));
  }

  State state() {
    return folds() ? State.FOLDED : hasNegative() ? State.DOUBTFUL : State.SOUND;
  }

  boolean folds() {
    return fold().isPresent();
  }

  /** Adds a close view of a fold that the others see edge on, such as a hook beside a tip. */
  void lookCloser() {
    if (!hasNegative()) {
      fold().ifPresent(at -> views.add(Jacobian.facing(patch.net(), around(at))));
    }
  }

  /** Returns the coefficients of the area element in all views. */
  DoubleStream coefficients() {
    double[] net = patch.net();
    return views.stream().flatMapToDouble(view -> Arrays.stream(view.coefficients(net)));
  }

  /** Returns the longest moves across the patch, along it and, for close views, out of it. */
  List<double[]> steps() {
    double[] net = patch.net();
    double[][] points = new double[16][];
    Arrays.setAll(points, k -> Arrays.copyOfRange(net, 3 * k, 3 * k + 3));
    double[] rising = Vectors.minus(points[15], points[0]);
    double[] falling = Vectors.minus(points[12], points[3]);
    double[] along = Vectors.length(rising) > Vectors.length(falling) ? rising : falling;
    double[] out = views.get(0).view();
    var steps = new ArrayList<double[]>();
    for (double[] way : List.of(Vectors.cross(out, along), along, out)) {
      double[] unit = Vectors.unit(way);
      var extent =
          Arrays.stream(points).mapToDouble(point -> Vectors.dot(point, unit)).summaryStatistics();
      steps.add(Vectors.times(REACH * (extent.getMax() - extent.getMin()), unit));
    }
    return views.size() > 1 ? steps : steps.subList(0, 2);
  }

  private boolean hasNegative() {
    return coefficients().anyMatch(coefficient -> coefficient < -ROUNDING);
  }

  private Optional<Defect> fold() {
    double[] net = patch.net();
    if (!Arrays.equals(net, searched)) {
      searched = net;
      found =
          Defects.of(new PatchSurface(ONE_PATCH, net)).stream()
              .filter(defect -> defect.kind() == Defect.Kind.FOLD)
              .findAny();
    }
    return found;
  }

  private static Cell around(Defect fold) {
    double u = Math.max(0, Math.min(1 - CLOSE, fold.u() - CLOSE / 2));
    double v = Math.max(0, Math.min(1 - CLOSE, fold.v() - CLOSE / 2));
    return new Cell(u, v, u + CLOSE, v + CLOSE);
  }
}
