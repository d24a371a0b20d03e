package org.capwright.mesh.edit;

import static org.capwright.mesh.Topology.NONE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import org.capwright.kernel.support.IntList;
import org.capwright.kernel.support.Vectors;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;

/**
 * The pairs of nodes and of faces in a mesh that has a {@link Mirror} plane. It holds as long as
 * only mirrored moves change the mesh.
 */
public final class Symmetry {
  private final Mirror mirror;
  private final Topology topology;
  private final int[] nodeImages;
  private final int[] faceImages;

  /** Of each pair of nodes, the one further along the axis: it leads when both are moved. */
  private final BitSet leaders = new BitSet();

  private Symmetry(ControlMesh mesh, Mirror mirror) {
    this.mirror = mirror;
    topology = mesh.topology();
    nodeImages = new int[topology.nodeCount()];
    faceImages = new int[topology.faceCount()];
    Arrays.fill(nodeImages, NONE);
    Arrays.fill(faceImages, NONE);
  }

  /**
   * Pairs up a mesh by its connectivity, so that nodes in the same place are told apart.
   *
   * @throws EditException if its positions, faces or sharp marks are not symmetric
   */
  public static Symmetry of(ControlMesh mesh, Mirror mirror) {
    var symmetry = new Symmetry(mesh, mirror);
    symmetry.pairParts(mesh);
    int axis = mirror.ordinal();
    for (int node = 0; node < symmetry.nodeImages.length; node++) {
      int image = symmetry.nodeImages[node];
      if (image != NONE) {
        double lead = mesh.coordinate(node, axis) - mesh.coordinate(image, axis);
        symmetry.leaders.set(node, lead > 0 || lead == 0 && node < image);
      }
    }
    return symmetry;
  }

  /** Returns a node's partner: itself on the plane, {@link Topology#NONE} if no face uses it. */
  public int nodeImage(int node) {
    return nodeImages[node];
  }

  /** Returns a face's partner, which is itself if the plane cuts it. */
  public int faceImage(int face) {
    return faceImages[face];
  }

  /**
   * Completes a move, at a cost that follows its size: partners go along, and nodes on the plane
   * stay on it.
   *
   * @param positions the new x, y and z of each of the nodes
   * @return the new position of every node that moves
   */
  public Map<Integer, double[]> mirrorMove(int[] nodes, double[] positions) {
    Map<Integer, double[]> moves = new LinkedHashMap<>();
    for (int k = 0; k < nodes.length; k++) {
      int node = nodes[k];
      int image = nodeImages[node];
      double[] position = Arrays.copyOfRange(positions, 3 * k, 3 * k + 3);
      if (image == node) {
        position[mirror.ordinal()] = 0;
      }
      if (leaders.get(node) || !moves.containsKey(node)) {
        moves.put(node, position);
        if (image != NONE && image != node) {
          moves.put(image, mirror.image(position));
        }
      }
    }
    return moves;
  }

  /** Returns the partners of some nodes, edges and faces. */
  public MeshSelection image(MeshSelection selection) {
    return Renumbering.map(selection, topology, topology, this::nodeImage, this::faceImage);
  }

  /** Removes what rounding has left of asymmetry. */
  ControlMesh exact(ControlMesh mesh) {
    double[] positions = mesh.positions();
    mirrorMove(Renumbering.identity(nodeImages.length), positions)
        .forEach((node, position) -> System.arraycopy(position, 0, positions, 3 * node, 3));
    return mesh.withPositions(positions);
  }

  private void pairParts(ControlMesh mesh) {
    double tolerance = Mirror.tolerance(mesh);
    var index = new NodeIndex(mesh, Renumbering.identity(nodeImages.length));
    for (int face = 0; face < faceImages.length; face++) {
      if (faceImages[face] == NONE) {
        int corner = topology.faceCorner(face);
        double[] image = mirror.image(mesh.position(topology.node(corner)));
        pairPart(mesh, corner, index.near(image, tolerance), tolerance);
      }
    }
  }

  private void pairPart(ControlMesh mesh, int corner, int[] candidates, double tolerance) {
    int culprit = topology.node(corner);
    int best = 0;
    for (int candidate : candidates) {
      for (int image : topology.nodeCorners(candidate)) {
        var paired = new IntList();
        int failed = spread(mesh, corner, image, tolerance, paired);
        if (failed == NONE) {
          return;
        }
        if (paired.size() > best) {
          best = paired.size();
          culprit = failed;
        }
        for (int face : paired.toArray()) {
          faceImages[face] = NONE;
          Arrays.stream(topology.faceNodes(face)).forEach(node -> nodeImages[node] = NONE);
        }
      }
    }
    throw new EditException(
        "The mesh is not symmetric about "
            + mirror.plane()
            + " at node %d; mirror symmetry needs a symmetric mesh, or one half of it",
        culprit);
  }

  /**
   * Pairs two corners and all that follows from them. Returns a node at which that fails, or {@link
   * Topology#NONE}, and lists the faces that it has touched.
   */
  private int spread(
      ControlMesh mesh, int first, int firstImage, double tolerance, IntList paired) {
    var pending = new IntList();
    pending.addAll(first, firstImage);
    for (int at = 0; at < pending.size(); at += 2) {
      int corner = pending.get(at);
      int image = pending.get(at + 1);
      int face = topology.face(corner);
      int faceImage = topology.face(image);
      if (faceImages[face] == faceImage
          && nodeImages[topology.node(corner)] == topology.node(image)) {
        continue;
      }
      if (faceImages[face] != NONE
          || faceImages[faceImage] != NONE
          || topology.faceSize(face) != topology.faceSize(faceImage)) {
        return topology.node(corner);
      }
      faceImages[face] = faceImage;
      faceImages[faceImage] = face;
      paired.addAll(face, faceImage);
      for (int k = 0; k < topology.faceSize(face); k++) {
        if (!pairCorners(mesh, corner, image, tolerance)) {
          return topology.node(corner);
        }
        image = topology.previous(image);
        if (topology.twin(corner) != NONE) {
          pending.addAll(topology.twin(corner), topology.next(topology.twin(image)));
        }
        corner = topology.next(corner);
      }
    }
    return NONE;
  }

  /** The image of a corner's edge is the one that arrives at the corner's image. */
  private boolean pairCorners(ControlMesh mesh, int corner, int image, double tolerance) {
    int node = topology.node(corner);
    int partner = topology.node(image);
    int edge = topology.previous(image);
    boolean free = nodeImages[node] == NONE && nodeImages[partner] == NONE;
    if (!free && nodeImages[node] != partner) {
      return false;
    }
    nodeImages[node] = partner;
    nodeImages[partner] = node;
    return Vectors.distance(mirror.image(mesh.position(node)), mesh.position(partner)) <= tolerance
        && (topology.twin(corner) == NONE) == (topology.twin(edge) == NONE)
        && topology.edgeSharpness(corner) == topology.edgeSharpness(edge)
        && topology.nodeSharpness(node) == topology.nodeSharpness(partner)
        && topology.isHole(topology.face(corner)) == topology.isHole(topology.face(image));
  }
}
