package org.capwright.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.capwright.kernel.Seams;
import org.capwright.kernel.SparseRow;
import org.capwright.kernel.support.IntList;
import org.capwright.kernel.support.Vectors;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;
import org.capwright.surfacing.MeshSurface;

/** Draws the borders, creases and corners of a surface to those of a scan. */
final class Outlines {
  private static final double[] STATIONS = {0.125, 0.375, 0.625, 0.875};
  private static final double CORNER_TURN = Math.toRadians(50);

  private final List<SparseRow> rows = new ArrayList<>();
  private final List<Anchor> anchors = new ArrayList<>();

  private record Anchor(TriangleTree target, double reach) {}

  /** Takes the distance, for each face, from which an outline of the scan attracts. */
  Outlines(Scan scan, ControlMesh cage, MeshSurface built, IntToDoubleFunction reachOfFace) {
    scan.mesh().ifPresent(mesh -> addAnchors(mesh, cage, built, reachOfFace));
  }

  /** Returns a node's neighbours along borders and creases. */
  static int[] neighbours(Topology mesh, int node) {
    var found = new IntList();
    for (int corner : mesh.nodeCorners(node)) {
      if (mesh.twin(corner) == Topology.NONE || mesh.isSharpEdge(corner)) {
        found.add(mesh.endNode(corner));
      }
      if (mesh.twin(mesh.previous(corner)) == Topology.NONE) {
        found.add(mesh.node(mesh.previous(corner)));
      }
    }
    return found.toArray();
  }

  /** Tells whether a cage's surface has a corner at a node, and so passes through it. */
  static boolean isCageCorner(Topology mesh, int node) {
    return mesh.facesAround(node) == 1
        || mesh.facesAround(node) > 0 && mesh.isSharpNode(node)
        || neighbours(mesh, node).length > 2;
  }

  /** Tells whether outlines of a scan meet or turn sharply at a node. */
  static boolean isScanCorner(ControlMesh scan, int node) {
    int[] along = neighbours(scan.topology(), node);
    if (along.length != 2) {
      return along.length > 2;
    }
    double[] in = Vectors.minus(scan.position(node), scan.position(along[0]));
    double[] out = Vectors.minus(scan.position(along[1]), scan.position(node));
    return Vectors.angle(in, out) > CORNER_TURN;
  }

  List<SparseRow> rows() {
    return rows;
  }

  /** Returns a pull for each row. */
  List<Pull> pulls(double[] positions) {
    List<Pull> pulls = new ArrayList<>();
    for (int k = 0; k < rows.size(); k++) {
      var pull = new Pull();
      double[] point = rows.get(k).apply(positions);
      TriangleTree target = anchors.get(k).target;
      target
          .nearest(point, anchors.get(k).reach)
          .ifPresent(
              hit -> {
                double[] start = target.point(hit.triangle(), 0, 0);
                double[] along = Vectors.minus(target.point(hit.triangle(), 1, 0), start);
                double[] gap = Vectors.minus(hit.point(), point);
                // Past the end of a line, or at a corner, there is nothing to slide along.
                boolean slides = hit.shares()[0] > 0 && hit.shares()[0] < 1;
                pull.toLine(gap, slides ? Vectors.unit(along) : new double[3], 0.25);
              });
      pulls.add(pull);
    }
    return pulls;
  }

  private void addAnchors(
      ControlMesh scan, ControlMesh cage, MeshSurface built, IntToDoubleFunction reachOfFace) {
    Topology dense = scan.topology();
    double[] points = scan.positions();
    var borders = edges(dense, points, corner -> dense.twin(corner) == Topology.NONE);
    var creases = edges(dense, points, corner -> dense.isSharpEdge(corner));
    Seams seams = built.surface().seams();
    for (int seam = 0; seam < seams.count(); seam++) {
      int use = 2 * seam;
      if (seams.isBorder(seam) || seams.isSharp(seam)) {
        double reach = reachOfFace.applyAsDouble(built.surface().face(seams.patch(use)));
        for (double station : STATIONS) {
          double t = seams.from(use) + station * (seams.to(use) - seams.from(use));
          int side = seams.side(use);
          rows.add(built.map().pointRow(seams.patch(use), Seams.u(side, t), Seams.v(side, t)));
          anchors.add(new Anchor(seams.isBorder(seam) ? borders : creases, reach));
        }
      }
    }
    int[] tips =
        IntStream.range(0, dense.nodeCount())
            .filter(node -> isScanCorner(scan, node))
            .flatMap(node -> IntStream.of(node, node, node))
            .toArray();
    var corners = new TriangleTree(points, tips);
    Topology mesh = cage.topology();
    for (int node = 0; node < mesh.nodeCount(); node++) {
      if (isCageCorner(mesh, node)) {
        rows.add(new SparseRow(new int[] {node}, new double[] {1}));
        anchors.add(
            new Anchor(corners, reachOfFace.applyAsDouble(mesh.face(mesh.nodeCorner(node)))));
      }
    }
  }

  static TriangleTree edges(Topology mesh, double[] points, IntPredicate isWanted) {
    return new TriangleTree(
        points,
        IntStream.range(0, mesh.cornerCount())
            .filter(corner -> mesh.edge(corner) == corner && isWanted.test(corner))
            .flatMap(at -> IntStream.of(mesh.node(at), mesh.endNode(at), mesh.endNode(at)))
            .toArray());
  }
}
