package org.capwright.viewport;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.capwright.kernel.PatchSurface;
import org.capwright.kernel.Seams;
import org.capwright.kernel.SurfaceEvaluator;
import org.capwright.kernel.SurfacePoint;
import org.capwright.kernel.support.Vectors;
import org.capwright.mesh.Topology;
import org.joml.Vector3d;

/**
 * The curves of a surface that belong to some edges of its cage: the seams between the patches of
 * the faces at each.
 */
final class EdgeCurves {
  private static final int ARCS_PER_SEAM = 8;

  private final PatchSurface surface;
  private final Seams seams;
  private final SurfaceEvaluator evaluator;
  private final Cage cage;

  EdgeCurves(PatchSurface surface, Cage cage) {
    this.surface = surface;
    this.cage = cage;
    seams = surface.seams();
    evaluator = surface.evaluator();
  }

  /** Takes edges by either of their corners. */
  List<List<Arc>> along(int[] edges) {
    var corners = new BitSet();
    IntStream.of(edges)
        .filter(edge -> edge >= 0 && edge < cage.topology.cornerCount())
        .map(cage.topology::edge)
        .forEach(corners::set);
    var faces = new BitSet();
    corners.stream().map(cage.topology::face).forEach(faces::set);
    return IntStream.range(0, surface.patchCount())
        .filter(patch -> faces.get(surface.face(patch)))
        .flatMap(
            patch -> IntStream.range(0, seams.loopSize(patch)).map(k -> seams.loopUse(patch, k)))
        .filter(use -> !seams.isPole(use / 2) && cornerOf(use).stream().anyMatch(corners::get))
        .mapToObj(this::arcs)
        .toList();
  }

  /** Returns the curvature vector of the side of a patch on which an arc lies. */
  static double[] bend(Arc arc, SurfacePoint point) {
    boolean alongU = arc.from().v() == arc.to().v();
    double[] first = new double[3];
    double[] second = new double[3];
    Arrays.setAll(first, axis -> alongU ? point.du(axis) : point.dv(axis));
    Arrays.setAll(second, axis -> alongU ? point.duu(axis) : point.dvv(axis));
    double speed = Vectors.dot(first, first);
    return Vectors.times(
        1 / speed, Vectors.plus(second, -Vectors.dot(second, first) / speed, first));
  }

  /** A face may have several edges on the border or at one neighbour; then it is the nearest. */
  private OptionalInt cornerOf(int use) {
    Topology mesh = cage.topology;
    int face = surface.face(seams.patch(use));
    int other = seams.isBorder(use / 2) ? Topology.NONE : surface.face(seams.patch(use ^ 1));
    Vector3d middle = new Vector3d(station(use, 0.5).point());
    return IntStream.range(mesh.faceCorner(face), mesh.faceCorner(face) + mesh.faceSize(face))
        .filter(
            corner ->
                other
                    == (mesh.twin(corner) == Topology.NONE
                        ? Topology.NONE
                        : mesh.face(mesh.twin(corner))))
        .boxed()
        .min(Comparator.comparingDouble(corner -> distance(corner, middle)))
        .map(OptionalInt::of)
        .orElse(OptionalInt.empty());
  }

  private double distance(int corner, Vector3d point) {
    Vector3d from = cage.point(cage.topology.node(corner));
    Vector3d along = cage.point(cage.topology.endNode(corner)).sub(from);
    double share = new Vector3d(point).sub(from).dot(along) / along.lengthSquared();
    return from.fma(Math.max(0, Math.min(1, share)), along).distance(point);
  }

  private List<Arc> arcs(int use) {
    return IntStream.range(0, ARCS_PER_SEAM)
        .mapToObj(
            k ->
                new Arc(
                    seams.patch(use),
                    station(use, (double) k / ARCS_PER_SEAM),
                    station(use, (k + 1.0) / ARCS_PER_SEAM)))
        .toList();
  }

  private Arc.Station station(int use, double share) {
    double along = seams.from(use) + share * (seams.to(use) - seams.from(use));
    double u = Seams.u(seams.side(use), along);
    double v = Seams.v(seams.side(use), along);
    return new Arc.Station(u, v, evaluator.evaluate(seams.patch(use), u, v).position());
  }
}
