package org.capwright.fit;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.capwright.kernel.support.Vectors;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;

/**
 * The teeth of a scan's border, where it zigzags from triangle to triangle. No fit follows them.
 */
final class Fringe {
  /** Teeth that are longer than this share of the scan's size are its shape. */
  private static final double WIDEST = 0.02;

  private final TriangleTree border;
  private final double width;

  Fringe(ControlMesh scan, double size) {
    Topology mesh = scan.topology();
    IntPredicate isBorder = corner -> mesh.twin(corner) == Topology.NONE;
    border = Outlines.edges(mesh, scan.positions(), isBorder);
    double[] zigzags =
        IntStream.range(0, mesh.cornerCount())
            .filter(isBorder)
            .mapToDouble(corner -> zigzag(scan, corner))
            .sorted()
            .toArray();
    // In a border that is cut cleanly, only a few edges join a left turn to a right one.
    width = zigzags.length == 0 ? 0 : Math.min(WIDEST * size, 4 * zigzags[2 * zigzags.length / 3]);
  }

  boolean contains(double[] point) {
    return border.nearest(point, width).isPresent();
  }

  double width() {
    return width;
  }

  /** Returns how far both ends of an edge stand out from the border, if to opposite sides. */
  private static double zigzag(ControlMesh scan, int corner) {
    double[] first = bulge(scan, scan.topology().node(corner));
    double[] second = bulge(scan, scan.topology().endNode(corner));
    return Vectors.dot(first, second) < 0
        ? Math.min(Vectors.length(first), Vectors.length(second))
        : 0;
  }

  private static double[] bulge(ControlMesh scan, int node) {
    int[] along = Outlines.neighbours(scan.topology(), node);
    double[] chord = Vectors.unit(Vectors.minus(scan.position(along[1]), scan.position(along[0])));
    double[] offset = Vectors.minus(scan.position(node), scan.position(along[0]));
    return Vectors.plus(offset, -Vectors.dot(offset, chord), chord);
  }
}
