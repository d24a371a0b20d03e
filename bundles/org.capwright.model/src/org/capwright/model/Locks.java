package org.capwright.model;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.capwright.kernel.InputException;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;
import org.capwright.mesh.edit.MeshSelection;

/** Refuses changes to locked bodies, and notices those to hidden ones. */
final class Locks {
  private Locks() {}

  /**
   * Returns the later state, if each locked body of the earlier one is in it with the same shape.
   */
  static DocumentState kept(DocumentState before, DocumentState after) {
    changed(before, after, BodySettings::isLocked).stream().findFirst().ifPresent(Locks::refuse);
    return after;
  }

  /** Refuses a selection that touches a locked body. */
  static void requireFree(DocumentState state, MeshSelection selection) {
    if (state.bodyTable().any(BodySettings::isLocked)) {
      state.bodies(selection).stream()
          .filter(body -> body.settings().isLocked())
          .findFirst()
          .ifPresent(Locks::refuse);
    }
  }

  /** Does the same for nodes, at a cost that follows their number. */
  static void requireFree(DocumentState state, int[] nodes) {
    if (state.bodyTable().any(BodySettings::isLocked)) {
      Topology mesh = PreparedEdit.mesh(state).topology();
      for (int node : nodes) {
        int corner = mesh.nodeCorner(node);
        if (corner != Topology.NONE && state.bodySettings(mesh.face(corner)).isLocked()) {
          requireFree(state, MeshSelection.ofNodes(node));
        }
      }
    }
  }

  /** Returns the hidden bodies of the earlier state that have another shape in the later one. */
  static List<Body> hiddenAndChanged(DocumentState before, DocumentState after) {
    return changed(before, after, BodySettings::isHidden);
  }

  private static List<Body> changed(
      DocumentState before, DocumentState after, Predicate<BodySettings> kind) {
    List<Body> watched = bodiesIn(before, kind);
    if (watched.isEmpty()) {
      return watched;
    }
    List<Set<List<Double>>> shapes =
        bodiesIn(after, kind).stream().map(body -> shape(after, body)).toList();
    return watched.stream().filter(body -> !shapes.contains(shape(before, body))).toList();
  }

  private static void refuse(Body body) {
    throw new InputException(body.label() + " is locked; unlock it in the Outline to change it");
  }

  private static List<Body> bodiesIn(DocumentState state, Predicate<BodySettings> kind) {
    return state.bodyTable().any(kind)
        ? state.bodies().stream().filter(body -> kind.test(body.settings())).toList()
        : List.of();
  }

  /** Describes each corner with no number of a node or face, which an edit elsewhere may change. */
  private static Set<List<Double>> shape(DocumentState state, Body body) {
    ControlMesh mesh = PreparedEdit.mesh(state);
    Topology topology = mesh.topology();
    Set<List<Double>> corners = new HashSet<>();
    for (int face : body.faces()) {
      for (int k = 0; k < topology.faceSize(face); k++) {
        int corner = topology.faceCorner(face) + k;
        double[] marks = {
          topology.edgeSharpness(corner),
          topology.nodeSharpness(topology.node(corner)),
          topology.isHole(face) ? 1 : 0,
          topology.twin(corner) == Topology.NONE ? 1 : 0
        };
        // Adding 0 turns -0 into 0.
        corners.add(
            Stream.of(
                    mesh.position(topology.node(corner)),
                    mesh.position(topology.endNode(corner)),
                    mesh.position(topology.node(topology.previous(corner))),
                    marks)
                .flatMapToDouble(Arrays::stream)
                .mapToObj(value -> value + 0.0)
                .toList());
      }
    }
    return corners;
  }
}
