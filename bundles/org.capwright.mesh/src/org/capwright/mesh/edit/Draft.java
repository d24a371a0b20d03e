package org.capwright.mesh.edit;

import static org.capwright.mesh.Topology.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.capwright.kernel.support.IntList;
import org.capwright.kernel.support.Vectors;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.MeshException;
import org.capwright.mesh.Sharpness;
import org.capwright.mesh.Topology;
import org.capwright.mesh.support.EditProgress;
import org.capwright.mesh.support.Region;

/**
 * A mesh in the middle of an edit. Nodes and faces keep their numbers, and need not form a
 * manifold, until {@link #finish}. Faces are lists of nodes, counter-clockwise from outside.
 */
public final class Draft {
  private static final int[] REMOVED = {};

  final EditProgress progress = new EditProgress();

  private final ControlMesh original;
  private final List<double[]> points = new ArrayList<>();
  private final List<int[]> faces = new ArrayList<>();
  private final IntList sourceFaces = new IntList();
  private final int[] nodeHeirs;
  private final int[] faceHeirs;
  private final Map<Edge, Double> sharpEdges;
  private final Map<Integer, Double> sharpNodes;
  private final BitSet holes;

  /** For each half-edge that a changed face was given, that face. Entries may be outdated. */
  private final Map<Edge, Integer> changedEdges = new HashMap<>();

  private final IntList selectedNodes = new IntList();
  private final List<Edge> selectedEdges = new ArrayList<>();
  private final IntList selectedFaces = new IntList();

  /** Starts from a mesh, which stays as it is. */
  public Draft(ControlMesh original) {
    this.original = original;
    Topology mesh = original.topology();
    for (int node = 0; node < mesh.nodeCount(); node++) {
      points.add(original.position(node));
    }
    for (int face = 0; face < mesh.faceCount(); face++) {
      faces.add(mesh.faceNodes(face));
      sourceFaces.add(face);
    }
    nodeHeirs = Renumbering.identity(mesh.nodeCount());
    faceHeirs = Renumbering.identity(mesh.faceCount());
    sharpEdges = Edge.sharpIn(mesh);
    sharpNodes = SharpMarks.ofNodes(mesh);
    holes = mesh.holes();
  }

  /** Returns x, y and z of a node. Callers must not write to the array. */
  public double[] position(int node) {
    return points.get(node);
  }

  /** Puts a node elsewhere. */
  public void move(int node, double[] position) {
    progress.step();
    points.set(node, position);
  }

  /** Adds a node, which some face must then use, and returns its number. */
  public int addNode(double[] position) {
    points.add(position);
    return points.size() - 1;
  }

  /** Records that an original node lives on as another. The caller changes the faces. */
  void mergeNode(int node, int heir) {
    nodeHeirs[node] = heir;
    inheritSharpness(heir, node);
  }

  /** Returns a face's nodes, none if it was removed. Callers must not write to the array. */
  public int[] face(int face) {
    return faces.get(face);
  }

  /** Returns the face that has a half-edge, or {@link Topology#NONE}. */
  public int faceAt(int from, int to) {
    int face = changedEdges.getOrDefault(new Edge(from, to), NONE);
    Topology mesh = original.topology();
    if (face == NONE && from < mesh.nodeCount()) {
      int corner = mesh.findEdge(from, to);
      face = corner == NONE ? NONE : mesh.face(corner);
    }
    int at = face == NONE ? NONE : indexOf(face(face), from);
    return at != NONE && face(face)[(at + 1) % face(face).length] == to ? face : NONE;
  }

  /** Gives a face other nodes. */
  public void setFace(int face, int... nodes) {
    progress.step();
    faces.set(face, nodes);
    for (int k = 0; k < nodes.length; k++) {
      changedEdges.put(new Edge(nodes[k], nodes[(k + 1) % nodes.length]), face);
    }
  }

