package org.capwright.mesh.edit;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.capwright.mesh.Topology;
import org.capwright.mesh.support.Region;
import org.eclipse.jdt.annotation.Nullable;

/** Some nodes, edges and faces of one mesh, each once and in the order given. Immutable. */
public final class MeshSelection {
  /** Selects nothing. */
  public static final MeshSelection EMPTY = ofNodes();

  private final int[] nodes;
  private final int[] edges;
  private final int[] faces;

  /** Names each edge by either of its corners. */
  public MeshSelection(int[] nodes, int[] edges, int[] faces) {
    this.nodes = Arrays.stream(nodes).distinct().toArray();
    this.edges = Arrays.stream(edges).distinct().toArray();
    this.faces = Arrays.stream(faces).distinct().toArray();
  }

  /** Selects nodes alone. */
  public static MeshSelection ofNodes(int... nodes) {
    return new MeshSelection(nodes, new int[0], new int[0]);
  }

  /** Selects edges alone, each given by either of its corners. */
  public static MeshSelection ofEdges(int... corners) {
    return new MeshSelection(new int[0], corners, new int[0]);
  }

  /** Selects faces alone. */
  public static MeshSelection ofFaces(int... faces) {
    return new MeshSelection(new int[0], new int[0], faces);
  }

  /** Returns a copy of the selected nodes. */
  public int[] nodes() {
    return nodes.clone();
  }

  /** Returns a copy of the corners that stand for the selected edges. */
  public int[] edges() {
    return edges.clone();
  }

  /** Returns a copy of the selected faces. */
  public int[] faces() {
    return faces.clone();
  }

  /** Tells whether no node, edge or face is selected. */
  public boolean isEmpty() {
    return nodes.length + edges.length + faces.length == 0;
  }

  /** Returns what is in either selection, this one's first. */
  public MeshSelection with(MeshSelection other) {
    return new MeshSelection(
        join(nodes, other.nodes), join(edges, other.edges), join(faces, other.faces));
  }

  /** Returns the selected nodes and those of the selected edges and faces: what a drag moves. */
  public int[] allNodes(Topology mesh) {
    IntStream ofEdges =
        Arrays.stream(edges).flatMap(edge -> IntStream.of(mesh.node(edge), mesh.endNode(edge)));
    IntStream ofFaces = Arrays.stream(faces).flatMap(face -> Arrays.stream(mesh.faceNodes(face)));
    return IntStream.concat(Arrays.stream(nodes), IntStream.concat(ofEdges, ofFaces))
        .distinct()
        .toArray();
  }

  /** Returns the selected edges, without the second half of any that is named twice. */
  public int[] distinctEdges(Topology mesh) {
    Set<Integer> seen = new HashSet<>();
    return Arrays.stream(edges).filter(corner -> seen.add(mesh.edge(corner))).toArray();
  }

  /**
   * Refuses a selection that was made on another mesh.
   *
   * @throws EditException if the mesh lacks one of the elements
   */
  public void requireIn(Topology mesh) {
    if (!within(nodes, mesh.nodeCount())
        || !within(edges, mesh.cornerCount())
        || !within(faces, mesh.faceCount())) {
      throw new EditException("The selection is not part of this mesh; select again");
    }
  }

  /** Returns the selected edges, and those around the selected faces. */
  public int[] edgesAndOutline(Topology mesh) {
    return with(ofEdges(new Region(mesh, faces).outline())).edges();
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof MeshSelection other
        && Arrays.equals(nodes, other.nodes)
        && Arrays.equals(edges, other.edges)
        && Arrays.equals(faces, other.faces);
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(new int[][] {nodes, edges, faces});
  }

  @Override
  public String toString() {
    return "nodes %s, edges %s, faces %s"
        .formatted(Arrays.toString(nodes), Arrays.toString(edges), Arrays.toString(faces));
  }

  private static boolean within(int[] indices, int count) {
    return Arrays.stream(indices).allMatch(index -> index >= 0 && index < count);
  }

  private static int[] join(int[] first, int[] second) {
    return IntStream.concat(Arrays.stream(first), Arrays.stream(second)).toArray();
  }
}
