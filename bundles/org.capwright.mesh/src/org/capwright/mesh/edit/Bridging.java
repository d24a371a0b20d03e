package org.capwright.mesh.edit;

import static org.capwright.mesh.Topology.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.capwright.kernel.support.IntList;
import org.capwright.kernel.support.Vectors;
import org.capwright.mesh.ControlMesh;
import org.capwright.mesh.Topology;
import org.capwright.mesh.support.Rows;

/**
 * Spans the gap between two borders with rows of faces. A row of T1 faces at most doubles the
 * number of edges; where that is not enough there are several, with a row of quads between them.
 *
 * <p>A <em>rim</em> is a run of nodes; a closed one repeats its first node at its end.
 */
final class Bridging {
  private final Draft draft;

  private Bridging(ControlMesh mesh) {
    draft = new Draft(mesh);
  }

  static MeshEdit bridge(ControlMesh mesh, int[] corners) {
    List<int[]> rims = rims(mesh.topology(), corners);
    if (rims.size() != 2) {
      throw new EditException(
          "Select an edge on each of two borders, or two separate runs of border edges");
    }
    rims.sort(Comparator.comparingInt(rim -> rim.length));
    if (isClosed(rims.get(0)) != isClosed(rims.get(1))) {
      throw new EditException("A whole border cannot be bridged to only part of another");
    }
    return new Bridging(mesh).span(rims.get(0), rims.get(1));
  }

  private static List<int[]> rims(Topology mesh, int[] corners) {
    for (int corner : corners) {
      if (mesh.twin(corner) != NONE) {
        throw new EditException(
            "The edge from node %d to node %d is not on a border",
            mesh.node(corner), mesh.endNode(corner));
      }
    }
    int[] edges = corners;
    if (corners.length == 2 && Draft.indexOf(EdgeLoops.through(mesh, corners[0]), corners[1]) < 0) {
      edges =
          Arrays.stream(corners).flatMap(c -> IntStream.of(EdgeLoops.through(mesh, c))).toArray();
    }
    Set<Integer> left = Arrays.stream(edges).boxed().collect(Collectors.toSet());
    Set<Integer> ends = Arrays.stream(edges).mapToObj(mesh::endNode).collect(Collectors.toSet());
    IntStream starts = Arrays.stream(edges).filter(corner -> !ends.contains(mesh.node(corner)));
    var rims = new ArrayList<int[]>();
    for (int first : IntStream.concat(starts, Arrays.stream(edges)).toArray()) {
      var rim = new IntList();
      rim.add(mesh.node(first));
      for (int at = first; left.remove(at); at = mesh.nodeCorner(mesh.endNode(at))) {
        rim.add(mesh.endNode(at));
      }
      if (rim.size() > 1) {
        rims.add(rim.toArray());
      }
    }
    return rims;
  }

  private MeshEdit span(int[] coarse, int[] fineBorder) {
    int[] reversed = new int[fineBorder.length];
    Arrays.setAll(reversed, k -> fineBorder[fineBorder.length - 1 - k]);
    int[] fine = isClosed(coarse) ? aligned(reversed, coarse) : reversed;
    var counts = new IntList();
    for (int count = 2 * (coarse.length - 1); count < fine.length - 1; count *= 2) {
      counts.addAll(count, count);
    }
    int[] rim = coarse;
    for (int k = 0; k < counts.size(); k++) {
      int[] next = rimBetween(coarse, fine, counts.get(k), (k + 1.0) / (counts.size() + 1));
      addRow(rim, next);
      rim = next;
    }
    addRow(rim, fine);
    return draft.finish();
  }

  /** Starts the closed fine rim at the node that twists the bridge least. */
  private int[] aligned(int[] fine, int[] coarse) {
    int count = fine.length - 1;
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int shift = 0; shift < count; shift++) {
      double sum = 0;
      for (int k = 0; k + 1 < coarse.length; k++) {
        int partner = fine[(shift + Rows.partner(k, coarse.length - 1, count)) % count];
        double[] gap = Vectors.minus(draft.position(coarse[k]), draft.position(partner));
        sum += Vectors.dot(gap, gap);
      }
      if (sum < least) {
        least = sum;
        best = shift;
      }
    }
    int start = best;
    return IntStream.rangeClosed(0, count).map(k -> fine[(start + k) % count]).toArray();
  }

  private int[] rimBetween(int[] coarse, int[] fine, int edges, double fraction) {
    int[] rim = new int[edges + 1];
    for (int k = 0; k <= edges; k++) {
      double along = (double) k / edges;
      rim[k] =
          k == edges && isClosed(coarse)
              ? rim[0]
              : draft.addNode(Vectors.between(point(coarse, along), point(fine, along), fraction));
    }
    return rim;
  }

  private double[] point(int[] rim, double along) {
    double place = along * (rim.length - 1);
    int edge = Math.min((int) place, rim.length - 2);
    return Vectors.between(draft.position(rim[edge]), draft.position(rim[edge + 1]), place - edge);
  }

  private void addRow(int[] coarse, int[] fine) {
    Rows.between(coarse, fine).forEach(nodes -> draft.selectFace(draft.addFace(nodes)));
  }

  private static boolean isClosed(int[] rim) {
    return rim[0] == rim[rim.length - 1];
  }
}
