package org.capwright.mesh.edit;

import static org.capwright.mesh.Topology.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.capwright.kernel.support.IntList;
import org.capwright.kernel.support.Vectors;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;
import org.capwright.mesh.support.Region;

/**
 * The images of the nodes and faces of a mesh that has a {@link Mirror} plane, or bodies with a
 * {@link BodySymmetry}. It holds as long as only symmetric moves change the mesh, and no body moves
 * as a whole.
 */
public final class Symmetry {
  private final ControlMesh mesh;
  private final Topology topology;
  private final Pairing pairing;
  private final List<Group> groups = new ArrayList<>();
  private final int[] groupOfNode;

  /** Nodes with one symmetry, whose plane or axis may move with them. */
  private record Group(Isometry map, int[] nodes, boolean isBody) {}

  private Symmetry(ControlMesh mesh) {
    this.mesh = mesh;
    topology = mesh.topology();
    pairing = new Pairing(mesh);
    groupOfNode = new int[topology.nodeCount()];
    Arrays.fill(groupOfNode, NONE);
  }

  /**
   * Pairs up a mesh by its connectivity, so that nodes in the same place are told apart.
   *
   * @throws EditException if its positions, faces or sharp marks are not symmetric
   */
  public static Symmetry of(ControlMesh mesh, Mirror mirror) {
    var symmetry = new Symmetry(mesh);
    symmetry.add(
        new Group(
            new Isometry(BodySymmetry.mirror(mirror), new double[3]),
            Renumbering.identity(mesh.topology().nodeCount()),
            false),
        Renumbering.identity(mesh.topology().faceCount()),
        "The mesh is not symmetric about "
            + mirror.plane()
            + " at node %d; mirror symmetry needs a symmetric mesh, or one half of it");
    return symmetry;
  }

  /**
   * Finds the images within each connected part that has a symmetry.
   *
   * @param ofFace the symmetry of a face's part; the first face that gives one decides
   * @throws EditException if a part does not have its symmetry
   */
  public static Symmetry ofBodies(ControlMesh mesh, IntFunction<Optional<BodySymmetry>> ofFace) {
    var symmetry = new Symmetry(mesh);
    int[] parts = mesh.topology().parts();
    Map<Integer, BodySymmetry> kinds = new TreeMap<>();
    IntStream.range(0, parts.length)
        .forEach(
            face -> ofFace.apply(face).ifPresent(kind -> kinds.putIfAbsent(parts[face], kind)));
    kinds.forEach(
        (part, kind) -> {
          int[] faces =
              IntStream.range(0, parts.length).filter(face -> parts[face] == part).toArray();
          int[] nodes = new Region(mesh.topology(), faces).nodes();
          Isometry map = Isometry.amid(kind, IntStream.of(nodes).mapToObj(mesh::position).toList());
          symmetry.add(
              new Group(map, nodes, true),
              faces,
              "The body does not have this symmetry ("
                  + kind.describe()
                  + "): it differs at node %d");
        });
    return symmetry;
  }

  /**
   * Returns a node's partner, or its image in the next sector: itself on the plane or axis, {@link
   * Topology#NONE} if it has no symmetric face.
   */
  public int nodeImage(int node) {
    return pairing.nodeImages[node];
  }

  /** Returns a face's partner or next image, which is itself if the plane or axis cuts it. */
  public int faceImage(int face) {
    return pairing.faceImages[face];
  }

  /** Returns a node, and then all its other images in turn. */
  public int[] orbit(int node) {
    var orbit = new IntList();
    orbit.add(node);
    for (int image = nodeImage(node); image != NONE && image != node; image = nodeImage(image)) {
      orbit.add(image);
    }
    return orbit.toArray();
  }

