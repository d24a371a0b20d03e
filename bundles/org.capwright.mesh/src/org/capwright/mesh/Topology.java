package org.capwright.mesh;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.capwright.kernel.support.DisjointSets;
import org.capwright.kernel.support.IntList;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The connectivity of an oriented manifold polygon mesh, with the {@link Sharpness} of its edges
 * and nodes, and its holes. Immutable.
 *
 * <p>A <em>corner</em> is a face's use of a node. It stands also for the half-edge that leaves that
 * node, counter-clockwise around the face. A face's corners have consecutive numbers. Nodes that no
 * face uses are allowed.
 */
public final class Topology {
  /** Stands for a missing corner: beyond the boundary, or at an unused node. */
  public static final int NONE = -1;

  private final int[] faceStarts;
  private final int[] nodes;
  private final int[] faces;
  private final int[] twins;
  private final int[] firstCorners;
  private final SharpnessTable sharpEdges;
  private final SharpnessTable sharpNodes;
  private final BitSet holes;

  Topology(int[] faceStarts, int[] nodes, int[] faces, int[] twins, int[] firstCorners) {
    this.faceStarts = faceStarts;
    this.nodes = nodes;
    this.faces = faces;
    this.twins = twins;
    this.firstCorners = firstCorners;
    sharpEdges = SharpnessTable.SMOOTH;
    sharpNodes = SharpnessTable.SMOOTH;
    holes = new BitSet();
  }

  private Topology(
      Topology other, SharpnessTable sharpEdges, SharpnessTable sharpNodes, BitSet holes) {
    faceStarts = other.faceStarts;
    nodes = other.nodes;
    faces = other.faces;
    twins = other.twins;
    firstCorners = other.firstCorners;
    this.sharpEdges = sharpEdges;
    this.sharpNodes = sharpNodes;
    this.holes = holes;
  }

  /**
   * Connects faces given as flat arrays, which the caller must then leave alone. Face f has the
   * nodes {@code cornerNodes[faceStarts[f]]} up to, but without, {@code faceStarts[f + 1]}.
   *
   * @throws MeshException if the faces do not form an oriented manifold
   */
  public static Topology of(int nodeCount, int[] faceStarts, int[] cornerNodes) {
    return new TopologyLinker(nodeCount, faceStarts, cornerNodes).link();
  }

  /**
   * Connects faces given as lists of nodes.
   *
   * @throws MeshException if the faces do not form an oriented manifold
   */
  public static Topology of(int nodeCount, List<int[]> faces) {
    int[] starts = new int[faces.size() + 1];
    var nodes = new IntList(4 * faces.size());
    int count = 0;
    for (int[] face : faces) {
      nodes.addAll(face);
      starts[++count] = nodes.size();
    }
    return of(nodeCount, starts, nodes.toArray());
  }

  /**
   * Returns this connectivity with just the given fully sharp features. Soft ones stay.
   *
   * @param edges corners whose edges are sharp; either half of an edge will do
   * @param cornerNodes nodes that the surface passes through
   */
  public Topology withSharp(BitSet edges, BitSet cornerNodes) {
    var bothHalves = (BitSet) edges.clone();
    edges.stream().map(this::twin).filter(twin -> twin != NONE).forEach(bothHalves::set);
    if (cornerNodes.length() > nodeCount()) {
      throw new IndexOutOfBoundsException("No node " + (cornerNodes.length() - 1));
    }
    return new Topology(
        this, sharpEdges.withFull(bothHalves), sharpNodes.withFull(cornerNodes), holes);
  }

  /**
   * Returns this connectivity with another {@link Sharpness} everywhere.
   *
   * @param ofEdge by corner; an edge takes the higher value of its two halves
   * @throws org.capwright.kernel.InputException if a value is negative or not a number
   */
  public Topology withSharpness(IntToDoubleFunction ofEdge, IntToDoubleFunction ofNode) {
    SharpnessTable halves = SharpnessTable.of(cornerCount(), ofEdge);
    SharpnessTable edges =
        SharpnessTable.of(
            cornerCount(),
            at -> Math.max(halves.get(at), twins[at] == NONE ? 0 : halves.get(twins[at])));
    return new Topology(this, edges, SharpnessTable.of(nodeCount(), ofNode), holes);
  }

  /** Returns this connectivity, fully sharp wherever a soft sharpness reaches a value. */
  public Topology withSharpFrom(double least) {
    DoubleUnaryOperator hardened = value -> value > 0 && value >= least ? Sharpness.FULL : value;
    return hasSoftCreases()
        ? withSharpness(
            corner -> hardened.applyAsDouble(edgeSharpness(corner)),
            node -> hardened.applyAsDouble(nodeSharpness(node)))
        : this;
  }

  /** Returns this connectivity with just the given faces as {@link #isHole holes}. */
  public Topology withHoles(BitSet holeFaces) {
    if (holeFaces.length() > faceCount()) {
      throw new IndexOutOfBoundsException("No face " + (holeFaces.length() - 1));
    }
    return new Topology(this, sharpEdges, sharpNodes, (BitSet) holeFaces.clone());
  }

  /** Returns the number of nodes, unused ones included. */
  public int nodeCount() {
    return firstCorners.length;
  }

  /** Returns the number of faces. */
  public int faceCount() {
    return faceStarts.length - 1;
  }

  /** Returns the sum of all faces' sizes. */
  public int cornerCount() {
    return nodes.length;
  }

  /** Returns the number of a face's corners. */
  public int faceSize(int face) {
    return faceStarts[face + 1] - faceStarts[face];
  }

