package org.capwright.mesh.edit;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.capwright.kernel.support.Vectors;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;
import org.capwright.mesh.support.Region;

/** Makes a whole body of one sector, about an axis through the origin. */
final class Sector {
  private Sector() {}

  /** Returns nothing unless a turn by one sector takes an edge of the border onto another. */
  static Optional<MeshEdit> repeated(ControlMesh mesh, int[] faces, BodySymmetry kind) {
    Topology topology = mesh.topology();
    var turn = new Isometry(kind, new double[3]);
    var region = new Region(topology, faces);
    Map<Integer, Integer> seam = seam(mesh, region.outline(), turn);
    if (seam.isEmpty()) {
      return Optional.empty();
    }
    var draft = new Draft(mesh);
    int[] last = Renumbering.identity(topology.nodeCount());
    for (int sector = 1; sector < kind.sectors(); sector++) {
      int[] images = Renumbering.identity(topology.nodeCount());
      for (int node : region.nodes()) {
        images[node] = seam.containsKey(node) ? last[seam.getOrDefault(node, node)] : Topology.NONE;
      }
      if (sector == kind.sectors() - 1) {
        seam.forEach((start, end) -> images[end] = start);
      }
      for (int node : region.nodes()) {
        if (images[node] == Topology.NONE) {
          images[node] = draft.addNode(turn.image(draft.position(last[node])));
        }
        draft.inheritSharpness(images[node], node);
      }
      for (int face : faces) {
        draft.addPiece(face, Renumbering.compose(topology.faceNodes(face), images));
      }
      region
          .corners()
          .forEach(
              at -> {
                int from = topology.node(at);
                int to = topology.endNode(at);
                draft.inheritSharpness(images[from], images[to], from, to);
              });
      last = images;
    }
    return Optional.of(draft.finish());
  }

  /** Returns, for each node of the side where the sector starts, its image where it ends. */
  private static Map<Integer, Integer> seam(ControlMesh mesh, int[] border, Isometry turn) {
    Topology topology = mesh.topology();
    double tolerance = Mirror.tolerance(mesh);
    Map<Integer, Integer> seam = new HashMap<>();
    for (int start : border) {
      double[] from = turn.image(mesh.position(topology.node(start)));
      double[] to = turn.image(mesh.position(topology.endNode(start)));
      IntStream.of(border)
          .filter(end -> Vectors.distance(from, mesh.position(topology.endNode(end))) <= tolerance)
          .filter(end -> Vectors.distance(to, mesh.position(topology.node(end))) <= tolerance)
          .findFirst()
          .ifPresent(
              end -> {
                seam.put(topology.node(start), topology.endNode(end));
                seam.put(topology.endNode(start), topology.node(end));
              });
    }
    return seam;
  }
}
