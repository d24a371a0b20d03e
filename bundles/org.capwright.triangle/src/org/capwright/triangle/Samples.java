package org.capwright.triangle;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;

/**
 * Small triangles that tile a spline's flattened mesh. The mesh's own nodes keep their numbers.
 *
 * @param points the triangles, with their nodes on the surface
 * @param knots s and t of each node
 * @param creases the corners whose edges lie on a crease, on both its sides
 * @param cuts likewise, those along which the surface is cut though it is smooth
 */
record Samples(ControlMesh points, double[] knots, BitSet creases, BitSet cuts) {
  Topology mesh() {
    return points.topology();
  }

  Samples withCuts(BitSet corners) {
    return new Samples(points, knots, creases, corners);
  }

  /** Tells whether a corner's edge lies on the border, a crease or a cut. */
  boolean isOutline(int corner) {
    return mesh().twin(corner) == Topology.NONE || creases.get(corner) || cuts.get(corner);
  }

  double length(int corner) {
    return new Angles(mesh(), points).length(corner);
  }

  /** Returns the corners from an outline's edge, counter-clockwise about its start, to the next. */
  IntStream wedge(int edge) {
    return IntStream.iterate(
        edge, corner -> corner != Topology.NONE, corner -> across(mesh().previous(corner)));
  }

  /** Returns the edges of an outline, going backwards from one. */
  int[] outline(int first) {
    return IntStream.concat(
            IntStream.of(first),
            IntStream.iterate(before(first), edge -> edge != first, this::before))
        .toArray();
  }

  private int before(int edge) {
    return mesh().previous(wedge(edge).reduce(edge, (earlier, later) -> later));
  }

  private int across(int corner) {
    return isOutline(corner) ? Topology.NONE : mesh().twin(corner);
  }
}
