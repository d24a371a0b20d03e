package org.capwright.mesh.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;

/** What it takes to turn one mesh into another, bit for bit. It keeps neither of them. */
public final class MeshDifference {
  private final int nodeCount;
  private final int faceCount;
  private final int[] nodes;
  private final double[] positions;
  private final int[] faces;
  private final List<int[]> faceNodes;
  private final Map<Edge, Double> sharpEdges;
  private final Map<Integer, Double> sharpNodes;
  private final int[] toggledHoles;

  /** Compares two meshes, node by node and face by face. */
  public MeshDifference(ControlMesh from, ControlMesh to) {
    Topology old = from.topology();
    Topology next = to.topology();
    nodeCount = next.nodeCount();
    faceCount = next.faceCount();
    nodes =
        IntStream.range(0, nodeCount)
            .filter(n -> n >= old.nodeCount() || !Arrays.equals(from.position(n), to.position(n)))
            .toArray();
    positions =
        Arrays.stream(nodes).mapToObj(to::position).flatMapToDouble(Arrays::stream).toArray();
    faces =
        IntStream.range(0, faceCount)
            .filter(
                f -> f >= old.faceCount() || !Arrays.equals(old.faceNodes(f), next.faceNodes(f)))
            .toArray();
    faceNodes = Arrays.stream(faces).mapToObj(next::faceNodes).toList();
    sharpEdges = changes(Edge.sharpIn(old), Edge.sharpIn(next));
    sharpNodes = changes(SharpMarks.ofNodes(old), SharpMarks.ofNodes(next));
    BitSet holes = old.holes();
    holes.xor(next.holes());
    toggledHoles = holes.stream().toArray();
  }

  /** Given the first mesh, returns the second. */
  public ControlMesh apply(ControlMesh from) {
    Topology old = from.topology();
    double[] newPositions = Arrays.copyOf(from.positions(), 3 * nodeCount);
    for (int k = 0; k < nodes.length; k++) {
      System.arraycopy(positions, 3 * k, newPositions, 3 * nodes[k], 3);
    }
    var newFaces = new ArrayList<int[]>(faceCount);
    for (int face = 0, k = 0; face < faceCount; face++) {
      newFaces.add(k < faces.length && faces[k] == face ? faceNodes.get(k++) : old.faceNodes(face));
    }
    Topology next = Topology.of(nodeCount, newFaces);
    Map<Edge, Double> edges = Edge.sharpIn(old);
    edges.putAll(sharpEdges);
    Map<Integer, Double> corners = SharpMarks.ofNodes(old);
    corners.putAll(sharpNodes);
    BitSet holes = old.holes();
    Arrays.stream(toggledHoles).forEach(holes::flip);
    Topology marked =
        next.withSharpness(Edge.byCorner(next, edges), node -> corners.getOrDefault(node, 0.0));
    return new ControlMesh(marked.withHoles(holes), newPositions);
  }

  /** Returns how many nodes, faces and marks it holds. */
  int size() {
    return nodes.length
        + faces.length
        + sharpEdges.size()
        + sharpNodes.size()
        + toggledHoles.length;
  }

  /** Returns the new values that differ from the old, with 0 for those that are gone. */
  private static <K> Map<K, Double> changes(Map<K, Double> old, Map<K, Double> next) {
    Map<K, Double> changes = new HashMap<>(next);
    old.keySet().forEach(key -> changes.putIfAbsent(key, 0.0));
    old.forEach(changes::remove);
    return Map.copyOf(changes);
  }
}
