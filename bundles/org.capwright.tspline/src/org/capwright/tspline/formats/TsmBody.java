package org.capwright.tspline.formats;

import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.capwright.mesh.Topology;
import org.capwright.tspline.IntervalMesh;
import org.capwright.tspline.UnfitMeshException;

/** What one .tsm text holds. */
record TsmBody(String name, TsmMesh mesh, TsmGrips grips) {
  /** Reads the records, and multiplies all coordinates by {@code scale}. */
  static TsmBody of(String name, TsmFile file, double scale) {
    Optional<TsmFile.Line> degree = file.first("degree");
    if (degree.isPresent() && degree.get().integer(0) != 3) {
      throw degree.get().fault("only files of degree 3 can be read");
    }
    return new TsmBody(name, new TsmMesh(file), new TsmGrips(file, scale));
  }

  Topology topology() {
    return mesh.topology;
  }

  /** Returns the vertex slots that faces use. */
  int[] usedNodes() {
    return IntStream.range(0, topology().nodeCount())
        .filter(node -> topology().nodeCorner(node) != Topology.NONE)
        .toArray();
  }

  /** Says why the T-spline scheme cannot hold it, if it cannot. */
  Optional<String> obstacle() {
    try {
      mesh.intervals();
    } catch (UnfitMeshException unfit) {
      return Optional.of(unfit.reason());
    }
    if (!mesh.creases().isEmpty()) {
      return Optional.of(
          "face " + (topology().face(mesh.creases().nextSetBit(0)) + 1) + " has a crease");
    }
    BitSet sharp = mesh.sharpNodes();
    return IntStream.of(usedNodes())
        .filter(node -> sharp.get(node) && !mesh.isTurnOfBorder(node))
        .mapToObj(node -> "node " + (node + 1) + " is a sharp corner")
        .findFirst();
  }

  /** Returns the control points of a body without an {@link #obstacle}. */
  IntervalMesh.Grips points() {
    IntervalMesh intervals = mesh.intervals();
    return (node, s, t) ->
        s == 0 && t == 0
            ? Optional.of(grips.main(node))
            : grips.extra(node, s, t, vertex -> mesh.frameTurn(intervals, vertex));
  }

  boolean lacksEndPoints() {
    return !grips.hasExtraPoints()
        && IntStream.of(usedNodes()).anyMatch(topology()::isBoundaryNode);
  }
}