  /** Turns a face over. Its neighbours must be turned too. */
  public void flipFace(int face) {
    setFace(face, Mirror.reversed(face(face)));
  }

  /** Puts other nodes at corners of faces that are otherwise unchanged. Sharp edges go along. */
  public void replaceCorners(Map<Integer, Integer> nodeAtCorner) {
    Topology mesh = original.topology();
    int[] touched = nodeAtCorner.keySet().stream().mapToInt(mesh::face).distinct().toArray();
    for (int face : touched) {
      int[] old = mesh.faceNodes(face);
      int[] nodes = new int[old.length];
      Arrays.setAll(nodes, k -> nodeAtCorner.getOrDefault(mesh.faceCorner(face) + k, old[k]));
      setFace(face, nodes);
      for (int k = 0; k < old.length; k++) {
        int next = (k + 1) % old.length;
        inheritSharpness(nodes[k], nodes[next], old[k], old[next]);
      }
    }
  }

  /** Adds a face, and returns its number. */
  public int addFace(int... nodes) {
    faces.add(REMOVED);
    sourceFaces.add(NONE);
    setFace(faces.size() - 1, nodes);
    return faces.size() - 1;
  }

  /** Adds a face that counts as a piece of another. */
  public int addPiece(int whole, int... nodes) {
    int piece = addFace(nodes);
    sourceFaces.set(piece, sourceFaces.get(whole));
    holes.set(piece, holes.get(whole));
    return piece;
  }

  /** Removes a face, and in the end the nodes that no other face has. */
  public void removeFace(int face) {
    faces.set(face, REMOVED);
  }

  /** Removes an original face that lives on as part of another. */
  void mergeFace(int face, int heir) {
    removeFace(face);
    faceHeirs[face] = heir;
    holes.set(heir, holes.get(heir) && holes.get(face));
  }

  private double sharpness(int from, int to) {
    return sharpEdges.isEmpty() ? 0 : sharpEdges.getOrDefault(Edge.between(from, to), 0.0);
  }

  /**
   * Makes an edge at least as sharp as another. Marks on edges that no longer exist lapse at the
   * end.
   */
  public void inheritSharpness(int from, int to, int oldFrom, int oldTo) {
    inherit(sharpEdges, Edge.between(from, to), Edge.between(oldFrom, oldTo));
  }

  /** Makes the edge between two nodes smooth. */
  public void clearSharpness(int from, int to) {
    sharpEdges.remove(Edge.between(from, to));
  }

  /** Makes a node at least as sharp as another. */
  public void inheritSharpness(int node, int oldNode) {
    inherit(sharpNodes, node, oldNode);
  }

  /** Lowers the sharpness of some nodes and of their edges, as a Catmull–Clark step does. */
  void refineSharpness(IntPredicate nodes) {
    sharpEdges.replaceAll(
        (edge, value) -> nodes.test(edge.from()) ? Sharpness.refined(value) : value);
    sharpNodes.replaceAll((node, value) -> nodes.test(node) ? Sharpness.refined(value) : value);
  }

  private static <K> void inherit(Map<K, Double> sharpness, K heir, K source) {
    Double value = sharpness.get(source);
    if (value != null) {
      sharpness.merge(heir, value, (first, second) -> Math.max(first, second));
    }
  }

  /** Makes the edge between two nodes a crease. */
  public void markSharp(int from, int to) {
    sharpEdges.put(Edge.between(from, to), Sharpness.FULL);
  }

  /** Makes a node a corner. */
  public void markSharp(int node) {
    sharpNodes.put(node, Sharpness.FULL);
  }