  /** Returns a face's first corner. */
  public int faceCorner(int face) {
    return faceStarts[face];
  }

  /** Returns a face's nodes, counter-clockwise. */
  public int[] faceNodes(int face) {
    return Arrays.copyOfRange(nodes, faceStarts[face], faceStarts[face + 1]);
  }

  /** Returns the face that a corner belongs to. */
  public int face(int corner) {
    return faces[corner];
  }

  /** Returns the node at a corner, where its edge starts. */
  public int node(int corner) {
    return nodes[corner];
  }

  /** Returns the node where a corner's edge ends. */
  public int endNode(int corner) {
    return nodes[next(corner)];
  }

  /** Returns the following corner of the same face. */
  public int next(int corner) {
    int face = faces[corner];
    return corner + 1 == faceStarts[face + 1] ? faceStarts[face] : corner + 1;
  }

  /** Returns the preceding corner of the same face. */
  public int previous(int corner) {
    int face = faces[corner];
    return corner == faceStarts[face] ? faceStarts[face + 1] - 1 : corner - 1;
  }

  /** Returns the other half of a corner's edge, or {@link #NONE} on the boundary. */
  public int twin(int corner) {
    return twins[corner];
  }

  /** Returns the one corner that stands for both halves of a corner's edge: the lower. */
  public int edge(int corner) {
    return twins[corner] == NONE ? corner : Math.min(corner, twins[corner]);
  }

  /**
   * Returns a corner at a node, or {@link #NONE} if no face uses it. On the boundary it is the one
   * from which {@link #turn} reaches all the others.
   */
  public int nodeCorner(int node) {
    return firstCorners[node];
  }

  /** Returns the next corner counter-clockwise around the same node, or {@link #NONE}. */
  public int turn(int corner) {
    return twins[previous(corner)];
  }

  /** Returns the next corner clockwise around the same node, or {@link #NONE}. */
  public int turnBack(int corner) {
    return twins[corner] == NONE ? NONE : next(twins[corner]);
  }

  /** Returns the corners at a node, counter-clockwise from {@link #nodeCorner}. */
  public int[] nodeCorners(int node) {
    int[] corners = new int[facesAround(node)];
    int corner = firstCorners[node];
    for (int k = 0; k < corners.length; k++) {
      corners[k] = corner;
      corner = turn(corner);
    }
    return corners;
  }

  /** Returns the number of faces at a node. */
  public int facesAround(int node) {
    int first = firstCorners[node];
    int count = 0;
    for (int corner = first; corner != NONE && (count == 0 || corner != first); count++) {
      corner = turn(corner);
    }
    return count;
  }

  /** Returns the number of edges at a node. */
  public int valence(int node) {
    return facesAround(node) + (isBoundaryNode(node) ? 1 : 0);
  }

  /** Tells whether some edge at a node has a face on one side only. */
  public boolean isBoundaryNode(int node) {
    return firstCorners[node] != NONE && twins[firstCorners[node]] == NONE;
  }

  /** Returns a corner whose edge joins two nodes, from the first if it can, or {@link #NONE}. */
  public int findEdge(int from, int to) {
    for (int corner : nodeCorners(from)) {
      if (endNode(corner) == to) {
        return corner;
      }
      if (turn(corner) == NONE && node(previous(corner)) == to) {
        return previous(corner);
      }
    }
    return NONE;
  }

  /** Tells whether a corner's edge is fully sharp. */
  public boolean isSharpEdge(int corner) {
    return sharpEdges.isFull(corner);
  }

  /** Tells whether a node is marked as a fully sharp corner. */
  public boolean isSharpNode(int node) {
    return sharpNodes.isFull(node);
  }

  /** Returns a copy of the set of corners whose edges are sharp; it holds both halves. */
  public BitSet sharpEdges() {
    return sharpEdges.full();
  }

  /** Returns a copy of the set of nodes marked as sharp corners. */
  public BitSet sharpNodes() {
    return sharpNodes.full();
  }

  /** Returns the {@link Sharpness} of a corner's edge. */
  public double edgeSharpness(int corner) {
    return sharpEdges.get(corner);
  }

  /** Returns the {@link Sharpness} that a node has of its own, whatever its edges have. */
  public double nodeSharpness(int node) {
    return sharpNodes.get(node);
  }

  /** Tells whether any edge or node is between smooth and fully sharp. */
  public boolean hasSoftCreases() {
    return sharpEdges.hasSoft() || sharpNodes.hasSoft();
  }

  /** Tells whether a face only shapes its neighbours, and is left out of the surface. */
  public boolean isHole(int face) {
    return holes.get(face);
  }

  /** Returns a copy of the set of faces that are holes. */
  public BitSet holes() {
    return (BitSet) holes.clone();
  }

  /** Returns the connected part of each face. Parts are numbered by their first faces, from 0. */
  public int[] parts() {
    var joined = new DisjointSets(faceCount());
    for (int corner = 0; corner < twins.length; corner++) {
      if (twins[corner] > corner) {
        joined.join(faces[corner], faces[twins[corner]]);
      }
    }
    int[] parts = new int[faceCount()];
    joined.number(parts);
    return parts;
  }

  /** Two topologies are equal if they have the same numbering, sharpness and holes. */
  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof Topology other
        && nodeCount() == other.nodeCount()
        && Arrays.equals(faceStarts, other.faceStarts)
        && Arrays.equals(nodes, other.nodes)
        && sharpEdges.equals(other.sharpEdges)
        && sharpNodes.equals(other.sharpNodes)
        && holes.equals(other.holes);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(nodes) + sharpEdges.hashCode();
  }
}
