package org.capwright.surfacing.refine;

import static org.capwright.mesh.Topology.NONE;

import java.util.Arrays;
import org.capwright.kernel.support.Workers;
import org.capwright.mesh.Sharpness;
import org.capwright.mesh.Topology;
import org.capwright.mesh.support.NodeRule;

/** Turns a topology into {@link Corners}, and finds the kind of each. */
final class BaseCorners {
  private static final int BATCH = 1 << 13;

  private final Topology topology;
  private final Corners corners;

  private BaseCorners(Topology topology) {
    this.topology = topology;
    boolean hasSharpEdges = !topology.sharpEdges().isEmpty();
    if (hasQuadsOnly(topology)) {
      corners = new Corners(topology.faceCount(), hasSharpEdges);
    } else {
      int[] faceStarts = new int[topology.faceCount() + 1];
      int[] faces = new int[topology.cornerCount()];
      for (int face = 0; face < topology.faceCount(); face++) {
        faceStarts[face + 1] = topology.faceCorner(face + 1);
        Arrays.fill(faces, faceStarts[face], faceStarts[face + 1], face);
      }
      corners = new Corners(faceStarts, faces, hasSharpEdges);
    }
  }

  /** The point of each node is its own number. */
  static Corners of(Topology topology) {
    var maker = new BaseCorners(topology);
    Workers.inRanges(topology.cornerCount(), 4 * BATCH, maker::copy);
    Workers.inRanges(topology.nodeCount(), BATCH, maker::classify);
    for (int node = 0; topology.hasSoftCreases() && node < topology.nodeCount(); node++) {
      maker.soften(topology.nodeCorners(node), topology.nodeSharpness(node));
    }
    return maker.corners;
  }

  private static boolean hasQuadsOnly(Topology topology) {
    for (int face = 0; face <= topology.faceCount(); face++) {
      if (topology.faceCorner(face) != 4 * face) {
        return false;
      }
    }
    return true;
  }

  private void copy(int from, int to) {
    for (int corner = from; corner < to; corner++) {
      corners.points[corner] = topology.node(corner);
      corners.mates[corner] = topology.twin(corner);
    }
    for (int corner = from; corners.hasSharpEdges() && corner < to; corner++) {
      corners.twins[corner] = topology.isSharpEdge(corner) ? NONE : corners.mates[corner];
    }
  }

  private void classify(int from, int to) {
    for (int node = from; node < to; node++) {
      int first = topology.nodeCorner(node);
      if (first != NONE && (topology.isSharpNode(node) || !hasFourSmoothQuads(first))) {
        classify(node, corners.atNode(first));
      }
    }
  }

  private boolean hasFourSmoothQuads(int first) {
    int at = first;
    for (int turns = 1; turns <= 4 && at != NONE && corners.isInQuad(at); turns++) {
      at = corners.twins[corners.previous(at)];
      if (at == first) {
        return turns == 4;
      }
    }
    return false;
  }

  private void classify(int node, int[] around) {
    NodeRule rule = NodeRule.of(topology, node, around);
    if (rule == NodeRule.SMOOTH || rule == NodeRule.CONE) {
      classifyFan(rule, around);
      return;
    }
    for (int corner : around) {
      if (corners.twins[corner] == NONE) {
        classifyFan(rule, corners.inFan(corner));
      }
    }
  }

  private void soften(int[] around, double own) {
    boolean isSoft =
        around.length > 0 && Sharpness.isSoft(own) && !corners.rule(around[0]).isFixed();
    double ofNode = isSoft ? own : 0;
    for (int corner : around) {
      isSoft |= softEdge(corner) > 0;
    }
    for (int k = 0; isSoft && k < around.length; k++) {
      corners.soften(around[k], softEdge(around[k]), ofNode);
    }
  }

  private double softEdge(int corner) {
    return corners.twins[corner] == NONE ? 0 : topology.edgeSharpness(corner);
  }

  private void classifyFan(NodeRule rule, int[] fan) {
    boolean isAtPolygon = false;
    for (int corner : fan) {
      isAtPolygon |= !corners.isInQuad(corner);
    }
    for (int corner : fan) {
      corners.describe(corner, rule, !rule.isRegularWith(fan.length), isAtPolygon);
    }
  }
}
