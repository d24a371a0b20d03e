package org.capwright.kernel;

import java.util.OptionalDouble;

/** Recognises by their coefficients the seams that are C2, as most are. They need no samples. */
final class SmoothSeam {
  /** What rounding may leave of a difference, as a share of the patch's coordinates. */
  private static final double ROUNDING = 1e-14;

  private SmoothSeam() {}

  /** Returns a bound on the gap, which is then rounding error, if an inner seam is C2. */
  static OptionalDouble gap(PatchSurface surface, int seam) {
    Seams seams = surface.seams();
    int use = 2 * seam;
    if (seams.isPole(seam) || !isBicubicSide(surface, use) || !isBicubicSide(surface, use + 1)) {
      return OptionalDouble.empty();
    }
    double[] net = surface.coefficients();
    int left = 3 * surface.layout().firstCoefficient(seams.patch(use));
    int right = 3 * surface.layout().firstCoefficient(seams.patch(use + 1));
    double noise = ROUNDING * PatchEvaluator.magnitude(net, left, left + 48);
    int inLeft = offset(seams.side(use), 0, 1) - offset(seams.side(use), 0, 0);
    int inRight = offset(seams.side(use + 1), 0, 1) - offset(seams.side(use + 1), 0, 0);
    double widest = 0;
    for (int along = 0; along <= 3; along++) {
      int a = left + offset(seams.side(use), along, 0);
      int b = right + offset(seams.side(use + 1), 3 - along, 0);
      double squared = 0;
      for (int axis = 0; axis < 3; axis++, a++, b++) {
        double gap = net[a] - net[b];
        double kink = net[a + inLeft] - net[a] + (net[b + inRight] - net[b]);
        double jump =
            net[a + 2 * inLeft] - net[b + 2 * inRight] - 2 * (net[a + inLeft] - net[b + inRight]);
        if (!(Math.abs(gap) + Math.abs(kink) + Math.abs(jump) <= noise)) {
          return OptionalDouble.empty();
        }
        squared += gap * gap;
      }
      widest = Math.max(widest, squared);
    }
    return OptionalDouble.of(Math.sqrt(widest));
  }

  private static boolean isBicubicSide(PatchSurface surface, int use) {
    PatchLayout layout = surface.layout();
    int patch = surface.seams().patch(use);
    return surface.seams().isWhole(use)
        && layout.degreeU(patch) == 3
        && layout.degreeV(patch) == 3
        && layout.weights(patch) == null;
  }

  private static int offset(int side, int along, int inward) {
    return 3 * Seams.coefficient(3, 3, side, along, inward);
  }
}
