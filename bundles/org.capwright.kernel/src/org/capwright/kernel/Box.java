package org.capwright.kernel;

/** An axis-aligned box. An {@code axis} is 0, 1 or 2 for x, y or z. */
public record Box(double minX, double minY, double minZ, double maxX, double maxY, double maxZ) {
  private static final double FAR = Double.POSITIVE_INFINITY;

  /** The box around nothing. */
  public static final Box EMPTY = new Box(FAR, FAR, FAR, -FAR, -FAR, -FAR);

  /** Returns the box around points {@code from} up to {@code to}, given as x, y and z of each. */
  public static Box around(double[] points, int from, int to) {
    double minX = FAR;
    double minY = FAR;
    double minZ = FAR;
    double maxX = -FAR;
    double maxY = -FAR;
    double maxZ = -FAR;
    for (int at = 3 * from; at < 3 * to; at += 3) {
      double x = points[at];
      double y = points[at + 1];
      double z = points[at + 2];
      // Of many points few widen the box, and comparing is much quicker than Math.min.
      if (!(x > minX && x < maxX && y > minY && y < maxY && z > minZ && z < maxZ)) {
        minX = Math.min(minX, x);
        minY = Math.min(minY, y);
        minZ = Math.min(minZ, z);
        maxX = Math.max(maxX, x);
        maxY = Math.max(maxY, y);
        maxZ = Math.max(maxZ, z);
      }
    }
    return new Box(minX, minY, minZ, maxX, maxY, maxZ);
  }

  /** Tells whether it holds no point at all. */
  public boolean isEmpty() {
    return minX > maxX;
  }

  /** Returns the lowest coordinate along an axis. */
  public double min(int axis) {
    return axis == 0 ? minX : axis == 1 ? minY : minZ;
  }

  /** Returns the highest coordinate along an axis. */
  public double max(int axis) {
    return axis == 0 ? maxX : axis == 1 ? maxY : maxZ;
  }

  /** Returns a coordinate of the middle, or 0 for the empty box. */
  public double centre(int axis) {
    return isEmpty() ? 0 : (min(axis) + max(axis)) / 2;
  }

  /** Returns the length of the diagonal, or 0 for the empty box. */
  public double diagonal() {
    double x = maxX - minX;
    double y = maxY - minY;
    double z = maxZ - minZ;
    return isEmpty() ? 0 : Math.sqrt(x * x + y * y + z * z);
  }

  /** Returns the largest magnitude of a coordinate, which sets the rounding; 0 if empty. */
  public double largestCoordinate() {
    double largest = 0;
    for (int axis = 0; axis < 3; axis++) {
      largest = Math.max(largest, Math.max(-min(axis), max(axis)));
    }
    return largest;
  }

  /** Tells whether the boxes overlap, or are no more than {@code slack} apart along any axis. */
  public boolean meets(Box other, double slack) {
    return minX - slack <= other.maxX
        && other.minX - slack <= maxX
        && minY - slack <= other.maxY
        && other.minY - slack <= maxY
        && minZ - slack <= other.maxZ
        && other.minZ - slack <= maxZ;
  }

  /** Returns the smallest box around both. */
  public Box union(Box other) {
    return new Box(
        Math.min(minX, other.minX),
        Math.min(minY, other.minY),
        Math.min(minZ, other.minZ),
        Math.max(maxX, other.maxX),
        Math.max(maxY, other.maxY),
        Math.max(maxZ, other.maxZ));
  }
}
