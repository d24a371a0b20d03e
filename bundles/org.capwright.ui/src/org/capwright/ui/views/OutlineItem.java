package org.capwright.ui.views;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.TGon;
import org.capwright.mesh.Topology;
import org.capwright.mesh.edit.MeshSelection;
import org.capwright.mesh.support.Poles;
import org.capwright.model.Body;
import org.capwright.model.BodySettings;
import org.capwright.model.DocumentState;
import org.capwright.model.Reference;
import org.capwright.model.ReferenceImage;
import org.capwright.modelling.bodies.Cavities;
import org.capwright.ui.support.Numbers;
import org.capwright.ui.support.Texts;

/**
 * A line of the Outline: a body, a linked file, some nodes or faces of the mesh, or a group of such
 * lines.
 */
record OutlineItem(
    String label,
    String icon,
    MeshSelection elements,
    List<OutlineItem> children,
    Optional<BodySettings> body,
    Optional<Object> link) {
  /** Returns the groups that have any members. A body with any of the given faces is open. */
  static List<OutlineItem> groupsOf(DocumentState state, BitSet atBorder) {
    Optional<ControlMesh> mesh = state.content().controlMesh();
    List<OutlineItem> bodies =
        mesh.map(control -> bodies(control, state.bodies(), atBorder)).orElse(List.of());
    List<OutlineItem> images = state.images().stream().map(OutlineItem::image).toList();
    List<OutlineItem> references = state.references().stream().map(OutlineItem::reference).toList();
    var groups = new ArrayList<OutlineItem>();
    addGroup(groups, "OutlineItem.bodies", bodies);
    addGroup(groups, "OutlineItem.images", images);
    addGroup(groups, "OutlineItem.references", references);
    mesh.ifPresent(control -> addOddPlaces(groups, control.topology()));
    return groups;
  }

  private static void addOddPlaces(List<OutlineItem> groups, Topology mesh) {
    var tGons = new ArrayList<OutlineItem>();
    var polygons = new ArrayList<OutlineItem>();
    var junctions = new BitSet();
    for (int face = 0; face < mesh.faceCount(); face++) {
      Optional<TGon> tGon = TGon.of(mesh, face);

      if (tGon.isPresent()) {
        tGons.add(
            leaf(
                Texts.get("OutlineItem.tGon", face + 1, tGon.get().kind()),
                "t-gon",
                MeshSelection.ofFaces(face)));
        markJunctions(mesh, tGon.get(), junctions);
      } else if (mesh.faceSize(face) != 4
          && !(mesh.faceSize(face) == 3 && Poles.isInFan(mesh, face))) {
        polygons.add(
            leaf(
                Texts.get("OutlineItem.polygon", face + 1, mesh.faceSize(face)),
                "face",
                MeshSelection.ofFaces(face)));
      }
    }
    addGroup(groups, "OutlineItem.tGons", tGons);
    addGroup(groups, "OutlineItem.irregularNodes", irregularNodes(mesh, junctions));
    addGroup(groups, "OutlineItem.otherPolygons", polygons);
  }

  private static void markJunctions(Topology mesh, TGon tGon, BitSet junctions) {
    int[] corners = tGon.corners(mesh);
    IntStream.range(0, corners.length)
        .filter(tGon.kind()::isJunction)
        .forEach(place -> junctions.set(mesh.node(corners[place])));
  }

  private static List<OutlineItem> bodies(ControlMesh control, List<Body> parts, BitSet atBorder) {
    var cavities = new Cavities(control, parts.stream().map(Body::faces).toList());
    Map<Integer, List<Body>> byOwner = new TreeMap<>();
    for (int part = 0; part < parts.size(); part++) {
      byOwner.computeIfAbsent(cavities.owner(part), any -> new ArrayList<>()).add(parts.get(part));
    }
    return byOwner.entrySet().stream()
        .map(walls -> body(parts.get(walls.getKey()), walls.getValue(), atBorder))
        .toList();
  }

  private static OutlineItem body(Body body, List<Body> walls, BitSet atBorder) {
    int[] faces = walls.stream().flatMapToInt(wall -> IntStream.of(wall.faces())).toArray();
    boolean open = IntStream.of(faces).anyMatch(atBorder::get);
    BodySettings settings = body.settings();
    var words = new ArrayList<String>();
    if (settings.isHidden()) {
      words.add(Texts.get("OutlineItem.hidden"));
    }
    if (settings.isLocked()) {
      words.add(Texts.get("OutlineItem.locked"));
    }
    settings.symmetry().ifPresent(symmetry -> words.add(symmetry.describe()));
    if (walls.size() > 1) {
      words.add(Texts.count("OutlineItem.cavities", walls.size() - 1));
    }
    words.addAll(
        List.of(
            open ? Texts.get("OutlineItem.open") : Texts.get("OutlineItem.closed"),
            Texts.count("OutlineItem.faces", faces.length)));
    return new OutlineItem(
        Texts.get("OutlineItem.body", body.label(), String.join(", ", words)),
        settings.isLocked() ? "locked" : "part",
        MeshSelection.ofFaces(faces),
        List.of(),
        Optional.of(settings),
        Optional.empty());
  }

  private static OutlineItem image(ReferenceImage image) {
    String name = String.valueOf(image.file().getFileName());
    String width = Numbers.format(image.width(), 4);
    String label =
        image.note().isPresent()
            ? Texts.get("OutlineItem.missingImage", name, image.plane(), width)
            : Texts.get("OutlineItem.image", name, image.plane(), width);
    return new OutlineItem(
        label, "image", MeshSelection.EMPTY, List.of(), Optional.empty(), Optional.of(image));
  }

  private static OutlineItem reference(Reference reference) {
    String name =
        reference.file().getFileName()
            + (reference.scale() == 1 ? "" : " × " + Numbers.format(reference.scale(), 6));
    String label =
        reference.note().isPresent() ? Texts.get("OutlineItem.missingReference", name) : name;
    return new OutlineItem(
        label,
        "reference",
        MeshSelection.EMPTY,
        List.of(),
        Optional.empty(),
        Optional.of(reference));
  }

  private static List<OutlineItem> irregularNodes(Topology mesh, BitSet junctions) {
    var items = new ArrayList<OutlineItem>();
    for (int node = 0; node < mesh.nodeCount(); node++) {
      if (mesh.nodeCorner(node) == Topology.NONE || junctions.get(node)) {
        continue;
      }
      boolean border = mesh.isBoundaryNode(node);
      int valence = mesh.valence(node);
      if (border ? valence > 3 : valence != 4 || Poles.isPole(mesh, node)) {
        String label =
            border
                ? Texts.get("OutlineItem.borderNode", node + 1, valence)
                : Poles.isPole(mesh, node)
                    ? Texts.get("OutlineItem.pole", node + 1, valence)
                    : Texts.get("OutlineItem.node", node + 1, valence);
        items.add(leaf(label, "star", MeshSelection.ofNodes(node)));
      }
    }
    return items;
  }

  private static OutlineItem leaf(String label, String icon, MeshSelection elements) {
    return new OutlineItem(label, icon, elements, List.of(), Optional.empty(), Optional.empty());
  }

  private static void addGroup(List<OutlineItem> groups, String key, List<OutlineItem> members) {
    if (!members.isEmpty()) {
      String label = Texts.get("OutlineItem.group", Texts.get(key), members.size());
      String icon = members.get(0).body.isPresent() ? "part" : members.get(0).icon;
      groups.add(
          new OutlineItem(
              label, icon, union(members), members, Optional.empty(), Optional.empty()));
    }
  }

  /** Returns the nodes and faces of some items. */
  static MeshSelection union(List<OutlineItem> items) {
    return new MeshSelection(
        items.stream().flatMapToInt(item -> IntStream.of(item.elements.nodes())).toArray(),
        new int[0],
        items.stream().flatMapToInt(item -> IntStream.of(item.elements.faces())).toArray());
  }
}
