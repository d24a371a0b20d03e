package org.capwright.triangle;

import java.util.Optional;
import java.util.stream.IntStream;
import org.capwright.mesh.Topology;

/**
 * A factor for one spline, which lets the two sides of a crease join along its last edge. There the
 * edge's own weight is finite, so each spline must have one value on both sides.
 */
record Fade(ChainEdge edge, Kind kind) {
  enum Kind {
    /** The spline belongs to one side, and vanishes on the edge. */
    STOPS,

    /**
     * It is that of the face on the left, looking towards the free end, and goes round that end. If
     * it kept its weight on the right, both sides would leave the crease the same way, as a fin.
     */
    LEFT,
    RIGHT
  }

  /** Returns the factor that a spline needs if it reaches a face beside a fading edge. */
  static Optional<Fade> of(SplineBasis basis, ChainEdge edge, Configuration spline) {
    Topology mesh = basis.mesh.triangles();
    int[] faces = {edge.corner() / 3, mesh.twin(edge.corner()) / 3};
    if (edge.liesIn(spline)) {
      boolean hasSide =
          basis.degree == 3 && edge.behind() != Topology.NONE && !spline.has(edge.behind());
      Kind side = spline.liesIn(mesh, faces[0]) == edge.fadesOut() ? Kind.LEFT : Kind.RIGHT;
      return hasSide ? Optional.of(new Fade(edge, side)) : Optional.empty();
    }
    boolean crosses = IntStream.of(faces).allMatch(face -> spline.reaches(basis.mesh, face));
    boolean goesRound = IntStream.of(faces).allMatch(face -> basis.reaching(face).contains(spline));
    return spline.has(edge.sharpNode()) || crosses && !goesRound
        ? Optional.of(new Fade(edge, Kind.STOPS))
        : Optional.empty();
  }

  /** Returns the factor at u and v in a face, from where the edge has that view. */
  Jet at(KnotMesh mesh, int face, double u, double v, EdgeView view) {
    Jet stopping = view.gap().over(view.softGap());
    if (kind == Kind.STOPS) {
      return stopping;
    }
    boolean isAtHome = isOnLeft(mesh, face, u, v) == (kind == Kind.LEFT);
    return isAtHome ? view.slack().plus(view.strength().times(stopping)) : view.slack();
  }

  /** The sides are parted by the rays from the sharp node along the edge and the one behind it. */
  private boolean isOnLeft(KnotMesh mesh, int face, double u, double v) {
    double[] node = mesh.inFace(face, mesh.point(edge.sharpNode()));
    double[] end = mesh.inFace(face, mesh.point(edge.fadesOut() ? edge.to() : edge.from()));
    double[] behind = mesh.inFace(face, mesh.point(edge.behind()));
    double[] inside = {0, u + 1e-9 * (0.3 - u), v + 1e-9 * (0.3 - v)};
    return turn(node, end, inside) < turn(node, end, behind);
  }

  /** Returns the counter-clockwise angle about a point, from 0 to 2π, in a face's u and v. */
  private static double turn(double[] about, double[] from, double[] to) {
    double angle =
        Math.atan2(to[2] - about[2], to[1] - about[1])
            - Math.atan2(from[2] - about[2], from[1] - about[1]);
    return angle < 0 ? angle + 2 * Math.PI : angle;
  }
}
