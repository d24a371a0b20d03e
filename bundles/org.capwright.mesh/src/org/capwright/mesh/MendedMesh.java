package org.capwright.mesh;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.capwright.kernel.PartNames;
import org.capwright.kernel.support.IntList;

/**
 * A control mesh made from faces as other programs leave them, with a record of what was mended.
 * Nodes keep their numbers; copies made to part the faces come after them.
 */
public final class MendedMesh {
  /**
   * One kind of change.
   *
   * @param face the first of the given faces that it concerns
   * @param note a line for the user
   */
  public record Repair(int face, String note) {}

  private final ControlMesh mesh;
  private final int[] sources;
  private final IntUnaryOperator givenFaces;
  private final List<Repair> repairs;
  private final Map<Integer, IntList> copies = new HashMap<>();

  MendedMesh(ControlMesh mesh, int[] sources, IntUnaryOperator givenFaces, List<Repair> repairs) {
    this.givenFaces = givenFaces;
    this.mesh = mesh;
    this.sources = sources;
    this.repairs = List.copyOf(repairs);
    for (int node = 0; node < sources.length; node++) {
      if (sources[node] != node) {
        copies.computeIfAbsent(sources[node], source -> new IntList()).add(node);
      }
    }
  }

  /**
   * Connects faces given as for {@link Topology#of(int, int[], int[])}. It drops repeated nodes and
   * duplicate faces, turns flipped faces round, splits pinched nodes and cuts along edges that have
   * more than two faces.
   *
   * @throws MeshException if the faces have no one sensible reading
   */
  public static MendedMesh of(double[] positions, int[] faceStarts, int[] cornerNodes) {
    int nodeCount = positions.length / 3;
    return sound(nodeCount, faceStarts, cornerNodes)
        .map(topology -> new ControlMesh(topology, positions))
        .map(
            mesh ->
                new MendedMesh(
                    mesh, IntStream.range(0, nodeCount).toArray(), face -> face, List.of()))
        .orElseGet(() -> Mender.mend(positions, faceStarts, cornerNodes));
  }

  /** Returns the manifold that came of mending. */
  public ControlMesh mesh() {
    return mesh;
  }

  /** Returns what had to be changed; nothing if the faces were sound. */
  public List<Repair> repairs() {
    return repairs;
  }

  /** Returns the same with just these sharp features, as for {@link Topology#withSharp}. */
  public MendedMesh withSharp(BitSet edges, BitSet cornerNodes) {
    return with(mesh.topology().withSharp(edges, cornerNodes));
  }

  /** Returns the same with another sharpness, as for {@link Topology#withSharpness}. */
  public MendedMesh withSharpness(IntToDoubleFunction ofEdge, IntToDoubleFunction ofNode) {
    return with(mesh.topology().withSharpness(ofEdge, ofNode));
  }

  /** Returns the same with just these of the faces that were given as holes. */
  public MendedMesh withHoles(BitSet given) {
    var holes = new BitSet();
    for (int face = 0; face < mesh.topology().faceCount(); face++) {
      holes.set(face, given.get(givenFaces.applyAsInt(face)));
    }
    return with(mesh.topology().withHoles(holes));
  }

  /** Returns the names of the mesh's parts, from those of the faces that were given. */
  public PartNames names(PartNames given) {
    Topology topology = mesh.topology();
    return given.equals(PartNames.NONE)
        ? given
        : PartNames.ofFaces(topology.faceCount(), face -> given.of(givenFaces.applyAsInt(face)))
            .byPart(topology.parts());
  }

  /** Returns the number of nodes that were given. */
  public int givenNodeCount() {
    return sources.length - copies.values().stream().mapToInt(IntList::size).sum();
  }

  /** Returns a given node and the copies made of it. */
  public IntStream nodesAt(int given) {
    IntList more = copies.get(given);
    return IntStream.concat(
        IntStream.of(given), more == null ? IntStream.empty() : Arrays.stream(more.toArray()));
  }

  /** Returns the corners whose edges join two of the given nodes, either way round. */
  public int[] cornersBetween(int first, int second) {
    return IntStream.concat(cornersFrom(first, second), cornersFrom(second, first)).toArray();
  }

  private MendedMesh with(Topology marked) {
    return new MendedMesh(mesh.withTopology(marked), sources, givenFaces, repairs);
  }

  private IntStream cornersFrom(int start, int end) {
    Topology topology = mesh.topology();
    return nodesAt(start)
        .flatMap(node -> Arrays.stream(topology.nodeCorners(node)))
        .filter(corner -> sources[topology.endNode(corner)] == end);
  }

  private static Optional<Topology> sound(int nodeCount, int[] faceStarts, int[] cornerNodes) {
    try {
      return Optional.of(Topology.of(nodeCount, faceStarts, cornerNodes))
          .filter(
              topology ->
                  IntStream.range(0, topology.faceCount())
                      .noneMatch(face -> isBackToBack(topology, face)));
    } catch (MeshException needsMending) {
      return Optional.empty();
    }
  }

  /** A face and its reverse are a manifold, but a flat one. */
  private static boolean isBackToBack(Topology topology, int face) {
    int first = topology.faceCorner(face);
    for (int corner = first; corner < first + topology.faceSize(face); corner++) {
      int twin = topology.twin(corner);
      if (twin == Topology.NONE || topology.face(twin) != topology.face(topology.twin(first))) {
        return false;
      }
    }
    return true;
  }
}
