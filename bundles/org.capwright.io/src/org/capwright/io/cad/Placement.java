package org.capwright.io.cad;

import java.util.Arrays;
import org.capwright.kernel.InputException;
import org.capwright.kernel.support.Vectors;
import org.eclipse.jdt.annotation.Nullable;

/** An affine map, as the three rows of a matrix whose fourth column is the translation. */
record Placement(double... rows) {
  static final Placement IDENTITY = scaling(1, new double[3]);

  /** Returns the map that scales about the origin and then shifts. */
  static Placement scaling(double factor, double[] shift) {
    return new Placement(factor, 0, 0, shift[0], 0, factor, 0, shift[1], 0, 0, factor, shift[2]);
  }

  /** Returns the rigid motion into a frame, whose x axis is {@code towardsX} made square to z. */
  static Placement frame(double[] origin, double[] towardsZ, double[] towardsX) {
    double[] z = unit(towardsZ);
    double[] y = unit(Vectors.cross(z, towardsX));
    double[] x = Vectors.cross(y, z);
    double[] rows = new double[12];
    Arrays.setAll(rows, at -> new double[][] {x, y, z, origin}[at % 4][at / 4]);
    return new Placement(rows);
  }

  /** Returns the map that undoes this one, which must be rigid. */
  Placement rigidInverse() {
    double[] inverse = new double[12];
    for (int row = 0; row < 3; row++) {
      for (int k = 0; k < 3; k++) {
        inverse[4 * row + k] = rows[4 * k + row];
        inverse[4 * row + 3] -= rows[4 * k + row] * rows[4 * k + 3];
      }
    }
    return new Placement(inverse);
  }

  /** Returns the map that applies {@code inner} and then this. */
  Placement after(Placement inner) {
    double[] product = new double[12];
    for (int at = 0; at < product.length; at++) {
      int row = at - at % 4;
      product[at] = at % 4 == 3 ? rows[at] : 0;
      for (int k = 0; k < 3; k++) {
        product[at] += rows[row + k] * inner.rows[4 * k + at % 4];
      }
    }
    return new Placement(product);
  }

  /** Tells whether the map is a reflection, which turns a surface's normal inside out. */
  boolean mirrors() {
    return Vectors.det(rows, Arrays.copyOfRange(rows, 4, 7), Arrays.copyOfRange(rows, 8, 11)) < 0;
  }

  /** Returns by what it multiplies lengths, if it does so evenly. */
  double scale() {
    return Vectors.length(rows);
  }

  /** Returns the images of points given as x, y and z of each. */
  double[] apply(double[] points) {
    double[] images = new double[points.length];
    for (int at = 0; at < points.length; at++) {
      int row = 4 * (at % 3);
      int x = at - at % 3;
      images[at] =
          rows[row] * points[x]
              + rows[row + 1] * points[x + 1]
              + rows[row + 2] * points[x + 2]
              + rows[row + 3];
    }
    return images;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Placement that && Arrays.equals(rows, that.rows);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(rows);
  }

  private static double[] unit(double[] a) {
    if (!(Vectors.length(a) > 0)) {
      throw new InputException("the axes of a placement are zero or parallel");
    }
    return Vectors.unit(a);
  }
}
