package org.capwright.kernel;

/**
 * The shape of a surface at one point. An {@code axis} is 0, 1 or 2 for x, y or z.
 *
 * <p>Curvature is positive where the surface bends away from its normal, as a ball does. At a
 * {@linkplain #isDegenerate degenerate} point, position and normal are limits from inside the
 * patch, while derivatives and curvature are those of a point just inside it. At a {@linkplain
 * Seams#isPole(int) pole}, curvature too is the limit, along the line that leads there.
 */
public interface SurfacePoint {
  /** Returns a coordinate; an {@code axis} is 0, 1 or 2 for x, y or z. */
  double position(int axis);

  /** Returns a component of the unit normal, which is zero only on a patch without area. */
  double normal(int axis);

  /** Returns a component of the derivative in u. */
  double du(int axis);

  /** Returns a component of the derivative in v. */
  double dv(int axis);

  /** Returns a component of the second derivative in u. */
  double duu(int axis);

  /** Returns a component of the mixed derivative. */
  double duv(int axis);

  /** Returns a component of the second derivative in v. */
  double dvv(int axis);

  /** Tells whether the first derivatives here fail to span a plane, or are 0/0. */
  boolean isDegenerate();

  /** Tells whether the curvatures are this very point's: it is regular, or a pole but no tip. */
  default boolean hasCurvature() {
    return !isDegenerate();
  }

  /** Returns the product of the principal curvatures. */
  double gaussCurvature();

  /** Returns the mean of the principal curvatures. */
  double meanCurvature();

  /** Returns the normal curvature along the tangential part of the direction (x, y, z). */
  double normalCurvature(double x, double y, double z);

  /** Returns the larger principal curvature. */
  default double maxCurvature() {
    double mean = meanCurvature();
    return mean + Math.sqrt(Math.max(0, mean * mean - gaussCurvature()));
  }

  /** Returns the smaller principal curvature. */
  default double minCurvature() {
    return 2 * meanCurvature() - maxCurvature();
  }

  /** Returns a copy of x, y and z. */
  default double[] position() {
    return new double[] {position(0), position(1), position(2)};
  }

  /** Returns a copy of the unit normal. */
  default double[] normal() {
    return new double[] {normal(0), normal(1), normal(2)};
  }
}
