package org.capwright.kernel;

import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Surfaces whose properties are known in closed form. */
final class Shapes {
  static final double MAJOR = 3;
  static final double MINOR = 1;

  private Shapes() {}

  static double[][][] net(int degreeU, int degreeV, BiFunction<Integer, Integer, double[]> point) {
    double[][][] net = new double[degreeU + 1][degreeV + 1][];
    for (int i = 0; i <= degreeU; i++) {
      for (int j = 0; j <= degreeV; j++) {
        net[i][j] = point.apply(i, j);
      }
    }
    return net;
  }

  static PatchSurface single(double[][][] net) {
    return new Patches().add(net).build();
  }

  /** The graph of z = a x² + b y² over [x0, x1] × [y0, y1]. */
  static double[][][] quadric(double a, double b, double x0, double x1, double y0, double y1) {
    double[] xx = {x0 * x0, x0 * x1, x1 * x1};
    double[] yy = {y0 * y0, y0 * y1, y1 * y1};
    return net(
        2,
        2,
        (i, j) ->
            new double[] {x0 + i * (x1 - x0) / 2, y0 + j * (y1 - y0) / 2, a * xx[i] + b * yy[j]});
  }

  /** A bumpy patch over the unit square, of random degrees from 1 to 9. */
  static double[][][] bumpy(Random random) {
    int m = 1 + random.nextInt(9);
    int n = 1 + random.nextInt(9);
    return net(m, n, (i, j) -> new double[] {(double) i / m, (double) j / n, random.nextDouble()});
  }

  /** A torus about Z with the radii MAJOR and MINOR, of 16 rational patches. */
  static Patches torus() {
    return revolve(MAJOR, MINOR, 0, 4);
  }

  /** A sphere of 8 rational patches, each with a side that collapses to a pole. */
  static Patches sphere(double radius) {
    return revolve(0, radius, -1, 1);
  }

  /** The unit cube with creases, whose top bulges to 1 + 16 h x(1 − x) y(1 − y). */
  static Patches cushion(double h) {
    var patches = new Patches().sharp();
    for (int face = 0; face < 6; face++) {
      int axis = face % 3;
      int level = face / 3;
      double[][][] net =
          net(
              2,
              2,
              (i, j) -> {
                double[] point = new double[3];
                point[axis] = level;
                point[(axis + 2 - level) % 3] = i / 2.0;
                point[(axis + 1 + level) % 3] = j / 2.0;
                return point;
              });
      net[1][1][2] += face == 5 ? 4 * h : 0;
      patches.add(net);
    }
    return patches;
  }

  /** A sphere about a point. */
  static Patches ball(double radius, double x, double y, double z) {
    return sphere(radius).map(point -> moved(point, x, y, z));
  }

  /** A box with creases, from its lowest corner and its size. */
  static Patches box(double x, double y, double z, double width, double depth, double height) {
    return cushion(0)
        .map(p -> new double[] {x + width * p[0], y + depth * p[1], z + height * p[2]});
  }

  /** Returns a random rotation about the origin, which keeps weights. */
  static UnaryOperator<double[]> rotation(Random random) {
    double[] angles = random.doubles(3, 0, 2 * Math.PI).toArray();
    return point -> {
      for (int axis = 0; axis < 3; axis++) {
        int next = (axis + 1) % 3;
        double first = Math.cos(angles[axis]) * point[axis] - Math.sin(angles[axis]) * point[next];
        point[next] = Math.sin(angles[axis]) * point[axis] + Math.cos(angles[axis]) * point[next];
        point[axis] = first;
      }
      return point;
    };
  }

  static double[] moved(double[] point, double... by) {
    for (int axis = 0; axis < 3; axis++) {
      point[axis] += by[axis];
    }
    return point;
  }

  static PatchSurface parts(Patches... parts) {
    var all = new Patches().poles().sharp();
    Stream.of(parts).forEach(all::addPart);
    return all.build();
  }

  /** The paraboloid over [0, 2] × [0, 1], where patch 0 meets a stack of {@code count} others. */
  static Patches junction(int count) {
    var patches = new Patches().add(quadric(1, 1, 0, 1, 0, 1));
    var seams = new Seams.Builder(count + 1).add(0, 0, 0, 1).add(0, 2, 0, 1).add(0, 3, 0, 1);
    seams.add(1, 0, 0, 1);
    for (int k = 1; k <= count; k++) {
      double low = (k - 1.0) / count;
      double high = (double) k / count;
      patches.add(quadric(1, 1, 1, 2, low, high));
      seams.add(k, 3, 0, 1).meets(0, 1, low, high).add(k, 1, 0, 1).add(k, 2, 0, 1);
      if (k < count) {
        seams.meets(k + 1, 0, 0, 1);
      }
    }
    return patches.seams(seams.build());
  }

  private static Patches revolve(double offset, double radius, int firstQuarter, int endQuarter) {
    var patches = new Patches();
    for (int around = 0; around < 4; around++) {
      for (int along = firstQuarter; along < endQuarter; along++) {
        double[][] turn = arc(around);
        double[][] profile = arc(along);
        patches.add(
            net(
                2,
                2,
                (i, j) -> {
                  double reach = offset + radius * profile[j][0];
                  return new double[] {
                    reach * turn[i][0],
                    reach * turn[i][1],
                    radius * profile[j][1],
                    turn[i][2] * profile[j][2]
                  };
                }));
      }
    }
    return patches;
  }

  private static double[][] arc(int quarter) {
    double c = Math.rint(Math.cos(quarter * Math.PI / 2));
    double s = Math.rint(Math.sin(quarter * Math.PI / 2));
    return new double[][] {{c, s, 1}, {c - s, s + c, Math.sqrt(0.5)}, {-s, c, 1}};
  }
}
