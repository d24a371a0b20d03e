package org.capwright.triangle;

import java.util.List;
import org.capwright.kernel.Location;
import org.capwright.kernel.SurfaceEvaluator;
import org.capwright.kernel.SurfacePoint;
import org.capwright.kernel.support.Vectors;
import org.capwright.mesh.Topology;

/** Drops points onto a surface by Gauss–Newton steps, which never cross a crease. */
final class Projection {
  private static final int MOST_STEPS = 12;

  private final TriangleSurface surface;
  private final KnotMesh disk;
  private final SurfaceEvaluator evaluator;
  private final double accuracy;

  /** A place among the knots, and a patch near it on the same side of any crease. */
  record Place(int patch, double s, double t) {}

  /**
   * A point of the surface, as seen from the point to be dropped.
   *
   * @param dropped that point, on the tangent plane
   * @param miss how far that is from the place
   * @param stepU with {@code stepV}, the change of the parameters that would lead there
   */
  private record Foot(Location at, double[] dropped, double miss, double stepU, double stepV) {}

  /** A dropped point lies on a tangent plane; if the steps converge, this near where it touches. */
  Projection(TriangleSurface surface, double accuracy) {
    this.surface = surface;
    disk = surface.knots();
    evaluator = surface.evaluator();
    this.accuracy = accuracy;
  }

  double[] position(Place at) {
    return evaluate(locate(at)).position();
  }

  /** Returns the point of the surface under one that is near it, trying each start in turn. */
  double[] drop(double[] point, List<Place> starts) {
    Foot best = search(point, starts.get(0));
    for (int k = 1; k < starts.size() && best.miss > accuracy; k++) {
      Foot other = search(point, starts.get(k));
      best = other.miss < best.miss ? other : best;
    }
    return best.dropped;
  }

  private Foot search(double[] point, Place near) {
    Foot best = foot(point, near);
    double length = 1;
    for (int k = 0; k < MOST_STEPS && best.miss > accuracy; k++) {
      Foot trial = foot(point, stepped(best, length));
      boolean isNearer = trial.miss < best.miss;
      best = isNearer ? trial : best;
      length = isNearer ? 1 : length / 4;
    }
    return best;
  }

  private SurfacePoint evaluate(Location at) {
    return evaluator.evaluate(at.patch(), at.u(), at.v());
  }

  private Foot foot(double[] point, Place place) {
    Location at = locate(place);
    SurfacePoint there = evaluate(at);
    double[] normal = there.normal();
    double[] offset = Vectors.minus(point, there.position());
    double[] dropped = Vectors.plus(point, -Vectors.dot(offset, normal), normal);
    double[] du = {there.du(0), there.du(1), there.du(2)};
    double[] dv = {there.dv(0), there.dv(1), there.dv(2)};
    double area = Vectors.det(du, dv, normal);
    double u = Vectors.det(offset, dv, normal) / area;
    double v = Vectors.det(du, offset, normal) / area;
    // Where the parameters are all but singular, a full step would lead anywhere.
    double limit = Math.max(1, 4 * Math.sqrt(u * u + v * v));
    double miss = Vectors.distance(dropped, there.position());
    return Double.isFinite(limit)
        ? new Foot(at, dropped, miss, u / limit, v / limit)
        : new Foot(at, dropped, miss, 0, 0);
  }

  private Place stepped(Foot foot, double length) {
    double u = foot.at.u() + length * foot.stepU;
    double v = foot.at.v() + length * foot.stepV;
    double[] at = disk.at(foot.at.patch(), new double[] {1 - u - v, u, v});
    return new Place(foot.at.patch(), at[0], at[1]);
  }

  /** Walks from the place's patch to its knots, and stops short at a crease or the border. */
  private Location locate(Place place) {
    Topology mesh = disk.triangles();
    int face = place.patch;
    for (int hop = 0; ; hop++) {
      double[] shares = new double[3];
      int exit = Topology.NONE;
      for (int side = 0, corner = 3 * face; side < 3; side++, corner++) {
        double share = disk.leftOf(corner, place.s, place.t);
        shares[(side + 2) % 3] = Math.max(0, share);
        exit = share < 0 && !surface.isEdge(face, side) ? corner : exit;
      }
      if (exit == Topology.NONE || hop == MOST_STEPS) {
        double sum = shares[0] + shares[1] + shares[2];
        return new Location(face, shares[1] / sum, shares[2] / sum, 0);
      }
      face = mesh.face(mesh.twin(exit));
    }
  }
}
