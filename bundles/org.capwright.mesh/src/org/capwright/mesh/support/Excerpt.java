package org.capwright.mesh.support;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;

/** A region as a mesh of its own. A node where it touches itself becomes several. */
public final class Excerpt {
  private final int[] faces;
  private final int[] wholeNodes;
  private final ControlMesh mesh;

  public Excerpt(ControlMesh whole, Region region) {
    Topology topology = whole.topology();

    faces = region.faces();
    List<int[]> fans = region.fans();
    wholeNodes = fans.stream().mapToInt(fan -> topology.node(fan[0])).toArray();
    double[] positions = new double[3 * fans.size()];
    Map<Integer, Integer> nodeAtCorner = new HashMap<>();
    for (int node = 0; node < fans.size(); node++) {
      int old = wholeNodes[node];
      System.arraycopy(whole.position(old), 0, positions, 3 * node, 3);
      for (int corner : fans.get(node)) {
        nodeAtCorner.put(corner, node);
      }
    }
    int[] corners = region.corners().toArray();
    int[] starts = new int[faces.length + 1];
    for (int k = 0; k < faces.length; k++) {
      starts[k + 1] = starts[k] + topology.faceSize(faces[k]);
    }
    int[] nodes = Arrays.stream(corners).map(nodeAtCorner::get).toArray();
    Topology part =
        Topology.of(fans.size(), starts, nodes)
            .withSharpness(
                at -> topology.edgeSharpness(corners[at]),
                node -> topology.nodeSharpness(wholeNodes[node]));
    var holes = new BitSet();
    IntStream.range(0, faces.length).forEach(k -> holes.set(k, topology.isHole(faces[k])));
    mesh = new ControlMesh(part.withHoles(holes), positions);
  }

  public ControlMesh mesh() {
    return mesh;
  }

  /** Returns the number that a face here has in the whole. */
  public int wholeFace(int face) {
    return faces[face];
  }

  /** Returns the number that a node here has in the whole. */
  public int wholeNode(int node) {
    return wholeNodes[node];
  }

  /** Returns the number that a face of the whole has here. */
  public int face(int wholeFace) {
    return Arrays.binarySearch(faces, wholeFace);
  }
}