  /**
   * Adds a node for each one of some faces of any mesh, with its marks and those of its edges.
   *
   * @return the new node for each node of that mesh, or {@link Topology#NONE}
   */
  public int[] copyNodes(ControlMesh source, int... sourceFaces) {
    Topology mesh = source.topology();
    var region = new Region(mesh, sourceFaces);
    int[] copies = new int[mesh.nodeCount()];
    Arrays.fill(copies, NONE);
    for (int node : IntStream.of(region.nodes()).sorted().toArray()) {
      copies[node] = addNode(source.position(node));
      sharpNodes.put(copies[node], mesh.nodeSharpness(node));
    }
    region
        .corners()
        .filter(corner -> mesh.edgeSharpness(corner) > 0)
        .forEach(
            corner ->
                sharpEdges.put(
                    Edge.between(copies[mesh.node(corner)], copies[mesh.endNode(corner)]),
                    mesh.edgeSharpness(corner)));
    return copies;
  }

  /** Puts a new node on an edge, in the faces on both sides. */
  public int splitEdge(int from, int to, double fraction) {
    int node = addNode(Vectors.between(position(from), position(to), fraction));
    insertBetween(from, to, node);
    insertBetween(to, from, node);
    inheritSharpness(from, node, from, to);
    inheritSharpness(node, to, from, to);
    return node;
  }

  /** Cuts a face in two along a new edge between two of its nodes, and returns the second piece. */
  public int splitFace(int face, int from, int to) {
    if (faceAt(from, to) != NONE || faceAt(to, from) != NONE) {
      throw new EditException("An edge already joins nodes %d and %d", from, to);
    }
    int[] nodes = face(face);
    setFace(face, run(nodes, from, to));
    return addPiece(face, run(nodes, to, from));
  }

  /** Adds a node to the edit's selection. */
  public void selectNode(int node) {
    selectedNodes.add(node);
  }

  /** Adds an edge to the edit's selection. */
  public void selectEdge(int from, int to) {
    selectedEdges.add(new Edge(from, to));
  }

  /** Adds a face to the edit's selection. */
  public void selectFace(int face) {
    selectedFaces.add(face);
  }

  /**
   * Drops the nodes that lost all their faces, closes the gaps in the numbers and links up.
   *
   * @throws EditException if the faces do not form a manifold
   */
  public MeshEdit finish() {
    var keptFaces = new BitSet();
    var keptNodes = new BitSet();
    for (int face = 0; face < faces.size(); face++) {
      progress.step(face, faces.size(), 0.6, 0.65);
      keptFaces.set(face, face(face).length > 0);
      for (int node : face(face)) {
        keptNodes.set(node);
      }
    }
    if (keptFaces.isEmpty()) {
      throw new EditException("This would leave no face; select less");
    }
    for (int node = 0; node < nodeHeirs.length; node++) {
      if (original.topology().nodeCorner(node) == NONE && nodeHeirs[node] == node) {
        keptNodes.set(node);
      }
    }
    int[] nodeNumbers = closeGaps(keptNodes, points.size());
    int[] faceNumbers = closeGaps(keptFaces, faces.size());
    int[][] newFaces = new int[keptFaces.cardinality()][];
    int[] sources = new int[newFaces.length];
    var newHoles = new BitSet();
    for (int face : keptFaces.stream().toArray()) {
      progress.step(face, faces.size(), 0.65, 0.7);
      newFaces[faceNumbers[face]] = Renumbering.compose(face(face), nodeNumbers);
      sources[faceNumbers[face]] = sourceFaces.get(face);
      newHoles.set(faceNumbers[face], holes.get(face));
    }
    ControlMesh mesh = link(keptNodes, nodeNumbers, newFaces, newHoles);
    requireThickness();
    var selection =
        new MeshSelection(
            survivors(selectedNodes, nodeNumbers),
            selectedCorners(mesh.topology(), nodeNumbers),
            survivors(selectedFaces, faceNumbers));
    return new MeshEdit(
        original,
        mesh,
        Renumbering.compose(nodeHeirs, nodeNumbers),
        Renumbering.compose(faceHeirs, faceNumbers),
        sources,
        selection);
  }

  static int indexOf(int[] nodes, int node) {
    for (int k = 0; k < nodes.length; k++) {
      if (nodes[k] == node) {
        return k;
      }
    }
    return NONE;
  }

