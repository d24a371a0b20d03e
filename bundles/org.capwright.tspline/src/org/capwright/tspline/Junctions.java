package org.capwright.tspline;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.capwright.kernel.support.Vectors;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;

/** Decides in which of its faces each T-junction of a polygon mesh lies on a side. */
final class Junctions {
  private final ControlMesh mesh;
  private final Topology topology;
  private final BitSet flat = new BitSet();

  /** For each face, how many more T-junctions it needs to have just four corners. */
  private final int[] needs;

  private Junctions(ControlMesh mesh) {
    this.mesh = mesh;
    topology = mesh.topology();
    needs =
        IntStream.range(0, topology.faceCount()).map(face -> topology.faceSize(face) - 4).toArray();
  }

  /** Returns the corners that are straight. What does not fit is left for others to report. */
  static BitSet of(ControlMesh mesh) {
    var junctions = new Junctions(mesh);
    Topology topology = mesh.topology();
    int[] nodes = IntStream.range(0, topology.nodeCount()).toArray();
    IntStream.of(nodes).filter(node -> junctions.isInner(node, 2)).forEach(junctions::flattenAll);
    IntStream.of(nodes)
        .filter(node -> junctions.isInner(node, 3))
        .forEach(node -> junctions.place(node, new BitSet(), 0));
    IntStream.of(nodes)
        .filter(node -> topology.facesAround(node) == 1)
        .mapToObj(topology::nodeCorner)
        .sorted(Comparator.comparingDouble(junctions::cosine))
        .forEach(junctions::flatten);
    return junctions.flat;
  }

  private boolean isInner(int node, int valence) {
    return topology.facesAround(node) == valence && !topology.isBoundaryNode(node);
  }

  private void flattenAll(int node) {
    IntStream.of(topology.nodeCorners(node)).forEach(this::flatten);
  }

  private boolean flatten(int corner) {
    if (needs[topology.face(corner)] <= 0) {
      return false;
    }
    needs[topology.face(corner)]--;
    flat.set(corner);
    return true;
  }

  /** Gives a node its straightest corner, if need be by moving another node on to its next best. */
  private boolean place(int node, BitSet triedFaces, int depth) {
    List<Integer> corners =
        IntStream.of(topology.nodeCorners(node))
            .boxed()
            .sorted(Comparator.comparingDouble(this::cosine))
            .toList();
    for (int corner : corners) {
      int face = topology.face(corner);
      if (!triedFaces.get(face)) {
        triedFaces.set(face);
        if (flatten(corner)
            || depth < 100 && makeRoom(face, triedFaces, depth) && flatten(corner)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean makeRoom(int face, BitSet triedFaces, int depth) {
    for (int k = 0; k < topology.faceSize(face); k++) {
      int corner = topology.faceCorner(face) + k;
      int node = topology.node(corner);
      if (flat.get(corner) && isInner(node, 3) && place(node, triedFaces, depth + 1)) {
        flat.clear(corner);
        needs[face]++;
        return true;
      }
    }
    return false;
  }

  private double cosine(int corner) {
    double[] at = mesh.position(topology.node(corner));
    double[] ahead = Vectors.minus(mesh.position(topology.endNode(corner)), at);
    double[] behind = Vectors.minus(mesh.position(topology.node(topology.previous(corner))), at);
    return Vectors.dot(ahead, behind)
        / Math.sqrt(Vectors.dot(ahead, ahead) * Vectors.dot(behind, behind));
  }
}
