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
    quads = from.marks().offspring.get().quads();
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
        connectInFace(fine, 4 * quad, parent);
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
      points.forget(coarse.face(parent));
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
    int first = 4 * quads[corners[0]];
    int last = first + 4 * (corners.length - 1);
    int previous = last;
    for (int parent : corners) {
      int edgePoint = edgePoint(fine, first, parent, child(coarse.next(parent), BEHIND));
      fine.points[first + NODE] = nodePoint;
      fine.points[first + AHEAD] = edgePoint;
      fine.points[previous + BEHIND] = edgePoint;
      boolean isOpen = coarse.mates[parent] == NONE;
      boolean isCut = coarse.twins[parent] == NONE;
      fine.link(first + NODE, isOpen ? NONE : previous + BEHIND, isCut);
      fine.link(previous + BEHIND, isOpen ? NONE : first + NODE, isCut);
      previous = first;
      first += 4;
    }
    int arriving = coarse.previous(corners[corners.length - 1]);
    if (coarse.mates[arriving] == NONE) {
      fine.points[last + BEHIND] = edgePoint(fine, last, arriving, child(arriving, AHEAD));
    }
  }

  /** Takes the point from the quad at the edge's other end, if that comes before this one. */
  private int edgePoint(Corners fine, int first, int edge, int other) {
    return other != NONE && other < first ? fine.points[other] : points.onEdge(edge);
  }

  private void connectInFace(Corners fine, int first, int parent) {
    int after = coarse.next(parent);
    int before = coarse.previous(parent);
    int ahead = child(after, CENTRE);
    int behind = child(before, AHEAD);
    fine.points[first + CENTRE] = points.inFace(coarse.face(parent));
    fine.link(first + AHEAD, ahead, false);
    fine.link(first + CENTRE, behind, false);

    // A node at the rim, where some of its quads are missing, counts as odd.
    boolean isWholeQuad =
        ahead != NONE
            && behind != NONE
            && coarse.isInQuad(parent)
            && quads[coarse.next(after)] != NONE;
    fine.inherit(first + NODE, coarse, parent);
    fine.describe(first + AHEAD, ruleOnEdge(parent), ahead == NONE, false);
    fine.describe(first + CENTRE, NodeRule.SMOOTH, !isWholeQuad, false);
    fine.describe(first + BEHIND, ruleOnEdge(before), behind == NONE, false);
  }

  private NodeRule ruleOnEdge(int corner) {
    return coarse.twins[corner] == NONE ? NodeRule.CREASE : NodeRule.SMOOTH;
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
