package org.capwright.cli;

import java.util.Random;
import java.util.stream.IntStream;
import org.capwright.surfacing.scheme.LiveSurface;

/**
 * A few numbers that change with any patch of a surface, but not with the order of the patches.
 * Release 0.1 can run this class as it is.
 *
 * @param names a checksum of the patches' names and degrees
 * @param x with y and z, a sum of points on every patch, whose name seeds their places and weights
 */
record Fingerprint(int patches, int names, double x, double y, double z) {
  private static final int SAMPLES = 4;

  static Fingerprint of(LiveSurface built) {
    int count = built.surface().patchCount();
    int[] seeds = IntStream.range(0, count).map(patch -> name(built, patch).hashCode()).toArray();
    var evaluator = built.surface().evaluator();
    double[] sum = new double[3];
    for (int patch = 0; patch < count; patch++) {
      var random = new Random(seeds[patch]);
      for (int sample = 0; sample < SAMPLES; sample++) {
        double u = random.nextDouble();
        double v = random.nextDouble() * (1 - u); // Inside a triangular patch too.
        double weight = (2 * random.nextDouble() - 1) / Math.sqrt(SAMPLES * count);
        double[] point = evaluator.evaluate(patch, u, v).position();
        IntStream.range(0, 3).forEach(axis -> sum[axis] += weight * point[axis]);
      }
    }
    return new Fingerprint(count, IntStream.of(seeds).sum(), sum[0], sum[1], sum[2]);
  }

  private static String name(LiveSurface built, int patch) {
    return built
        .patches()
        .map(surface -> surface.layout())
        .map(all -> all.name(patch) + " " + all.degreeU(patch) + "x" + all.degreeV(patch))
        .orElse("patch " + patch);
  }
}
