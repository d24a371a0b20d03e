package org.capwright.viewport;

import java.util.List;
import java.util.stream.Stream;
import org.capwright.kernel.support.Vectors;

/** A short piece of a curve on one patch, from one station to another. */
record Arc(int patch, Station from, Station to) {
  /** A place on the patch, with x, y and z. */
  record Station(double u, double v, double[] point) {
    /** Gives this very point for a share of 0. */
    Station towards(Station other, double share) {
      return new Station(
          u + share * (other.u - u),
          v + share * (other.v - v),
          Vectors.plus(point, share, Vectors.minus(other.point, point)));
    }

    /** Returns what is equal for stations at the same point. */
    List<Double> key() {
      return List.of(point[0] + 0.0, point[1] + 0.0, point[2] + 0.0);
    }
  }

  Stream<Arc> thirds() {
    Station first = from.towards(to, 1.0 / 3);
    Station second = from.towards(to, 2.0 / 3);
    return Stream.of(
        new Arc(patch, from, first), new Arc(patch, first, second), new Arc(patch, second, to));
  }

  double length() {
    return Vectors.distance(from.point, to.point);
  }
}
