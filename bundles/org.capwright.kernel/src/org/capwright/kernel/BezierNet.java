package org.capwright.kernel;

/** The homogeneous coefficients of a patch, or of a rectangle in it, for searching by halving. */
final class BezierNet {
  final int patch;
  final int degreeU;
  final int degreeV;
  final boolean isRational;

  /** Holds wx, wy, wz and w of each coefficient, with v running fastest. */
  final double[] values;

  /** Holds the rectangle's lowest u and v, then its highest. */
  private final double[] domain;

  BezierNet(PatchSurface surface, int patch) {
    PatchLayout layout = surface.layout();
    double[] coefficients = surface.coefficients();
    this.patch = patch;
    degreeU = layout.degreeU(patch);
    degreeV = layout.degreeV(patch);
    values = new double[4 * (degreeU + 1) * (degreeV + 1)];
    domain = new double[] {0, 0, 1, 1};
    double[] weights = layout.weights(patch);
    isRational = weights != null;
    int start = 3 * layout.firstCoefficient(patch);
    for (int k = 0; k < size(); k++) {
      double weight = weights == null ? 1 : weights[k];
      for (int axis = 0; axis < 3; axis++) {
        values[4 * k + axis] = weight * coefficients[start + 3 * k + axis];
      }
      values[4 * k + 3] = weight;
    }
  }

  private BezierNet(BezierNet other) {
    patch = other.patch;
    degreeU = other.degreeU;
    degreeV = other.degreeV;
    isRational = other.isRational;
    values = other.values.clone();
    domain = other.domain.clone();
  }

  int size() {
    return values.length / 4;
  }

  /** Returns the patch parameter at {@code t} across the rectangle; direction 0 is u, 1 is v. */
  double parameter(int direction, double t) {
    return domain[direction] + t * (domain[direction + 2] - domain[direction]);
  }

  /** Returns how much of the patch's parameter the rectangle spans in a direction. */
  double width(int direction) {
    return domain[direction + 2] - domain[direction];
  }

  boolean holds(double u, double v) {
    return domain[0] <= u && u <= domain[2] && domain[1] <= v && v <= domain[3];
  }

  /** Returns the two halves in {@code direction}. */
  BezierNet[] split(int direction) {
    var low = new BezierNet(this);
    var high = new BezierNet(this);
    low.domain[direction + 2] = parameter(direction, 0.5);
    high.domain[direction] = parameter(direction, 0.5);
    int degree = degree(direction);
    int step = 4 * stride(direction);
    for (int line = 0; line <= degree(1 - direction); line++) {
      for (int axis = 0; axis < 4; axis++) {
        int first = 4 * line * stride(1 - direction) + axis;
        for (int level = 1; level <= degree; level++) {
          for (int at = first; at <= first + (degree - level) * step; at += step) {
            high.values[at] = (high.values[at] + high.values[at + step]) / 2;
          }
          low.values[first + level * step] = high.values[first];
        }
      }
    }
    return new BezierNet[] {low, high};
  }

  int degree(int direction) {
    return direction == 0 ? degreeU : degreeV;
  }

  /** Returns how far apart the numbers of coefficients are that neighbour in a direction. */
  int stride(int direction) {
    return direction == 0 ? degreeV + 1 : 1;
  }

  /** Returns the number of corner coefficient 0 to 3. */
  int corner(int corner) {
    return (corner & 1) * degreeV + (corner >> 1) * degreeU * (degreeV + 1);
  }

  /** Returns a Cartesian coefficient's dot product with a vector, or NaN if its weight is 0. */
  double along(int coefficient, double[] vector) {
    int at = 4 * coefficient;
    double sum = values[at] * vector[0] + values[at + 1] * vector[1] + values[at + 2] * vector[2];
    return isRational ? sum / values[at + 3] : sum;
  }

  /** Returns the step from one Cartesian coefficient to another. */
  double[] leg(int from, int to) {
    return new double[] {
      coordinate(to, 0) - coordinate(from, 0),
      coordinate(to, 1) - coordinate(from, 1),
      coordinate(to, 2) - coordinate(from, 2)
    };
  }

  private double coordinate(int coefficient, int axis) {
    double value = values[4 * coefficient + axis];
    return isRational ? value / values[4 * coefficient + 3] : value;
  }

  /** Tells whether the heights along a vector all rise with u, and with v times a sign. */
  boolean rises(double[] vector, int signOfV) {
    for (int i = 0, at = 0; i <= degreeU; i++) {
      for (int j = 0; j <= degreeV; j++, at++) {
        double height = along(at, vector);
        if (i > 0 && !(height > along(at - stride(0), vector))
            || j > 0 && !(signOfV * (height - along(at - 1, vector)) > 0)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Returns x, y and z of each coefficient. One without weight repeats the middle one. */
  double[] cartesian() {
    double[] points = new double[3 * size()];
    for (int k = 0; k < size(); k++) {
      int at = 4 * (values[4 * k + 3] > 0 ? k : degreeU / 2 * stride(0) + degreeV / 2);
      for (int axis = 0; axis < 3; axis++) {
        points[3 * k + axis] = values[at + axis] / values[at + 3];
      }
    }
    return points;
  }

  /** Returns the lowest and the highest {@link #along}; the surface lies between them. */
  double[] extent(double[] vector) {
    double[] extent = {Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};
    for (int k = 0; k < size(); k++) {
      double value = along(k, vector);
      extent[0] = value < extent[0] ? value : extent[0];
      extent[1] = value > extent[1] ? value : extent[1];
    }
    return extent;
  }

  /** Returns the direction in which the heights along {@code vector} bend more. */
  int moreBentDirection(double[] vector) {
    double[] bends = new double[2];
    for (int direction = 0; direction < 2; direction++) {
      int step = stride(direction);
      for (int line = 0; line <= degree(1 - direction); line++) {
        for (int k = 1; k < degree(direction); k++) {
          int at = line * stride(1 - direction) + k * step;
          double bend =
              Math.abs(along(at - step, vector) - 2 * along(at, vector) + along(at + step, vector));
          bends[direction] = bend > bends[direction] ? bend : bends[direction];
        }
      }
    }
    return bends[0] >= bends[1] ? 0 : 1;
  }

  /** Returns the four quarters. */
  BezierNet[] quarters() {
    BezierNet[] halves = split(0);
    BezierNet[] low = halves[0].split(1);
    BezierNet[] high = halves[1].split(1);
    return new BezierNet[] {low[0], low[1], high[0], high[1]};
  }
}
