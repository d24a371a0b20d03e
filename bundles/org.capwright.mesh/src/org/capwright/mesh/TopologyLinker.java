package org.capwright.mesh;

import static org.capwright.mesh.Topology.NONE;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.capwright.kernel.support.Workers;

/** Finds which faces share which edges, and refuses what is not an oriented manifold. */
final class TopologyLinker {
  private static final int BATCH = 1 << 13;

  /** Up to this valence, looking at every edge is quicker than sorting and searching. */
  private static final int FEW = 8;

  private final int nodeCount;
  private final int[] faceStarts;
  private final int[] nodes;
  private final int[] faces;
  private final int[] twins;
  private final int[] firstCorners;

  /**
   * The far end of each corner's edge and the corner, grouped by node. Within a node they are
   * sorted, unless they are few.
   */
  private final long[] leaving;

  private final int[] leavingStarts;
  private final Topology topology;

  TopologyLinker(int nodeCount, int[] faceStarts, int[] nodes) {
    this.nodeCount = nodeCount;
    this.faceStarts = faceStarts;
    this.nodes = nodes;
    faces = new int[nodes.length];
    twins = new int[nodes.length];
    firstCorners = new int[nodeCount];
    leaving = new long[nodes.length];
    leavingStarts = new int[nodeCount + 1];
    topology = new Topology(faceStarts, nodes, faces, twins, firstCorners);
  }

  Topology link() {
    readFaces();
    groupByNode();
    Workers.inRanges(nodeCount, BATCH, this::linkFans);
    return topology;
  }

  private void readFaces() {
    int[] lastFace = new int[nodeCount];
    Arrays.fill(lastFace, NONE);
    for (int face = 0; face + 1 < faceStarts.length; face++) {
      int start = faceStarts[face];
      int end = faceStarts[face + 1];
      requireNodes(face, nodes, start, end, nodeCount);
      for (int corner = start; corner < end; corner++) {
        int node = nodes[corner];
        if (lastFace[node] == face) {
          throw fault(face, "face %d uses node %d twice; split the face there", face, node);
        }
        lastFace[node] = face;
        faces[corner] = face;
        leavingStarts[node]++;
      }
    }
  }

  /** Refuses a face that is too short, or that uses a node that is not there. */
  static void requireNodes(int face, int[] nodes, int start, int end, int nodeCount) {
    if (end - start < 3) {
      throw fault(face, "face %d has fewer than three nodes; remove it", face);
    }
    for (int corner = start; corner < end; corner++) {
      int node = nodes[corner];
      if (node < 0 || node >= nodeCount) {
        throw fault(
            face, "face %d uses node %d, but the last node is %d", face, node, nodeCount - 1);
      }
    }
  }

  private void groupByNode() {
    for (int node = 0; node < nodeCount; node++) {
      leavingStarts[node + 1] += leavingStarts[node];
    }
    Arrays.fill(firstCorners, NONE);
    for (int face = faceStarts.length - 2; face >= 0; face--) {
      long end = nodes[faceStarts[face]];
      for (int corner = faceStarts[face + 1] - 1; corner >= faceStarts[face]; corner--) {
        leaving[--leavingStarts[nodes[corner]]] = end << 32 | corner;
        firstCorners[nodes[corner]] = corner;
        end = nodes[corner];
      }
    }
    for (int node = 0; node < nodeCount; node++) {
      if (valence(node) > FEW) {
        Arrays.sort(leaving, leavingStarts[node], leavingStarts[node + 1]);
      }
    }
  }

  private int valence(int node) {
    return leavingStarts[node + 1] - leavingStarts[node];
  }

  private void linkFans(int fromNode, int toNode) {
    for (int node = fromNode; node < toNode; node++) {
      if (valence(node) > 0 && !goesRound(node, firstCorners[node])) {
        firstCorners[node] = cornerOnBoundary(node);
        if (!goesRound(node, NONE)) {
          throw noFan(node);
        }
      }
    }
  }

  /**
   * Finds the twins of the edges that arrive at a node, from its first corner on, and tells whether
   * the way leads to {@code end} through all its corners. That also rules out a repeated edge.
   */
  private boolean goesRound(int node, int end) {
    int corner = firstCorners[node];
    for (int left = valence(node); left > 0 && corner != NONE; left--) {
      int arriving = topology.previous(corner);
      corner = find(node, nodes[arriving]);
      twins[arriving] = corner;
      if (corner == end) {
        return left == 1;
      }
    }
    return false;
  }

  /** Returns the last corner at a node whose edge has no twin, or else the first corner. */
  private int cornerOnBoundary(int node) {
    int last = NONE;
    for (int at = leavingStarts[node]; at < leavingStarts[node + 1]; at++) {
      if (find((int) (leaving[at] >> 32), node) == NONE) {
        last = Math.max(last, (int) leaving[at]);
      }
    }
    return last == NONE ? firstCorners[node] : last;
  }

  /** Returns the lowest corner whose edge runs from one node to another, or none. */
  private int find(int from, int to) {
    int at = leavingStarts[from];
    int end = leavingStarts[from + 1];
    if (end - at > FEW) {
      int found = Arrays.binarySearch(leaving, at, end, (long) to << 32);
      at = found < 0 ? -found - 1 : found;
      end = Math.min(end, at + 1);
    }
    while (at != end && leaving[at] >> 32 != to) {
      at++;
    }
    return at == end ? NONE : (int) leaving[at];
  }

  /** A repeated edge anywhere is named first, since it also breaks the fans at its ends. */
  private MeshException noFan(int node) {
    for (long edge : leaving) {
      int first = find(nodes[(int) edge], (int) (edge >> 32));
      if (first != (int) edge) {
        return repeatedEdge(first, (int) edge);
      }
    }
    return fault(
        faces[firstCorners[node]],
        "node %d is non-manifold: face %d and another meet there with no run of faces between"
            + " them; give each its own node",
        node,
        faces[firstCorners[node]]);
  }

  private MeshException repeatedEdge(int first, int second) {
    int from = nodes[first];
    int to = topology.endNode(first);
    int[] users =
        IntStream.range(0, nodes.length)
            .filter(c -> nodes[c] == from || nodes[c] == to)
            .filter(c -> topology.endNode(c) == from + to - nodes[c])
            .map(c -> faces[c])
            .toArray();
    if (users.length > 2) {
      return fault(
          users[2],
          "the edge from node %d to node %d is non-manifold: faces %d, %d and %d all use it;"
              + " remove or detach all but two",
          from,
          to,
          users[0],
          users[1],
          users[2]);
    }
    return fault(
        faces[second],
        "faces %d and %d both run from node %d to node %d, so they face opposite ways;"
            + " reverse one of them",
        faces[first],
        faces[second],
        from,
        to);
  }

  static MeshException fault(int face, String format, int... indices) {
    Object[] fromOne = Arrays.stream(indices).mapToObj(index -> index + 1L).toArray();
    return new MeshException(face, String.format(Locale.ROOT, format, fromOne));
  }
}
