package org.capwright.triangle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.capwright.kernel.support.Vectors;
import org.capwright.mesh.Topology;

/**
 * Counter-clockwise triangles in the plane.
 *
 * @param knots s and t of each node
 */
record KnotMesh(Topology triangles, double[] knots) {
  /** Ghost knots lie this many times as far from the middle as the border does. */
  private static final double GHOST_SCALE = 1.25;

  /** Below this height, the rounding of knots of size 1 would distort a face by a thousandth. */
  private static final double LEAST_HEIGHT = 1e-13;

  static boolean isInner(Topology mesh, int node) {
    return mesh.nodeCorner(node) != Topology.NONE && !mesh.isBoundaryNode(node);
  }

  /** Marks in {@code target} the inner edges that are sharp in {@code source}, and no others. */
  static Topology withSharpEdgesOf(Topology source, Topology target) {
    var sharp = new BitSet();
    source.sharpEdges().stream()
        .map(corner -> target.findEdge(source.node(corner), source.endNode(corner)))
        .filter(corner -> corner != Topology.NONE && target.twin(corner) != Topology.NONE)
        .forEach(sharp::set);
    return target.withSharp(sharp, new BitSet());
  }

  /** Tells whether all nodes of a face are inner ones; the surface is defined on such faces. */
  boolean isCore(int face) {
    return IntStream.of(triangles.faceNodes(face)).noneMatch(triangles::isBoundaryNode);
  }

  /** Returns twice the signed area between three nodes. */
  double det(int a, int b, int c) {
    return (knots[2 * b] - knots[2 * a]) * (knots[2 * c + 1] - knots[2 * a + 1])
        - (knots[2 * b + 1] - knots[2 * a + 1]) * (knots[2 * c] - knots[2 * a]);
  }

  /** The two halves of an edge give exactly opposite values, so a walk never steps back. */
  double leftOf(int corner, double s, double t) {
    int a = 2 * triangles.node(corner);
    int b = 2 * triangles.endNode(corner);
    return (knots[a] - s) * (knots[b + 1] - t) - (knots[a + 1] - t) * (knots[b] - s);
  }

  /** Returns s and t of barycentric coordinates in a face. */
  double[] at(int face, double[] shares) {
    double[] place = new double[2];
    for (int k = 0; k < 6; k++) {
      place[k % 2] += shares[k / 2] * knots[2 * triangles.node(3 * face + k / 2) + k % 2];
    }
    return place;
  }

  /** Returns s, t and 0. */
  double[] point(int node) {
    return new double[] {knots[2 * node], knots[2 * node + 1], 0};
  }

  double distance(int a, int b) {
    double s = knots[2 * b] - knots[2 * a];
    double t = knots[2 * b + 1] - knots[2 * a + 1];
    return Math.sqrt(s * s + t * t);
  }

  /**
   * Returns the barycentric coordinates of a point in a face. Splines are affine invariant, and in
   * these coordinates their tolerances hold however small the flattening has made the face.
   */
  double[] inFace(int face, double[] point) {
    double[] areas = new double[3];
    Arrays.setAll(areas, k -> leftOf(3 * face + (k + 1) % 3, point[0], point[1]));
    return Vectors.times(1 / (areas[0] + areas[1] + areas[2]), areas);
  }

  /** Returns the first face that is flipped or has next to no height. */
  OptionalInt collapsedFace() {
    return IntStream.range(0, triangles.faceCount()).filter(this::isCollapsed).findFirst();
  }

  /** Tells whether the border of this disk never turns right. */
  boolean isConvex() {
    int[] border = Disk.borders(triangles).get(0);
    int count = border.length;
    return IntStream.range(0, count)
        .allMatch(
            k -> det(border[k], border[(k + 1) % count], border[(k + 2) % count]) > -LEAST_HEIGHT);
  }

  /**
   * Adds a ring of faces around this convex disk, after its own, which so all become core faces.
   */
  KnotMesh withGhostRing() {
    int[] border = Disk.borders(triangles).get(0);
    int first = triangles.nodeCount();
    double[] all = Arrays.copyOf(knots, 2 * (first + border.length));
    double[] middle = middle();
    var faces = new ArrayList<int[]>();
    IntStream.range(0, triangles.faceCount()).mapToObj(triangles::faceNodes).forEach(faces::add);
    for (int k = 0; k < border.length; k++) {
      for (int axis = 0; axis < 2; axis++) {
        all[2 * (first + k) + axis] =
            middle[axis] + GHOST_SCALE * (knots[2 * border[k] + axis] - middle[axis]);
      }
      int next = (k + 1) % border.length;
      faces.add(new int[] {border[next], border[k], first + k});
      faces.add(new int[] {border[next], first + k, first + next});
    }
    return new KnotMesh(withSharpEdgesOf(triangles, Topology.of(all.length / 2, faces)), all);
  }

  /** Returns the centroid of the faces: unlike the circle's centre, it is always inside them. */
  private double[] middle() {
    double[] sums = new double[3];
    for (int face = 0; face < triangles.faceCount(); face++) {
      int[] nodes = triangles.faceNodes(face);
      double area = det(nodes[0], nodes[1], nodes[2]);
      for (int node : nodes) {
        sums[0] += area * knots[2 * node];
        sums[1] += area * knots[2 * node + 1];
        sums[2] += area;
      }
    }
    return new double[] {sums[0] / sums[2], sums[1] / sums[2]};
  }

  private boolean isCollapsed(int face) {
    int[] n = triangles.faceNodes(face);
    double longest =
        Math.max(distance(n[0], n[1]), Math.max(distance(n[1], n[2]), distance(n[2], n[0])));
    return !(det(n[0], n[1], n[2]) > LEAST_HEIGHT * longest);
  }
}
