package org.capwright.caps;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.capwright.mesh.TGon;
import org.capwright.surfacing.construction.Border;
import org.capwright.surfacing.construction.CapNet;
import org.capwright.surfacing.construction.Claim;
import org.capwright.surfacing.construction.Cover;
import org.capwright.surfacing.construction.StencilCurve;
import org.capwright.surfacing.construction.StencilPatch;
import org.capwright.surfacing.construction.StripFrame;

/**
 * The cap inside the frame of a T1 or T3 face: two or four strips, each one bi-4 patch, or a column
 * of bicubics. After Karčiauskas, Panozzo and Peters, "Spline surfaces with T-junctions", and its
 * sequel on localized G-splines.
 */
final class StripEndCap {
  static final StripEndCap T1 = new StripEndCap(StripFrame.T1);
  static final StripEndCap T3 = new StripEndCap(StripFrame.T3);

  /** The borders of one strip, and where it lies in the face. */
  private record Strip(Border bottom, Border top, double from, double to) {}

  final StripFrame frame;
  final Cover quartic;
  private final List<Strip> strips;

  /** The number of the face's top edges over that of its bottom edges. */
  private final double ratio;

  private final Map<Integer, Cover> cubics = new ConcurrentHashMap<>();

  private StripEndCap(StripFrame frame) {
    this.frame = frame;
    List<Border> bottom = frame.bottom();
    List<Border> top = frame.top();
    double third = 1.0 / 3;
    ratio = 1 - 1.0 / bottom.size();
    strips =
        frame.kind() == TGon.Kind.T1
            ? List.of(
                new Strip(bottom.get(0), top.get(0), 0, 0.5),
                new Strip(bottom.get(1), top.get(1), 0.5, 1))
            : List.of(
                new Strip(bottom.get(0), top.get(0).part(0, 2 * third), 0, third),
                new Strip(bottom.get(1).part(0, 0.5), top.get(0).part(2 * third, 1), third, 0.5),
                new Strip(bottom.get(1).part(0.5, 1), top.get(1).part(0, third), 0.5, 2 * third),
                new Strip(bottom.get(2), top.get(1).part(third, 1), 2 * third, 1));
    quartic = deriveQuartic();
  }

  /** Returns the cap of the degree that the claim allows; its inputs are the τ-net. */
  Cover cover(Claim claim) {
    return claim.maxDegree() > 3
        ? quartic
        : cubics.computeIfAbsent(claim.splits(), this::deriveCubic);
  }

  private Cover deriveQuartic() {
    var net = new CapNet(4, strips.size(), 1);
    for (int k = 0; k < strips.size(); k++) {
      int sign = k % 2 == 0 ? 1 : -1;
      net.setBottom(k, strips.get(k).bottom().reparameterised(1, 1, sign * (ratio - 1)));
      net.setTop(k, strips.get(k).top().reparameterised(1, 1, sign * (1 / ratio - 1)));
    }
    net.setLeft(0, frame.left().reparameterised(1, ratio, 0));
    net.setRight(0, frame.right().reparameterised(1, ratio, 0));
    // The middle row makes each remaining column a cubic.
    net.fill(
        (i, j) ->
            net.get(i, 1)
                .towards(net.get(i, 3), 0.5)
                .towards(net.get(i, 0).towards(net.get(i, 4), 0.5), -1.0 / 3));
    Cover.Builder cover = frame.newCover();
    for (int k = 0; k < strips.size(); k++) {
      cover.add(net.patch(k, 0), strips.get(k).from(), 0, strips.get(k).to(), 1);
    }
    return cover.build();
  }

  private Cover deriveCubic(int splits) {
    Cover.Builder cover = frame.newCover();
    int rows = 2 << splits;
    for (int row = 0; row < rows; row++) {
      double low = (double) row / rows;
      double high = (row + 1.0) / rows;
      List<StencilPatch> patches = cubicRow(low, high);
      for (int k = 0; k < strips.size(); k++) {
        cover.add(patches.get(k), strips.get(k).from(), low, strips.get(k).to(), high);
      }
    }
    return cover.build();
  }

  private List<StencilPatch> cubicRow(double low, double high) {
    List<StencilPatch> row = new ArrayList<>();
    for (Strip strip : strips) {
      row.add(StencilPatch.between(strip.bottom(), strip.top()).part(0, low, 1, high));
    }
    int last = row.size() - 1;
    row.set(0, withColumn(row.get(0), 1, cubicLayer(frame.left(), low, high)));
    row.set(last, withColumn(row.get(last), 2, cubicLayer(frame.right(), low, high)));
    return frame.kind() == TGon.Kind.T1 ? joinedC2(row.get(0), row.get(1)) : row;
  }

  /**
   * The cross derivative shrinks to the ratio along a C¹ pair of quadratics, then is made cubic.
   */
  private StencilCurve cubicLayer(Border side, double low, double high) {
    double start = low < 0.5 ? 0 : 0.5;
    double mean = (1 + ratio) / 2;
    Border half = side.part(start, start + 0.5);
    StencilCurve inward =
        low < 0.5 ? half.inward().times(1, 1, mean) : half.inward().times(mean, ratio, ratio);
    return half.edge()
        .plus(1.0 / 3, inward)
        .part(2 * (low - start), 2 * (high - start))
        .hermiteCubic();
  }

  private static StencilPatch withColumn(StencilPatch patch, int index, StencilCurve column) {
    return StencilPatch.of(3, 3, (i, j) -> i == index ? column.get(j) : patch.get(i, j));
  }

  private static List<StencilPatch> joinedC2(StencilPatch left, StencilPatch right) {
    List<StencilPatch> joined = new ArrayList<>();
    for (int half : new int[] {0, 1}) {
      joined.add(
          StencilPatch.of(
              3,
              3,
              (i, j) ->
                  StencilCurve.c2Pair(left.row(j), left.get(3, j), right.row(j)).get(half).get(i)));
    }
    return joined;
  }
}
