package org.capwright.surfacing.refine;

import static org.capwright.mesh.Topology.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.capwright.kernel.support.IntList;
import org.capwright.mesh.Sharpness;
import org.capwright.mesh.support.NodeRule;

/**
 * One Catmull–Clark step on the free faces of a level, and on as much around them as their nets
 * need: all corners at their nodes. Each corner becomes a quad.
 */
public final class Refinement {
  /** The corners of such a quad: at the node, on its edge, in the face, on the previous edge. */
  private static final int NODE = 0;

  private static final int AHEAD = 1;
  private static final int CENTRE = 2;
  private static final int BEHIND = 3;

  private final Level from;
  private final Corners coarse;
  private final int[] quads;
  private final RefinedPoints points;
  private final int[] freeFaces;

  /** The coarse corners at each node that is refined. They become the new quads, in turn. */
  private final List<int[]> nodes = new ArrayList<>();

  private int quadCount;

  /** Starts on a level's free faces; {@link #replace} and then {@link #finish} follow. */
  public Refinement(Level from, int[] freeFaces) {
    this.from = from;
    coarse = from.corners();
    quads = from.marks().offspring().quads();
    points = new RefinedPoints(from);
    this.freeFaces = freeFaces;
  }

  /** Takes other points than Catmull–Clark's for the node and the edge of a corner. */
  public void replace(int corner, int nodePoint, int edgePoint) {
    points.replace(corner, nodePoint, edgePoint);
  }

  /** Returns the fine level, and leaves no notes on the coarse one. */
  public Level finish() {
    for (int face : freeFaces) {
      for (int corner = coarse.faceCorner(face); corner < coarse.faceCorner(face + 1); corner++) {
        if (quads[corner] == NONE) {
          addNode(coarse.atNode(corner));
        }
      }
    }
    int[] parents = new int[quadCount];
    var fine = new Corners(quadCount, coarse.hasSharpEdges());
    var free = new IntList(4 * freeFaces.length);
    for (int[] corners : nodes) {
      place(fine, corners);
      boolean staysSoft = coarse.isSoft(corners[0]) && staysSoft(corners);
      for (int parent : corners) {
        int quad = quads[parent];
        parents[quad] = parent;
        connect(fine, 4 * quad, parent);
        if (staysSoft) {
          soften(fine, 4 * quad, parent);
        }
        if (from.isFree(coarse.face(parent))) {
          free.add(quad);
        }
      }
    }
    for (int parent : parents) {
      quads[parent] = NONE;
      points.forget(parent);
    }
    return new Level(from, fine, parents, free.toArray());
  }

  private void addNode(int[] corners) {
    nodes.add(corners);
    for (int corner : corners) {
      quads[corner] = quadCount++;
    }
  }

  /** An odd node waits for a second step, or its cap would reshape half of each rounded edge. */
  private boolean staysSoft(int[] corners) {
    return coarse.softNode(corners[0]) > 1
        || IntStream.of(corners)
            .anyMatch(at -> coarse.softEdge(at) > 1 || from.depth() == 0 && coarse.isOdd(at));
  }

  /** Going round a node, the edge behind one quad is the edge ahead of the next. */
  private void place(Corners fine, int[] corners) {
    int nodePoint = points.atNode(corners);
    int edgePoint = points.onEdge(corners[0]);
    for (int parent : corners) {
      int first = 4 * quads[parent];
      fine.points[first + NODE] = nodePoint;
      fine.points[first + AHEAD] = edgePoint;
      fine.points[first + CENTRE] = points.inFace(coarse.face(parent));
      edgePoint = points.onEdge(coarse.previous(parent));
      fine.points[first + BEHIND] = edgePoint;
    }
  }

  private void connect(Corners fine, int first, int parent) {
    int after = coarse.next(parent);
    int before = coarse.previous(parent);
    int beyond = coarse.mates[parent];
    boolean isCutAhead = coarse.twins[parent] == NONE;
    boolean isCutBehind = coarse.twins[before] == NONE;
    fine.link(first + NODE, beyond == NONE ? NONE : child(coarse.next(beyond), BEHIND), isCutAhead);
    fine.link(first + AHEAD, child(after, CENTRE), false);
    fine.link(first + CENTRE, child(before, AHEAD), false);
    fine.link(first + BEHIND, child(coarse.mates[before], NODE), isCutBehind);

    // A node at the rim, where some of its quads are missing, counts as odd.
    boolean hasAfter = quads[after] != NONE;
    boolean hasBefore = quads[before] != NONE;
    boolean isWholeQuad =
        hasAfter && hasBefore && coarse.isInQuad(parent) && quads[coarse.next(after)] != NONE;
    fine.inherit(first + NODE, coarse, parent);
    fine.describe(first + AHEAD, isCutAhead ? NodeRule.CREASE : NodeRule.SMOOTH, !hasAfter, false);
    fine.describe(first + CENTRE, NodeRule.SMOOTH, !isWholeQuad, false);
    fine.describe(
        first + BEHIND, isCutBehind ? NodeRule.CREASE : NodeRule.SMOOTH, !hasBefore, false);
  }

  private void soften(Corners fine, int first, int parent) {
    double ahead = Sharpness.refined(coarse.softEdge(parent));
    double behind = Sharpness.refined(coarse.softEdge(coarse.previous(parent)));
    fine.soften(first + NODE, ahead, Sharpness.refined(coarse.softNode(parent)));
    if (ahead > 0) {
      fine.soften(first + AHEAD, 0, 0);
    }
    if (behind > 0) {
      fine.soften(first + BEHIND, behind, 0);
    }
  }

  /** Returns one of the four new corners that a coarse corner gave, or none. */
  private int child(int corner, int index) {
    return corner == NONE || quads[corner] == NONE ? NONE : 4 * quads[corner] + index;
  }
}