  /**
   * Completes a move, at a cost that follows its size: images go along, and nodes on the plane or
   * axis stay on it. A body that moves as a whole takes its plane or axis along.
   *
   * @param positions the new x, y and z of each of the nodes
   * @return the new position of every node that moves
   * @throws EditException if a body moves as a whole, and would lose its symmetry
   */
  public Map<Integer, double[]> mirrorMove(int[] nodes, double[] positions) {
    Map<Integer, double[]> wanted = new LinkedHashMap<>();
    for (int k = 0; k < nodes.length; k++) {
      wanted.put(nodes[k], Arrays.copyOfRange(positions, 3 * k, 3 * k + 3));
    }
    List<Isometry> maps = groups.stream().map(group -> placed(group, wanted)).toList();
    Map<Integer, double[]> moves = new LinkedHashMap<>();
    wanted.forEach(
        (node, position) -> {
          if (nodeImage(node) == NONE) {
            moves.put(node, position);
          } else if (!moves.containsKey(node)) {
            Isometry map = maps.get(groupOfNode[node]);
            int leader =
                IntStream.of(orbit(node))
                    .boxed()
                    .filter(wanted::containsKey)
                    .max(
                        Comparator.<Integer>comparingDouble(any -> map.lead(mesh.position(any)))
                            .thenComparingInt(any -> -any))
                    .orElseThrow();
            double[] place = Objects.requireNonNull(wanted.get(leader));
            for (int image : orbit(leader)) {
              moves.put(image, nodeImage(node) == node ? map.fixed(place) : place);
              place = map.image(place);
            }
          }
        });
    return moves;
  }

  /** Returns the partners of some nodes, edges and faces; or their images in all other sectors. */
  public MeshSelection image(MeshSelection selection) {
    return images(selection).stream().reduce(MeshSelection::with).orElse(MeshSelection.EMPTY);
  }

  /** Returns a selection's images, one sector after the other. */
  List<MeshSelection> images(MeshSelection selection) {
    int order = touched(selection).mapToInt(Isometry::order).max().orElse(1);
    return Stream.iterate(
            selection,
            last -> Renumbering.map(last, topology, topology, this::nodeImage, this::faceImage))
        .limit(order)
        .skip(1)
        .toList();
  }

  /** Returns the symmetries that a selection falls under. That of the whole mesh needs none. */
  Stream<Isometry> touched(MeshSelection selection) {
    var touched = new BitSet();
    IntStream.of(selection.allNodes(topology))
        .map(node -> groupOfNode[node])
        .filter(group -> group != NONE)
        .forEach(touched::set);
    return IntStream.range(0, groups.size())
        .filter(group -> touched.get(group) || !groups.get(group).isBody)
        .mapToObj(group -> groups.get(group).map);
  }

  /** Removes what rounding has left of asymmetry. */
  ControlMesh exact(ControlMesh rough) {
    double[] positions = rough.positions();
    // A turn is never exact, and a body that no edit has touched must keep its coordinates.
    double noise = groups.stream().anyMatch(Group::isBody) ? 1e-6 * Mirror.tolerance(rough) : -1;
    mirrorMove(Renumbering.identity(topology.nodeCount()), positions)
        .forEach(
            (node, position) -> {
              if (Vectors.distance(position, rough.position(node)) > noise) {
                System.arraycopy(position, 0, positions, 3 * node, 3);
              }
            });
    return rough.withPositions(positions);
  }

  private void add(Group group, int[] faces, String refusal) {
    var index = new NodeIndex(mesh, group.nodes);
    for (int face : faces) {
      int culprit = faceImage(face) == NONE ? pairing.pairPart(face, group.map, index) : NONE;
      if (culprit != NONE) {
        throw new EditException(refusal, culprit);
      }
    }
    IntStream.of(group.nodes).forEach(node -> groupOfNode[node] = groups.size());
    groups.add(group);
  }

  /** Returns a group's symmetry where a move leaves it. */
  private Isometry placed(Group group, Map<Integer, double[]> wanted) {
    if (!group.isBody || !IntStream.of(group.nodes).allMatch(wanted::containsKey)) {
      return group.map;
    }
    IntFunction<double[]> place = node -> Objects.requireNonNull(wanted.get(node));
    Isometry map =
        Isometry.amid(group.map.kind(), IntStream.of(group.nodes).mapToObj(place).toList());
    double tolerance = 2 * Mirror.tolerance(mesh);
    if (IntStream.of(group.nodes)
        .anyMatch(
            node ->
                Vectors.distance(map.image(place.apply(node)), place.apply(nodeImage(node)))
                    > tolerance)) {
      throw new EditException(
          "The body would lose its symmetry (" + map.kind().describe() + "); turn that off first");
    }
    return map;
  }
}
