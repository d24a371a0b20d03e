package org.capwright.simplify.refit;

import java.util.Arrays;
import org.capwright.kernel.SurfacePoint;
import org.capwright.kernel.support.Vectors;

/** A point of the original, and the place on a {@link Quintic} that is to come near it. */
final class Target {
  /** What a miss along the surface counts, beside one across it; all as squares. */
  private static final double SLIDING = 0.05;

  /** What a slope across the original counts. It calms the ripples at a patch's sides. */
  private static final double SLOPE = 1e-3;

  /** The patch's parameters. */
  final double[] place;

  /**
   * Tells for u and for v whether it may change. On a side one may not, and at a corner neither.
   */
  final boolean[] slides;

  /** The distance from the place, with a sign for the side of the patch. */
  double miss;

  private final double[] position;
  private final double[] normal;
  private final double[] home;

  Target(SurfacePoint point, double[] home, boolean[] slides) {
    position = point.position();
    normal = point.normal();
    this.home = home;
    this.slides = slides;
    place = home.clone();
  }

  /** Asks for the target at its place, as long as the patch has no shape to slide on. */
  void addFirstPull(Squares squares) {
    squares.addPull(shares(Quintic.basis(place[0]), Quintic.basis(place[1])), position, 1);
  }

  /**
   * Asks for a small distance, and gently for the first place, which keeps the parameters even.
   *
   * @param stiffness by what factor sliding on from the present place counts more than usual
   */
  void addTo(Squares squares, Quintic patch, double weight, double stiffness) {
    double[] inU = Quintic.basis(place[0]);
    double[] inV = Quintic.basis(place[1]);
    double[] shares = shares(inU, inV);
    Quintic.Point point = patch.at(place[0], place[1]);
    double[] wanted = Vectors.minus(position, point.position());
    if (!slides[0] && !slides[1]) {
      squares.addPull(shares, wanted, weight);
      return;
    }
    double[] homeward = Vectors.plus(wanted, (place[0] - home[0]) / stiffness, point.du());
    homeward = Vectors.plus(homeward, (place[1] - home[1]) / stiffness, point.dv());
    squares.addPull(shares, homeward, weight * stiffness * SLIDING);
    double[] across = Vectors.unit(Vectors.cross(point.du(), point.dv()));
    squares.addAlong(across, shares, wanted, weight);
    if (slides[0] != slides[1]) {
      double[] outward = Vectors.cross(across, slides[0] ? point.du() : point.dv());
      squares.addAlong(Vectors.unit(outward), shares, wanted, weight);
    }
    double[] alongU = shares(Quintic.slopes(place[0]), inV);
    double[] alongV = shares(inU, Quintic.slopes(place[1]));
    squares.addAlong(normal, alongU, Vectors.times(-1, point.du()), weight * SLOPE);
    squares.addAlong(normal, alongV, Vectors.times(-1, point.dv()), weight * SLOPE);
  }

  /** Returns the patch's area element at the place; it is negative in a fold. */
  double area(Quintic patch) {
    Quintic.Point point = patch.at(place[0], place[1]);
    return Vectors.det(point.du(), point.dv(), normal);
  }

  /** Pushes the {@link #area} up if it is less than wanted. */
  void addUnfolding(Squares squares, Quintic patch, double least, double weight) {
    double lack = least - area(patch);
    if (lack > 0) {
      Quintic.Point point = patch.at(place[0], place[1]);
      double[] alongU = shares(Quintic.slopes(place[0]), Quintic.basis(place[1]));
      double[] alongV = shares(Quintic.basis(place[0]), Quintic.slopes(place[1]));
      double[] forU = Vectors.cross(point.dv(), normal);
      double[] forV = Vectors.cross(normal, point.du());
      double[] factors = new double[3 * Quintic.POINTS];
      Arrays.setAll(factors, k -> alongU[k / 3] * forU[k % 3] + alongV[k / 3] * forV[k % 3]);
      squares.addRow(factors, lack, weight / (Vectors.dot(forU, forU) + Vectors.dot(forV, forV)));
    }
  }

  /** Moves the place towards the nearest point, within limits as for {@link Quintic#approach}. */
  void slide(Quintic patch, double[] limits) {
    double distance = patch.approach(position, place, limits);
    Quintic.Point point = patch.at(place[0], place[1]);
    double[] away = Vectors.minus(position, point.position());
    miss = Math.copySign(distance, Vectors.det(point.du(), point.dv(), away));
  }

  /** Returns the angle between the two normals; 0 at a corner or a pole, which may have none. */
  double tilt(Quintic patch) {
    Quintic.Point point = patch.at(place[0], place[1]);
    double[] across = Vectors.cross(point.du(), point.dv());
    double area = Vectors.length(point.du()) * Vectors.length(point.dv());
    return (slides[0] || slides[1]) && Vectors.length(across) > 0.1 * area
        ? Vectors.angle(across, normal)
        : 0;
  }

  private static double[] shares(double[] inU, double[] inV) {
    double[] shares = new double[Quintic.POINTS];
    for (int k = 0; k < shares.length; k++) {
      shares[k] = inU[k / Quintic.ORDER] * inV[k % Quintic.ORDER];
    }
    return shares;
  }
}
