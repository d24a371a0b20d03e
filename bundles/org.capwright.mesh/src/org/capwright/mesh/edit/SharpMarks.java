package org.capwright.mesh.edit;

import static org.capwright.mesh.Topology.NONE;

import java.util.BitSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.capwright.kernel.support.Vectors;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;
import org.capwright.mesh.support.Points;
import org.capwright.mesh.support.Region;

/** Marks edges as creases and nodes as corners. */
final class SharpMarks {
  private SharpMarks() {}

  /** Marks as well each edge whose faces' normals differ by more than an angle, in degrees. */
  static MeshEdit creaseByAngle(ControlMesh mesh, double degrees) {
    if (!(degrees >= 0 && degrees <= 180)) {
      throw new EditException("The crease angle must be from 0 to 180 degrees, not " + degrees);
    }
    Topology topology = mesh.topology();
    double[][] normals = new double[topology.faceCount()][];
    for (int face = 0; face < normals.length; face++) {
      normals[face] = Points.normal(mesh, face);
    }
    // The margin keeps rounding from creasing some of the edges that have just this angle.
    double limit = Math.toRadians(degrees + 1e-9);
    IntFunction<double[]> normal = corner -> normals[topology.face(corner)];
    int[] edges =
        IntStream.range(0, topology.cornerCount())
            .filter(corner -> topology.twin(corner) > corner)
            .filter(at -> Vectors.angle(normal.apply(at), normal.apply(topology.twin(at))) > limit)
            .toArray();
    return mark(mesh, MeshSelection.ofEdges(edges), true);
  }

  /** Marks or clears the selected nodes and edges, and the outline of the selected faces. */
  static MeshEdit mark(ControlMesh mesh, MeshSelection selection, boolean sharp) {
    Topology topology = mesh.topology();
    BitSet edges = topology.sharpEdges();
    int[] outline = new Region(topology, selection.faces()).outline();
    for (int corner : selection.with(MeshSelection.ofEdges(outline)).edges()) {
      edges.set(corner, sharp);
      if (topology.twin(corner) != NONE) {
        edges.set(topology.twin(corner), sharp);
      }
    }
    BitSet nodes = topology.sharpNodes();
    for (int node : selection.nodes()) {
      nodes.set(node, sharp);
    }
    return MeshEdit.inPlace(mesh, mesh.withTopology(topology.withSharp(edges, nodes)), selection);
  }
}
