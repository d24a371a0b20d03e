package org.capwright.surfacing.refine;

import static org.capwright.mesh.Topology.NONE;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.capwright.surfacing.construction.Stencil;
import org.capwright.surfacing.construction.Stencils;

/** Derives the Catmull–Clark points of a {@link Refinement}, each once, unless it was replaced. */
final class RefinedPoints {
  private static final Stencils ON_CREASE = Stencils.of(Stencil.ofWeights(0.75, 0.125, 0.125));
  private static final Stencils MEAN_OF_TWO = meanRule(2);
  private static final Stencils MEAN_OF_FOUR = meanRule(4);
  private static final Stencils PLAIN_NODE = nodeRule(4);
  private static final Map<Integer, Stencils> MEANS = new ConcurrentHashMap<>();
  private static final Map<Integer, Stencils> SMOOTH_NODES = new ConcurrentHashMap<>();

  private final Level level;
  private final Corners coarse;
  private final PointPool pool;
  private final int[] edgePoints;
  private final int[] facePoints;

  /** Both are by coarse corner. */
  private final Map<Integer, Integer> replacedNodes = new HashMap<>();

  private final Map<Integer, Integer> replacedEdges = new HashMap<>();

  RefinedPoints(Level level) {
    this.level = level;
    coarse = level.corners();
    pool = level.pool();
    edgePoints = level.marks().offspring().edgePoints();
    facePoints = level.marks().offspring().facePoints();
  }

  void replace(int corner, int nodePoint, int edgePoint) {
    for (int at : coarse.atNode(corner)) {
      replacedNodes.put(at, nodePoint);
    }
    replacedEdges.put(edge(corner), edgePoint);
  }

  int inFace(int face) {
    if (facePoints[face] == NONE) {
      int[] nodes = level.nodePoints(face);
      facePoints[face] =
          pool.add(
              nodes.length == 4
                  ? MEAN_OF_FOUR
                  : MEANS.computeIfAbsent(nodes.length, RefinedPoints::meanRule),
              nodes);
    }
    return facePoints[face];
  }

  int onEdge(int corner) {
    int edge = edge(corner);
    if (edgePoints[edge] == NONE) {
      Integer replaced = replacedEdges.isEmpty() ? null : replacedEdges.get(edge);
      edgePoints[edge] = replaced != null ? replaced : deriveOnEdge(corner);
    }
    return edgePoints[edge];
  }

  /** Takes all corners at the node. */
  int atNode(int[] corners) {
    int corner = corners[0];
    Integer replaced = replacedNodes.isEmpty() ? null : replacedNodes.get(corner);
    if (replaced != null) {
      return replaced;
    }
    return switch (coarse.rule(corner)) {
      case SMOOTH, DART -> smoothNode(corners);
      case CREASE -> creaseNode(coarse.inFan(corner));
      case CORNER, CONE -> coarse.points[corner];
    };
  }

  /** Clears the notes on the face and the two edges of a corner. */
  void forget(int corner) {
    facePoints[coarse.face(corner)] = NONE;
    edgePoints[edge(corner)] = NONE;
    edgePoints[edge(coarse.previous(corner))] = NONE;
  }

  private int deriveOnEdge(int corner) {
    int twin = coarse.twins[corner];
    int start = coarse.points[corner];
    return twin == NONE
        ? pool.add(MEAN_OF_TWO, start, end(corner))
        : pool.add(
            MEAN_OF_FOUR,
            start,
            end(corner),
            inFace(coarse.face(corner)),
            inFace(coarse.face(twin)));
  }

  private int smoothNode(int[] corners) {
    int valence = corners.length;
    int[] inputs = new int[1 + 2 * valence];
    inputs[0] = coarse.points[corners[0]];
    for (int k = 0; k < valence; k++) {
      inputs[1 + 2 * k] = end(corners[k]);
      inputs[2 + 2 * k] = inFace(coarse.face(corners[k]));
    }
    return pool.add(
        valence == 4 ? PLAIN_NODE : SMOOTH_NODES.computeIfAbsent(valence, RefinedPoints::nodeRule),
        inputs);
  }

  private int creaseNode(int[] fan) {
    int last = coarse.previous(fan[fan.length - 1]);
    return pool.add(ON_CREASE, coarse.points[fan[0]], end(fan[0]), coarse.points[last]);
  }

  /** Returns the one corner that stands for both halves of an edge. */
  private int edge(int corner) {
    return Math.max(corner, coarse.mates[corner]);
  }

  private int end(int corner) {
    return coarse.points[coarse.next(corner)];
  }

  private static Stencils nodeRule(int valence) {
    double[] weights = new double[1 + 2 * valence];
    Arrays.fill(weights, 1.0 / valence / valence);
    weights[0] = (valence - 2.0) / valence;
    return Stencils.of(Stencil.ofWeights(weights));
  }

  private static Stencils meanRule(int count) {
    double[] weights = new double[count];
    Arrays.fill(weights, 1.0 / count);
    return Stencils.of(Stencil.ofWeights(weights));
  }
}
