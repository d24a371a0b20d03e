package org.capwright.surfacing.refine;

import static org.capwright.mesh.Topology.NONE;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.capwright.kernel.support.IntList;
import org.capwright.mesh.Sharpness;
import org.capwright.mesh.support.CatmullClark;

/** Derives the Catmull–Clark points of a {@link Refinement}, each once, unless it was replaced. */
final class RefinedPoints {
  private final Level level;
  private final Corners coarse;
  private final PointPool pool;
  private final int[] facePoints;

  /** Both are by coarse corner. */
  private final Map<Integer, Integer> replacedNodes = new HashMap<>();

  private final Map<Integer, Integer> replacedEdges = new HashMap<>();

  /** These hold the inputs of the usual points, which are too many for an array each. */
  private final int[] four = new int[4];

  private final int[] nine = new int[9];

  RefinedPoints(Level level) {
    this.level = level;
    coarse = level.corners();
    pool = level.pool();
    facePoints = level.marks().offspring.get().facePoints();
  }

  void replace(int corner, int nodePoint, int edgePoint) {
    for (int at : coarse.atNode(corner)) {
      replacedNodes.put(at, nodePoint);
    }
    replacedEdges.put(corner, edgePoint);
    replacedEdges.put(coarse.mates[corner], edgePoint);
  }

  int inFace(int face) {
    if (facePoints[face] == NONE) {
      facePoints[face] = deriveInFace(face);
    }
    return facePoints[face];
  }

  /** Takes all corners at the node. */
  int atNode(int[] corners) {
    int corner = corners[0];
    Integer replaced = replacedNodes.isEmpty() ? null : replacedNodes.get(corner);
    if (replaced != null) {
      return replaced;
    }
    if (coarse.isSoft(corner) && !coarse.rule(corner).isFixed()) {
      return softNode(corners);
    }
    return switch (coarse.rule(corner)) {
      case SMOOTH, DART -> smoothNode(corners);
      case CREASE -> creaseNode(coarse.inFan(corner));
      case CORNER, CONE -> coarse.points[corner];
    };
  }

  /** Clears the note on a face. */
  void forget(int face) {
    facePoints[face] = NONE;
  }

  private int deriveInFace(int face) {
    int first = coarse.faceCorner(face);
    if (coarse.faceSize(face) == 4) {
      System.arraycopy(coarse.points, first, four, 0, 4);
      return pool.add(CatmullClark.mean(4), four);
    }
    int[] nodes = level.nodePoints(face);
    return pool.add(CatmullClark.mean(nodes.length), nodes);
  }

  /** The caller remembers the point for the edge's other end. */
  int onEdge(int corner) {
    Integer replaced = replacedEdges.isEmpty() ? null : replacedEdges.get(corner);
    if (replaced != null) {
      return replaced;
    }
    int twin = coarse.twins[corner];
    double sharpness = coarse.softEdge(corner);
    if (twin == NONE || sharpness >= 1) {
      return pool.add(CatmullClark.mean(2), coarse.points[corner], end(corner));
    }
    int left = inFace(coarse.face(corner));
    int right = inFace(coarse.face(twin));
    four[0] = coarse.points[corner];
    four[1] = end(corner);
    four[2] = left;
    four[3] = right;
    return pool.add(sharpness > 0 ? CatmullClark.edge(sharpness) : CatmullClark.mean(4), four);
  }

  private int smoothNode(int[] corners) {
    int valence = corners.length;
    int[] inputs = valence == 4 ? nine : new int[1 + 2 * valence];
    inputs[0] = coarse.points[corners[0]];
    for (int k = 0; k < valence; k++) {
      inputs[1 + 2 * k] = end(corners[k]);
      inputs[2 + 2 * k] = inFace(coarse.face(corners[k]));
    }
    return pool.add(CatmullClark.smoothNode(valence), inputs);
  }

  private int softNode(int[] corners) {
    var inputs = new IntList();
    DoubleStream.Builder edges = DoubleStream.builder();
    inputs.add(coarse.points[corners[0]]);
    for (int corner : corners) {
      inputs.addAll(end(corner), inFace(coarse.face(corner)));
      edges.add(coarse.twins[corner] == NONE ? Sharpness.FULL : coarse.softEdge(corner));
      if (coarse.mates[coarse.previous(corner)] == NONE) {
        inputs.addAll(coarse.points[coarse.previous(corner)], inputs.get(0));
        edges.add(Sharpness.FULL);
      }
    }
    return pool.add(
        CatmullClark.node(coarse.softNode(corners[0]), edges.build().toArray()), inputs.toArray());
  }

  private int creaseNode(int[] fan) {
    int last = coarse.previous(fan[fan.length - 1]);
    return pool.add(
        CatmullClark.CREASE_NODE, coarse.points[fan[0]], end(fan[0]), coarse.points[last]);
  }

  private int end(int corner) {
    return coarse.points[coarse.next(corner)];
  }
}
