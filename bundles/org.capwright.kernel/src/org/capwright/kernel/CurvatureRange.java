package org.capwright.kernel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.capwright.kernel.support.Workers;

/** The extremes of Gauss and mean curvature over a grid of 9 by 9 points on each patch. */
public record CurvatureRange(double minGauss, double maxGauss, double minMean, double maxMean) {
  private static final int INTERVALS = 8;
  private static final int PATCHES_OF_TASK = 512;
  private static final double FAR = Double.POSITIVE_INFINITY;
  private static final CurvatureRange EMPTY = new CurvatureRange(FAR, -FAR, FAR, -FAR);

  /** Samples the points that have a curvature. A surface without any has zeros. */
  public static CurvatureRange of(Surface surface) {
    List<CurvatureRange> parts = Collections.synchronizedList(new ArrayList<>());
    Workers.inRanges(
        surface.patchCount(), PATCHES_OF_TASK, (from, to) -> parts.add(of(surface, from, to)));
    CurvatureRange all = parts.stream().reduce(EMPTY, CurvatureRange::union);
    return all.equals(EMPTY) ? new CurvatureRange(0, 0, 0, 0) : all;
  }

  private static CurvatureRange of(Surface surface, int from, int to) {
    var grid = new SampleGrid(surface, (u, v) -> Math.min(v, 1 - u));
    Stations stations = Stations.even(INTERVALS, 0);
    CurvatureRange range = EMPTY;
    for (int patch = from; patch < to; patch++) {
      grid.sample(patch, stations, stations, true);
      for (int k = 0; k < stations.count() * stations.count(); k++) {
        range = grid.hasCurvature[k] ? range.with(grid.gauss[k], grid.mean[k]) : range;
      }
    }
    return range;
  }

  private CurvatureRange with(double gauss, double mean) {
    boolean holds = gauss >= minGauss && gauss <= maxGauss && mean >= minMean && mean <= maxMean;
    return holds ? this : union(new CurvatureRange(gauss, gauss, mean, mean));
  }

  private CurvatureRange union(CurvatureRange other) {
    return new CurvatureRange(
        Math.min(minGauss, other.minGauss),
        Math.max(maxGauss, other.maxGauss),
        Math.min(minMean, other.minMean),
        Math.max(maxMean, other.maxMean));
  }
}
