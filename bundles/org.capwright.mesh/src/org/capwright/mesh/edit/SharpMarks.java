package org.capwright.mesh.edit;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.capwright.kernel.support.Vectors;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Sharpness;
import org.capwright.mesh.Topology;
import org.capwright.mesh.support.Points;

/** Marks edges as creases, nodes as corners and faces as holes. */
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
    return mark(mesh, MeshSelection.ofEdges(edges), Sharpness.FULL);
  }

  /** Sets the sharpness of the selected nodes and edges, and of the selected faces' outline. */
  static MeshEdit mark(ControlMesh mesh, MeshSelection selection, double sharpness) {
    Topology topology = mesh.topology();
    var edges = new BitSet();
    IntStream.of(selection.edgesAndOutline(topology))
        .forEach(corner -> edges.set(topology.edge(corner)));
    var nodes = new BitSet();
    IntStream.of(selection.nodes()).forEach(nodes::set);
    Topology marked =
        topology.withSharpness(
            corner -> edges.get(topology.edge(corner)) ? sharpness : topology.edgeSharpness(corner),
            node -> nodes.get(node) ? sharpness : topology.nodeSharpness(node));
    return MeshEdit.inPlace(mesh, mesh.withTopology(marked), selection);
  }

  static MeshEdit markHoles(ControlMesh mesh, MeshSelection selection, boolean isHole) {
    BitSet holes = mesh.topology().holes();
    IntStream.of(selection.faces()).forEach(face -> holes.set(face, isHole));
    if (holes.cardinality() == mesh.topology().faceCount()) {
      throw new EditException("This would leave no face in the surface; select less");
    }
    return MeshEdit.inPlace(mesh, mesh.withTopology(mesh.topology().withHoles(holes)), selection);
  }

  /** Returns the sharpness of the nodes that have any. */
  static Map<Integer, Double> ofNodes(Topology mesh) {
    Map<Integer, Double> sharp = new HashMap<>();
    IntStream.range(0, mesh.nodeCount())
        .filter(node -> mesh.nodeSharpness(node) > 0)
        .forEach(node -> sharp.put(node, mesh.nodeSharpness(node)));
    return sharp;
  }
}
