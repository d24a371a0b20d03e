package org.capwright.mesh.edit;

import static org.capwright.mesh.Topology.NONE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;
import org.capwright.mesh.support.Region;

/** Cuts holes. Faces that would be left touching at a single node each get a copy of it. */
final class Deletion {
  private Deletion() {}

  static MeshEdit delete(ControlMesh control, MeshSelection selection) {
    Topology mesh = control.topology();
    var doomed = new BitSet();
    Arrays.stream(selection.faces()).forEach(doomed::set);
    Arrays.stream(Region.around(mesh, selection.nodes()).faces()).forEach(doomed::set);
    Arrays.stream(selection.edges())
        .flatMap(corner -> IntStream.of(corner, mesh.twin(corner)))
        .filter(corner -> corner != NONE)
        .forEach(corner -> doomed.set(mesh.face(corner)));
    if (doomed.isEmpty()) {
      throw new EditException("Select the faces, edges or nodes to delete");
    }
    var draft = new Draft(control);
    doomed.stream().forEach(draft::removeFace);
    Map<Integer, Integer> copies = new HashMap<>();
    for (int node : new Region(mesh, doomed.stream().toArray()).nodes()) {
      int[] left = Arrays.stream(mesh.nodeCorners(node)).map(mesh::face).toArray();
      var rest = new Region(mesh, Arrays.stream(left).filter(face -> !doomed.get(face)).toArray());
      rest.fans().stream()
          .filter(fan -> mesh.node(fan[0]) == node)
          .skip(1)
          .forEach(
              fan -> {
                int copy = draft.addNode(control.position(node));
                draft.inheritSharpness(copy, node);
                Arrays.stream(fan).forEach(corner -> copies.put(corner, copy));
              });
    }
    draft.replaceCorners(copies);
    return draft.finish();
  }
}
