package org.capwright.triangle;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import org.capwright.kernel.support.Vectors;

/**
 * The splines of the configurations that reach one face, as cubics over regions of it. They depend
 * on the knots alone, so moving a node leaves them as they are.
 */
record FaceWeights(List<Region> regions, List<Term> terms) {
  /**
   * A part of one spline.
   *
   * @param configuration a place in the list that the weights were made from
   * @param region a place in {@link FaceWeights#regions}
   */
  record Term(int configuration, int region, double[] cubic) {}

  static FaceWeights of(KnotMesh mesh, int face, List<Configuration> reaching) {
    var regions = new LinkedHashMap<Region, Integer>();
    var terms = new ArrayList<Term>();
    for (int k = 0; k < reaching.size(); k++) {
      var cubics = new LinkedHashMap<Region, double[]>();
      for (double[][] knots : reaching.get(k).simplices(mesh, face)) {
        SimplexSpline.expandTimes(
            Vectors.cross(knots[0], knots[1]),
            knots,
            (a, b, c, cubic) ->
                Region.of(knots[a], knots[b], knots[c])
                    .ifPresent(region -> cubics.merge(region, cubic, FaceWeights::add)));
      }
      int configuration = k;
      cubics.forEach(
          (region, cubic) -> {
            int place = regions.computeIfAbsent(region, added -> regions.size());
            terms.add(new Term(configuration, place, cubic));
          });
    }
    return new FaceWeights(List.copyOf(regions.keySet()), List.copyOf(terms));
  }

  /** Returns each of {@code count} configurations' splines. */
  Jet[] splines(int count, double u, double v) {
    boolean[] inside = new boolean[regions.size()];
    for (int region = 0; region < inside.length; region++) {
      inside[region] = regions.get(region).contains(u, v);
    }
    double[] sums = new double[Cubic.SIZE * count];
    for (Term term : terms) {
      if (inside[term.region]) {
        for (int k = 0; k < Cubic.SIZE; k++) {
          sums[Cubic.SIZE * term.configuration + k] += term.cubic[k];
        }
      }
    }
    Jet[] splines = new Jet[count];
    var cubic = new Cubic();
    for (int k = 0; k < count; k++) {
      cubic.evaluate(sums, Cubic.SIZE * k, u, v);
      double[] d = cubic.jet;
      splines[k] = new Jet(d[0], d[1], d[2], d[3], d[4], d[5]);
    }
    return splines;
  }

  private static double[] add(double[] sum, double[] more) {
    for (int at = 0; at < Cubic.SIZE; at++) {
      sum[at] += more[at];
    }
    return sum;
  }
}
