package org.capwright.modelling.cage;

import static org.capwright.mesh.Topology.NONE;

import java.util.List;
import java.util.stream.IntStream;
import org.capwright.kernel.support.Vectors;
import org.capwright.mesh.Topology;
import org.capwright.mesh.edit.Draft;
import org.capwright.mesh.edit.EdgeLoops;
import org.capwright.mesh.edit.EditException;

/**
 * Lets the inner lines of a bevel run on past its end, each two faces further than the one outside
 * it. A face takes only one T-junction on a side, and its cap needs quads around it.
 */
final class Runout {
  private static final int STAGGER = 2;

  private final Topology mesh;
  private final Draft draft;
  private final int ahead;
  private final int[] profile;

  /** Takes the edge that goes on from the bevel's end, and the nodes across that end. */
  Runout(Topology mesh, Draft draft, int ahead, int[] profile) {
    this.mesh = mesh;
    this.draft = draft;
    this.ahead = ahead;
    this.profile = profile;
  }

  void add() {
    int last = profile.length - 1;
    int middle = last / 2;
    int[] loop = EdgeLoops.through(mesh, ahead);
    int[] centre =
        IntStream.concat(
                IntStream.of(profile[middle]),
                IntStream.of(loop).dropWhile(edge -> edge != ahead).map(mesh::endNode))
            .toArray();
    int[] line = centre;
    for (int k = middle - 1; k > 0; k--) {
      line = beside(line, profile[k], STAGGER * k, false);
    }
    line = centre;
    for (int k = middle + 1; k < last; k++) {
      line = beside(line, profile[k], STAGGER * (last - k), true);
    }
  }

  /** Draws a line next to another, for so many faces or up to a border, and returns its nodes. */
  private int[] beside(int[] guide, int start, int faces, boolean isLeft) {
    double gap = Vectors.distance(draft.position(start), draft.position(guide[0]));
    int[] line = new int[Math.min(faces + 1, guide.length)];
    line[0] = start;
    for (int k = 1; k < line.length; k++) {
      int face =
          isLeft ? draft.faceAt(guide[k - 1], guide[k]) : draft.faceAt(guide[k], guide[k - 1]);
      List<Integer> nodes =
          face == NONE ? List.of() : IntStream.of(draft.face(face)).boxed().toList();
      if (!nodes.contains(line[k - 1])) {
        throw new EditException(
            "The bevel has no room to run out beyond node %d; use 2 segments, or select up to a border",
            mesh.node(ahead));
      }
      int outer =
          nodes.get(Math.floorMod(nodes.indexOf(guide[k]) + (isLeft ? 1 : -1), nodes.size()));
      double span = Vectors.distance(draft.position(guide[k]), draft.position(outer));
      line[k] = draft.splitEdge(guide[k], outer, Math.min(0.5, gap / span));
      draft.splitFace(face, line[k - 1], line[k]);
    }
    return line;
  }
}
