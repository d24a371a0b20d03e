package org.capwright.surfacing.refine;

import static org.capwright.mesh.Topology.NONE;

import org.capwright.mesh.support.NodeRule;
import org.capwright.surfacing.construction.Stencil;
import org.capwright.surfacing.construction.Stencils;

/** Gathers the 3×3 points around regular corners, mirroring them at boundaries and creases. */
public final class Rings {
  /**
   * Where a crease bends around one quad, the twice mirrored point that puts the patch's corner on
   * the crease's B-spline. The inputs are the quad's nodes from that corner on.
   */
  private static final Stencils BEND = Stencils.of(Stencil.ofWeights(-8, 4, 1, 4));

  /** For each corner of a quad, where its ring's place {@code 3 * x + y} lies in the quad's net. */
  private static final int[][] PLACES = new int[4][9];

  static {
    for (int place = 0; place < 9; place++) {
      int x = place / 3;
      int y = place % 3;
      PLACES[0][place] = 4 * x + y;
      PLACES[1][place] = 4 * (3 - y) + x;
      PLACES[2][place] = 4 * (3 - x) + 3 - y;
      PLACES[3][place] = 4 * y + 3 - x;
    }
  }

  private final Level level;
  private final Corners corners;
  private final PointPool pool;

  Rings(Level level, Corners corners, PointPool pool) {
    this.level = level;
    this.corners = corners;
    this.pool = pool;
  }

  /** Returns the ring of a regular corner, as the lower left part of its quad's net. */
  public int[] ring(int corner) {
    int[] net = new int[16];
    fillRing(corner, net, PLACES[0]);
    return net;
  }

  /** Writes a quad's nodes, and the rings of its regular corners, into its net. */
  public void fillNet(int corner, int[] net) {
    if (!fillAmidQuads(corner, net)) {
      fillRings(corner, net, false);
    }
  }

  /** Returns the net of a quad whose corners are regular, or would be without their sharpness. */
  public int[] softNet(int corner) {
    int[] net = new int[16];
    fillRings(corner, net, true);
    return net;
  }

  private void fillRings(int corner, int[] net, boolean evenIfSoft) {
    int at = corner;
    for (int[] places : PLACES) {
      if (level.isRegular(at) || evenIfSoft && corners.isRegularButSoft(at)) {
        fillRing(at, net, places);
      } else {
        net[places[4]] = level.point(at);
      }
      at = level.next(at);
    }
  }

  /**
   * Fills a net in a quarter of the steps, if it can: away from polygons, creases and boundaries.
   */
  private boolean fillAmidQuads(int first, int[] net) {
    int second = corners.next(first);
    int third = corners.next(second);
    int fourth = corners.next(third);
    if (!corners.isAmidQuads(first)
        || !corners.isPlain(second)
        || !corners.isPlain(third)
        || !corners.isPlain(fourth)) {
      return false;
    }
    fillSide(first, net, 5, 4, 8, 0);
    fillSide(second, net, 9, 13, 14, 12);
    fillSide(third, net, 10, 11, 7, 15);
    fillSide(fourth, net, 6, 2, 1, 3);
    return true;
  }

  /** Takes the places of a corner's node, of the two beyond its edge, and of its diagonal. */
  private void fillSide(int corner, int[] net, int node, int beside, int ahead, int diagonal) {
    int[] points = corners.points;
    int outwards = corners.next(corners.twins[corner]);
    int along = corners.next(outwards);
    net[node] = points[corner];
    net[beside] = points[along];
    net[ahead] = points[corners.next(along)];
    if (corners.isRegular(corner)) {
      net[diagonal] = points[corners.previous(corners.twins[outwards])];
    }
  }

  private void fillRing(int corner, int[] net, int[] places) {
    int centre = level.point(corner);
    int east = level.point(level.next(corner));
    int north = level.point(level.previous(corner));
    int northEast = level.opposite(corner);
    int left = level.turn(corner);
    int below = level.turnBack(corner);
    int west = left == NONE ? pool.mirror(east, centre) : level.point(level.previous(left));
    int northWest = left == NONE ? pool.mirror(northEast, north) : level.opposite(left);
    int south = below == NONE ? pool.mirror(north, centre) : level.point(level.next(below));
    int southEast = below == NONE ? pool.mirror(northEast, east) : level.opposite(below);
    int southWest;
    if (left != NONE) {
      southWest = below == NONE ? pool.mirror(northWest, west) : level.opposite(level.turn(left));
    } else if (below == NONE && corners.rule(corner) == NodeRule.CREASE) {
      southWest = pool.add(BEND.rule(), centre, east, northEast, north);
    } else {
      southWest = pool.mirror(southEast, south);
    }
    net[places[0]] = southWest;
    net[places[1]] = west;
    net[places[2]] = northWest;
    net[places[3]] = south;
    net[places[4]] = centre;
    net[places[5]] = north;
    net[places[6]] = southEast;
    net[places[7]] = east;
    net[places[8]] = northEast;
  }
}
