package org.capwright.fit;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.capwright.kernel.support.Vectors;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.TGon;
import org.capwright.mesh.Topology;
import org.capwright.mesh.edit.Draft;
import org.capwright.mesh.edit.MeshEdit;
import org.capwright.mesh.edit.Symmetry;

/**
 * Refines a cage by cutting strips of faces lengthwise. A strip runs on through faces that need it,
 * and then a little farther if that lets it end in a T-gon among regular quads.
 */
final class Strips {
  private static final int LONGEST_RUN_OUT = 8;

  private final ControlMesh cage;
  private final Topology mesh;
  private final Optional<Symmetry> symmetry;
  private final BitSet wanting = new BitSet();

  /** The edges to be halved, by {@link Topology#edge}. */
  private final BitSet halved = new BitSet();

  /** The two ends of the cut through each face. */
  private final Map<Integer, List<End>> cuts = new TreeMap<>();

  /** The middle of a corner's edge, or else its node. */
  private record End(int corner, boolean isMiddle) {}

  private Strips(ControlMesh cage, Optional<Symmetry> symmetry) {
    this.cage = cage;
    mesh = cage.topology();
    this.symmetry = symmetry;
  }

  /** Cuts some faces, given with the most urgent first. Nodes and faces keep their numbers. */
  static MeshEdit through(ControlMesh cage, int[] faces, Optional<Symmetry> symmetry) {
    var strips = new Strips(cage, symmetry);
    IntStream.of(faces).forEach(strips.wanting::set);
    for (int face : faces) {
      // The strip through a neighbour brings new nodes that may be enough.
      if (!strips.isNearCut(face)) {
        strips.start(face);
      }
    }
    return strips.apply();
  }

  private void start(int face) {
    int entry =
        corners(face)
            .filter(corner -> !isBesideJunction(corner))
            .boxed()
            .max(Comparator.comparingDouble(this::need))
            .orElse(mesh.faceCorner(face));
    End exit = across(entry);
    if (cut(new End(entry, true), exit)) {
      extend(entry);
      if (exit.isMiddle) {
        extend(exit.corner);
      }
    }
  }

  /** Tells how much an edge needs halving: by its length, and by how the cage turns at its ends. */
  private double need(int corner) {
    double turn = 0.3;
    for (int side : new int[] {mesh.previous(corner), mesh.next(corner)}) {
      int twin = mesh.twin(side);
      if (twin != Topology.NONE && !mesh.isSharpEdge(side)) {
        int onward = side == mesh.next(corner) ? mesh.next(twin) : mesh.previous(twin);
        turn += Vectors.angle(vector(corner), vector(onward));
      }
    }
    return Vectors.length(vector(corner)) * Math.sqrt(turn);
  }

  /** Carries a strip on beyond a halved edge. */
  private void extend(int last) {
    int runOut = 0;
    for (int entry = mesh.twin(last); entry != Topology.NONE; ) {
      int face = mesh.face(entry);
      End exit = across(entry);
      End start = new End(entry, true);
      if (isBesideJunction(entry)) {
        // Two junctions would share a side, so the older line is made longer.
        int junction = junction(face).orElseThrow();
        start = new End(junction, false);
        exit = new End(mesh.next(mesh.next(junction)), true);
      }
      boolean closes = !exit.isMiddle || halved.get(mesh.edge(exit.corner));
      runOut = wanting.get(face) ? 0 : runOut + 1;
      if (mayEnd(entry, runOut) && !closes || !cut(start, exit) || closes) {
        return;
      }
      entry = mesh.twin(exit.corner);
    }
  }

  /** A triangle becomes a quad when a strip ends at it, and a quad a T-gon. */
  private boolean mayEnd(int entry, int runOut) {
    int size = mesh.faceSize(mesh.face(entry));
    return size == 3 || size == 4 && runOut > 0 && (runOut > LONGEST_RUN_OUT || hasRoom(entry));
  }

  /** Tells whether a quad that is entered at a corner has the plain frame that a cap needs. */
  private boolean hasRoom(int entry) {
    for (int node : mesh.faceNodes(mesh.face(entry))) {
      if (mesh.valence(node) != 4 || Outlines.neighbours(mesh, node).length > 0) {
        return false;
      }
      for (int corner : mesh.nodeCorners(node)) {
        boolean isOther = mesh.edge(corner) != mesh.edge(entry) && halved.get(mesh.edge(corner));
        if (mesh.faceSize(mesh.face(corner)) != 4 || isOther) {
          return false;
        }
      }
    }
    return true;
  }

