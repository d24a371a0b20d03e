package org.capwright.mesh.edit;

import static org.capwright.mesh.Topology.NONE;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.capwright.kernel.support.Vectors;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;
import org.capwright.mesh.support.Points;
import org.capwright.mesh.support.Region;

/** Pulls faces or border edges away, with a wall of quads behind them. */
final class Extrusion {
  private Extrusion() {}

  /** Sharp marks inside the faces go along; those on their outline stay at the foot of the wall. */
  static MeshEdit faces(ControlMesh control, int[] faces, double distance) {
    Topology mesh = control.topology();
    var region = new Region(mesh, faces);
    int[] outline = region.outline();
    if (outline.length == 0) {
      throw new EditException("The faces form a closed part, with no outline to extrude from");
    }
    var draft = new Draft(control);
    Map<Integer, Integer> lifted = new HashMap<>();
    for (int[] fan : region.fans()) {
      int node = mesh.node(fan[0]);
      double[] normal = new double[3];
      for (int corner : fan) {
        normal = Vectors.plus(normal, 1, Points.normal(control, mesh.face(corner)));
      }
      double[] position = Vectors.plus(control.position(node), distance, Vectors.unit(normal));
      if (region.hasCorner(mesh.twin(fan[0]))) {
        draft.move(node, position);
      } else {
        int copy = draft.addNode(position);
        Arrays.stream(fan).forEach(corner -> lifted.put(corner, copy));
      }
    }
    draft.replaceCorners(lifted);
    for (int corner : outline) {
      int from = lifted.getOrDefault(corner, NONE);
      int to = lifted.getOrDefault(mesh.next(corner), NONE);
      draft.addFace(mesh.node(corner), mesh.endNode(corner), to, from);
      draft.clearSharpness(from, to);
    }
    Arrays.stream(faces).forEach(draft::selectFace);
    return draft.finish();
  }

  /** The new faces continue the old ones. */
  static MeshEdit border(ControlMesh control, int[] corners, double distance) {
    Topology mesh = control.topology();
    Map<Integer, double[]> directions = new LinkedHashMap<>();
    for (int corner : corners) {
      int from = mesh.node(corner);
      int to = mesh.endNode(corner);
      if (mesh.twin(corner) != NONE) {
        throw new EditException(
            "The edge from node %d to node %d is not on a border; extrude faces instead", from, to);
      }
      double[] along = Vectors.minus(control.position(to), control.position(from));
      double[] outwards =
          Vectors.unit(Vectors.cross(along, Points.normal(control, mesh.face(corner))));
      directions.merge(from, outwards, (a, b) -> Vectors.plus(a, 1, b));
      directions.merge(to, outwards, (a, b) -> Vectors.plus(a, 1, b));
    }
    var draft = new Draft(control);
    Map<Integer, Integer> copies = new HashMap<>();
    directions.forEach(
        (node, direction) ->
            copies.put(
                node,
                draft.addNode(
                    Vectors.plus(control.position(node), distance, Vectors.unit(direction)))));
    for (int corner : corners) {
      int from = copies.getOrDefault(mesh.node(corner), NONE);
      int to = copies.getOrDefault(mesh.endNode(corner), NONE);
      draft.addFace(mesh.endNode(corner), mesh.node(corner), from, to);
      draft.selectEdge(from, to);
    }
    return draft.finish();
  }
}