  /** Two faces with the same nodes are a manifold, but their surface folds onto itself. */
  private void requireThickness() {
    int checked = 0;
    for (int face : changedEdges.values()) {
      progress.step(checked++, changedEdges.size(), 0.85, 1);
      int[] nodes = face(face);
      int behind = nodes.length == 0 ? NONE : faceAt(nodes[1], nodes[0]);
      if (behind != NONE
          && face(behind).length == nodes.length
          && Arrays.stream(nodes).allMatch(node -> indexOf(face(behind), node) != NONE)) {
        throw new EditException("This would flatten a part into two faces, back to back");
      }
    }
  }

  private ControlMesh link(BitSet keptNodes, int[] nodeNumbers, int[][] newFaces, BitSet newHoles) {
    double[] positions = new double[3 * keptNodes.cardinality()];
    int[] oldNodes = new int[keptNodes.cardinality()];
    for (int node : keptNodes.stream().toArray()) {
      progress.step(node, points.size(), 0.7, 0.75);
      System.arraycopy(position(node), 0, positions, 3 * nodeNumbers[node], 3);
      oldNodes[nodeNumbers[node]] = node;
    }
    if (!Arrays.stream(positions).allMatch(Double::isFinite)) {
      throw new EditException("This would put a node at no finite position");
    }
    try {
      Topology mesh = Topology.of(positions.length / 3, Arrays.asList(newFaces));
      Topology marked =
          sharpEdges.isEmpty() && sharpNodes.isEmpty()
              ? mesh
              : mesh.withSharpness(
                  at -> sharpness(oldNodes[mesh.node(at)], oldNodes[mesh.endNode(at)]),
                  node -> sharpNodes.getOrDefault(oldNodes[node], 0.0));
      return new ControlMesh(marked.withHoles(newHoles), positions);
    } catch (MeshException e) {
      // Its message has the numbers of a mesh that the user never sees.
      throw new EditException(
          "The mesh would not stay a manifold: faces would touch at a single node, or more"
              + " than two would share an edge");
    }
  }

  private int[] selectedCorners(Topology mesh, int[] nodeNumbers) {
    return selectedEdges.stream()
        .filter(edge -> nodeNumbers[edge.from()] != NONE && nodeNumbers[edge.to()] != NONE)
        .mapToInt(edge -> mesh.findEdge(nodeNumbers[edge.from()], nodeNumbers[edge.to()]))
        .filter(corner -> corner != NONE)
        .sorted()
        .toArray();
  }

  private static int[] survivors(IntList indices, int[] numbers) {
    return Arrays.stream(indices.toArray()).map(at -> numbers[at]).filter(n -> n != NONE).toArray();
  }

  /** Moves the last members into the gaps, so that few numbers, patch names and lines change. */
  private static int[] closeGaps(BitSet kept, int size) {
    int[] numbers = new int[size];
    Arrays.fill(numbers, NONE);
    int count = kept.cardinality();
    int gap = -1;
    for (int index = kept.nextSetBit(0); index >= 0; index = kept.nextSetBit(index + 1)) {
      if (index >= count) {
        gap = kept.nextClearBit(gap + 1);
      }
      numbers[index] = index < count ? index : gap;
    }
    return numbers;
  }

  private void insertBetween(int from, int to, int node) {
    int face = faceAt(from, to);
    if (face != NONE) {
      var nodes = new IntList();
      for (int old : face(face)) {
        nodes.add(old);
        if (old == from) {
          nodes.add(node);
        }
      }
      setFace(face, nodes.toArray());
    }
  }

  /** Returns a face's nodes from one to another, both included. */
  static int[] run(int[] nodes, int from, int to) {
    int start = indexOf(nodes, from);
    int[] run = new int[Math.floorMod(indexOf(nodes, to) - start, nodes.length) + 1];
    Arrays.setAll(run, k -> nodes[(start + k) % nodes.length]);
    return run;
  }
}
