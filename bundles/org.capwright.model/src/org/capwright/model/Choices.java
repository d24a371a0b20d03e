package org.capwright.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.capwright.mesh.Topology;
import org.capwright.mesh.edit.MeshEdit;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.surfacing.SurfaceOptions;
import org.capwright.surfacing.Surfacer;

/** Looks after the constructions that a document's options name. */
final class Choices {
  private Choices() {}

  /** Returns a line for each construction that the user has named, and that is not installed. */
  static List<String> notes(SurfaceOptions options, Surfacer surfacer) {
    String note =
        "The construction %s is not installed. The surface is made without it;"
            + " the document keeps the choice.";
    return missing(OldCaps.replaced(options), surfacer).stream()
        .map(id -> note.formatted(id))
        .toList();
  }

  private static SortedSet<String> missing(SurfaceOptions options, Surfacer surfacer) {
    var ids = new TreeSet<>(options.use());
    ids.addAll(options.without());
    ids.addAll(options.faceChoices().values());
    ids.addAll(options.nodeChoices().values());
    surfacer.constructions().forEach(construction -> ids.remove(construction.id()));
    return ids;
  }

  static SurfaceOptions installedOnly(SurfaceOptions options, Surfacer surfacer) {
    Set<String> missing = missing(options, surfacer);
    var use = new ArrayList<>(options.use());
    var without = new ArrayList<>(options.without());
    var faces = new HashMap<>(options.faceChoices());
    var nodes = new HashMap<>(options.nodeChoices());
    List.of(use, without, faces.values(), nodes.values()).forEach(ids -> ids.removeAll(missing));
    return options.withUse(use).withWithout(without).withFaceChoices(faces).withNodeChoices(nodes);
  }

  /**
   * Takes the choices through an edit. A node keeps its own while it lasts. A face hands its own to
   * each piece or successor with as many nodes, since a construction is for one kind of face.
   */
  static SurfaceOptions carry(SurfaceOptions options, Topology before, MeshEdit edit) {
    Topology after = edit.mesh().topology();
    var faces = new HashMap<Integer, String>();
    for (int face = 0; face < after.faceCount() && !options.faceChoices().isEmpty(); face++) {
      int source = edit.sourceFace(face);
      String id = options.faceChoices().get(source);
      if (id != null && before.faceSize(source) == after.faceSize(face)) {
        faces.put(face, id);
      }
    }
    var nodes = new HashMap<Integer, String>();
    options.nodeChoices().forEach((node, id) -> nodes.putIfAbsent(edit.newNode(node), id));
    nodes.remove(Topology.NONE);
    return options.withFaceChoices(faces).withNodeChoices(nodes);
  }

  /** Returns the options with one construction, or none, chosen for some faces and nodes. */
  static SurfaceOptions with(SurfaceOptions options, MeshSelection places, Optional<String> id) {
    return options
        .withFaceChoices(with(options.faceChoices(), places.faces(), id))
        .withNodeChoices(with(options.nodeChoices(), places.nodes(), id));
  }

  private static Map<Integer, String> with(
      Map<Integer, String> choices, int[] places, Optional<String> id) {
    var changed = new HashMap<>(choices);
    for (int place : places) {
      id.ifPresentOrElse(present -> changed.put(place, present), () -> changed.remove(place));
    }
    return changed;
  }

  /** Names a face or node that has a choice but does not exist. */
  static Optional<String> stray(DocumentState state) {
    Optional<Topology> mesh = state.content().mesh().map(present -> present.topology());
    int faces = mesh.map(Topology::faceCount).orElse(0);
    int nodes = mesh.map(Topology::nodeCount).orElse(0);
    return stray("face", state.options().faceChoices(), faces)
        .or(() -> stray("node", state.options().nodeChoices(), nodes));
  }

  private static Optional<String> stray(String kind, Map<Integer, String> choices, int count) {
    return choices.keySet().stream()
        .filter(place -> place < 0 || place >= count)
        .findFirst()
        .map(place -> kind + " " + (place + 1));
  }
}
