package org.capwright.mesh.edit;

import static org.capwright.mesh.Topology.NONE;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.capwright.kernel.support.DisjointSets;
import org.capwright.kernel.support.IntList;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;
import org.capwright.mesh.support.Region;

/** Joins faces by taking away what lies between them. */
final class Dissolution {
  private final Topology mesh;
  private final Draft draft;

  /** For each node, how many of its edges have gone. */
  private final Map<Integer, Integer> lostEdges = new LinkedHashMap<>();

  private Dissolution(ControlMesh control) {
    mesh = control.topology();
    draft = new Draft(control);
  }

  /** Removes edges, and each end of theirs that is left with only two. */
  static MeshEdit edges(ControlMesh mesh, int... corners) {
    for (int corner : corners) {
      if (mesh.topology().twin(corner) == NONE) {
        throw new EditException(
            "The edge from node %d to node %d is on a border; delete its face instead",
            mesh.topology().node(corner), mesh.topology().endNode(corner));
      }
    }
    return new Dissolution(mesh).dissolve(corners, new int[0]);
  }

  static MeshEdit faces(ControlMesh mesh, int[] faces) {
    var region = new Region(mesh.topology(), faces);
    int[] inner =
        region.corners().filter(at -> region.hasCorner(mesh.topology().twin(at))).toArray();
    if (inner.length == 0) {
      throw new EditException("Select at least two faces that share an edge");
    }
    return edges(mesh, inner);
  }

  static MeshEdit nodes(ControlMesh control, int[] nodes) {
    Topology mesh = control.topology();
    for (int node : nodes) {
      if (mesh.nodeCorner(node) == NONE) {
        throw new EditException("No face uses node %d, so there is nothing to dissolve", node);
      }
    }
    int[] spokes =
        Arrays.stream(nodes)
            .filter(node -> mesh.valence(node) > 2)
            .flatMap(node -> Arrays.stream(mesh.nodeCorners(node)))
            .filter(corner -> mesh.twin(corner) != NONE)
            .toArray();
    return new Dissolution(control).dissolve(spokes, nodes);
  }

  private MeshEdit dissolve(int[] corners, int[] doomedNodes) {
    var joined = new DisjointSets(mesh.faceCount());
    for (int corner : corners) {
      joined.join(mesh.face(corner), mesh.face(mesh.twin(corner)));
    }
    Map<Integer, IntList> groups = new LinkedHashMap<>();
    Arrays.stream(corners)
        .flatMap(corner -> IntStream.of(mesh.face(corner), mesh.face(mesh.twin(corner))))
        .forEach(face -> groups.computeIfAbsent(joined.find(face), key -> new IntList()).add(face));
    groups.forEach((heir, faces) -> merge(heir, new Region(mesh, faces.toArray())));
    for (int node : doomedNodes) {
      if (!dropNode(node, joined)) {
        throw new EditException("Without node %d a face would have no area left", node);
      }
    }
    lostEdges.forEach(
        (node, lost) -> {
          if (mesh.valence(node) - lost == 2 && !isQuadCorner(node, joined)) {
            dropNode(node, joined);
          }
        });
    return draft.finish();
  }

  private void merge(int heir, Region region) {
    int[] outline = region.outline();
    Map<Integer, Integer> following = new HashMap<>();
    Arrays.stream(outline).forEach(at -> following.put(mesh.node(at), mesh.endNode(at)));
    int[] nodes = new int[outline.length];
    for (int k = 0; k < nodes.length; k++) {
      nodes[k] = k == 0 ? mesh.node(outline[0]) : following.getOrDefault(nodes[k - 1], NONE);
    }
    if (nodes.length < 3 || Arrays.stream(nodes).distinct().count() < nodes.length) {
      throw new EditException(
          "Face %d and those joined to it would not have one simple outline; select less", heir);
    }
    for (int face : region.faces()) {
      draft.mergeFace(face, heir);
    }
    draft.setFace(heir, nodes);
    draft.selectFace(heir);
    region
        .corners()
        .filter(corner -> region.hasCorner(mesh.twin(corner)))
        .forEach(corner -> lostEdges.merge(mesh.node(corner), 1, Integer::sum));
  }

  /** On the border, a node with two edges is the rightful corner of a quad. */
  private boolean isQuadCorner(int node, DisjointSets joined) {
    int face = joined.find(mesh.face(mesh.nodeCorner(node)));
    return mesh.isBoundaryNode(node) && draft.face(face).length <= 4;
  }

  /** Takes a node with two edges out of its faces, unless one would collapse or edges coincide. */
  private boolean dropNode(int node, DisjointSets joined) {
    int[] faces =
        Arrays.stream(mesh.nodeCorners(node))
            .map(corner -> joined.find(mesh.face(corner)))
            .distinct()
            .filter(face -> Draft.indexOf(draft.face(face), node) != NONE)
            .toArray();
    if (faces.length == 0) {
      return true;
    }
    int[] nodes = draft.face(faces[0]);
    int at = Draft.indexOf(nodes, node);
    int before = nodes[(at + nodes.length - 1) % nodes.length];
    int after = nodes[(at + 1) % nodes.length];
    if (draft.faceAt(before, after) != NONE || draft.faceAt(after, before) != NONE) {
      return false;
    }
    for (int face : faces) {
      draft.setFace(face, Arrays.stream(draft.face(face)).filter(other -> other != node).toArray());
    }
    draft.inheritSharpness(before, after, before, node);
    draft.inheritSharpness(before, after, node, after);
    return true;
  }
}
