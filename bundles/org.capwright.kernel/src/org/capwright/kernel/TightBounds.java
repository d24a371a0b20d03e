package org.capwright.kernel;

/**
 * Finds how far a surface reaches along each axis, by halving the patches that may reach farther.
 */
final class TightBounds {
  private static final double TOLERANCE = 1e-7;
  private static final int MAX_DEPTH = 40;

  private final double[] direction = new double[3];
  private final double tolerance;
  private double reach = Double.NEGATIVE_INFINITY;

  private TightBounds(int axis, int sign, double tolerance) {
    direction[axis] = sign;
    this.tolerance = tolerance;
  }

  static Box of(PatchSurface surface, Progress progress) {
    Box hull = surface.hull();
    double magnitude = 0;
    for (int axis = 0; axis < 3; axis++) {
      magnitude = Math.max(magnitude, Math.abs(hull.centre(axis)));
    }
    double tolerance = TOLERANCE * hull.diagonal() / 2 + 16 * Math.ulp(magnitude);
    var searches = new TightBounds[6];
    for (int k = 0; k < 6; k++) {
      searches[k] = new TightBounds(k % 3, k < 3 ? -1 : 1, tolerance);
    }
    // The corners come first, since they rule out nearly every patch.
    for (int pass = 0; pass < 2; pass++) {
      for (int patch = 0; patch < surface.patchCount(); patch++) {
        progress.report((pass + (double) patch / surface.patchCount()) / 2);
        var net = new BezierNet(surface, patch);
        for (TightBounds search : searches) {
          search.visit(net, pass * MAX_DEPTH);
        }
      }
    }
    return new Box(
        0 - searches[0].reach,
        0 - searches[1].reach,
        0 - searches[2].reach,
        searches[3].reach,
        searches[4].reach,
        searches[5].reach);
  }

  private void visit(BezierNet net, int depthLeft) {
    for (int corner = 0; corner < 4; corner++) {
      double height = net.along(net.corner(corner), direction);
      reach = height > reach ? height : reach;
    }
    if (depthLeft > 0 && net.extent(direction)[1] > reach + tolerance) {
      for (BezierNet half : net.split(net.moreBentDirection(direction))) {
        visit(half, depthLeft - 1);
      }
    }
  }
}