  /** Returns where a cut from the middle of an edge leaves its face. */
  private End across(int entry) {
    int face = mesh.face(entry);
    int size = mesh.faceSize(face);
    OptionalInt junction = junction(face);
    if (junction.isPresent() && mesh.next(junction.getAsInt()) == entry) {
      return new End(step(entry, 2), true);
    }
    if (junction.isPresent() && step(junction.getAsInt(), 3) == entry) {
      return new End(step(entry, 3), true);
    }
    if (size == 3) {
      boolean isNextLonger =
          Vectors.length(vector(mesh.next(entry))) > Vectors.length(vector(mesh.previous(entry)));
      return new End(isNextLonger ? mesh.next(entry) : mesh.previous(entry), true);
    }
    return new End(step(entry, (size + 1) / 2), size % 2 == 0);
  }

  /** Returns the corner at the T-junction of a T1 face. */
  private OptionalInt junction(int face) {
    return TGon.of(mesh, face)
        .filter(gon -> gon.kind() == TGon.Kind.T1)
        .map(gon -> OptionalInt.of(gon.corners(mesh)[1]))
        .orElse(OptionalInt.empty());
  }

  private boolean isBesideJunction(int corner) {
    return junction(mesh.face(corner)).stream()
        .anyMatch(at -> at == corner || at == mesh.next(corner));
  }

  private boolean isNearCut(int face) {
    return corners(face)
            .map(mesh::twin)
            .anyMatch(twin -> twin != Topology.NONE && cuts.containsKey(mesh.face(twin)))
        || cuts.containsKey(face);
  }

  /** Plans a cut and its images, unless that would give some face two. */
  private boolean cut(End first, End second) {
    Map<Integer, List<End>> planned = new TreeMap<>();
    List<End> ends = List.of(first, second);
    while (planned.putIfAbsent(mesh.face(ends.get(0).corner), ends) == null) {
      ends = ends.stream().map(this::image).toList();
    }
    if (cuts.containsKey(mesh.face(first.corner)) || !ends.containsAll(List.of(first, second))) {
      return false;
    }
    cuts.putAll(planned);
    planned.values().stream()
        .flatMap(List::stream)
        .filter(End::isMiddle)
        .forEach(end -> halved.set(mesh.edge(end.corner)));
    return true;
  }

  private End image(End end) {
    int face =
        symmetry.map(images -> images.faceImage(mesh.face(end.corner))).orElse(Topology.NONE);
    if (face == Topology.NONE) {
      return end;
    }
    int from = symmetry.orElseThrow().nodeImage(mesh.node(end.corner));
    int to = symmetry.orElseThrow().nodeImage(mesh.endNode(end.corner));
    int corner = corners(face).filter(at -> mesh.node(at) == from).findFirst().orElseThrow();
    boolean isMirrored = mesh.endNode(corner) != to;
    return new End(end.isMiddle && isMirrored ? mesh.previous(corner) : corner, end.isMiddle);
  }

  private MeshEdit apply() {
    var draft = new Draft(cage);
    int[] middles = new int[mesh.cornerCount()];
    halved.stream()
        .forEach(edge -> middles[edge] = draft.splitEdge(mesh.node(edge), mesh.endNode(edge), 0.5));
    ToIntFunction<End> node =
        end -> end.isMiddle ? middles[mesh.edge(end.corner)] : mesh.node(end.corner);
    cuts.forEach(
        (face, ends) ->
            draft.splitFace(face, node.applyAsInt(ends.get(0)), node.applyAsInt(ends.get(1))));
    return draft.finish();
  }

  private IntStream corners(int face) {
    return IntStream.range(0, mesh.faceSize(face)).map(k -> mesh.faceCorner(face) + k);
  }

  private int step(int corner, int steps) {
    return steps == 0 ? corner : step(mesh.next(corner), steps - 1);
  }

  private double[] vector(int corner) {
    return Vectors.minus(cage.position(mesh.endNode(corner)), cage.position(mesh.node(corner)));
  }
}
